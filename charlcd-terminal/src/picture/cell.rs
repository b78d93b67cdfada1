//! What one cell should show, in two bytes.
//!
//! | From | Kind | The low bits hold |
//! |---|---|---|
//! | `0x0000` | in the ROM | its code |
//! | `0x0100` | user glyph or tile | its index in five bits, and above them any ROM code that it covers |
//! | `0x2000` | pattern | the lit rows in eight bits, and above them the lit columns |
//! | `0x8000` | letter | its code point, squeezed into 15 bits |

use core::char::REPLACEMENT_CHARACTER;

use lcd_fonts::BASIC;
use lcd_ui::__private::user_glyph_index;

use crate::module::layout::{Layout, REPLACEMENT};

pub(crate) const SPACE: u8 = b' ';
/// The stored bitmaps below this index are the user's, and the rest are tiles.
pub(crate) const USER_GLYPHS: u8 = 8;
/// Lower codes are CGRAM.
const FIRST_ROM_CODE: u8 = 0x10;

const STORED: u16 = 0x0100;
const INDEX_BITS: u16 = 5;
const INDEX: u8 = (1 << INDEX_BITS) - 1;
const PATTERN: u16 = 0x2000;
const LETTER: u16 = 0x8000;

// A letter's 15 bits are a block of 256 code points and a place in it. The low blocks are Unicode's
// own. Those from `FIRST_PRIVATE_BLOCK` on are in the private plane 16, where a font numbers any
// added letters whose code points do not fit. The last two stand for U+FFxx and U+1F5xx.
const FIRST_PRIVATE_BLOCK: u8 = 0x54;
const PRIVATE_PLANE: u8 = 0x10;
const KATAKANA_BLOCK: u8 = 0x7E;
const PICTOGRAPH_BLOCK: u8 = 0x7F;
/// The block and the plane that each of those two stands for.
const KATAKANA: [u8; 2] = [0xFF, 0];
const PICTOGRAPHS: [u8; 2] = [0xF5, 1];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cell(u16);

impl Cell {
    pub(crate) const BLANK: Self = Self::rom(SPACE);

    pub(crate) const fn rom(code: u8) -> Self {
        Self(code as u16)
    }

    pub(crate) const fn from_bytes(bytes: [u8; 2]) -> Self {
        Self(u16::from_le_bytes(bytes))
    }

    pub(crate) const fn to_bytes(self) -> [u8; 2] {
        self.0.to_le_bytes()
    }

    pub(crate) const fn stored(index: u8) -> Self {
        Self(STORED | index as u16)
    }

    /// `columns` has bit 4 leftmost and `rows` has bit 0 on top. Blank and solid come from the ROM.
    pub(crate) fn pattern(layout: &Layout, columns: u8, rows: u8) -> Self {
        let all_rows = u8::MAX >> (8 - layout.glyph_height.dots());
        let columns = columns & 0x1F;
        let rows = rows & all_rows;
        let solid = columns == 0x1F && rows == all_rows;
        match layout.rom.solid_block().filter(|_| solid) {
            Some(code) => Self::rom(code),
            None if columns == 0 || rows == 0 => Self::BLANK,
            None => Self(PATTERN | (u16::from(columns) << 8) | u16::from(rows)),
        }
    }

    /// A user glyph, or a character of the ROM.
    #[inline(always)]
    pub(crate) fn without_font(layout: &Layout, character: char) -> Option<Self> {
        (user_glyph_index(character).map(Self::stored))
            .or_else(|| rom_code(layout, character).map(Self::rom))
    }

    /// The font's letter for `character`. If it has none, this tries ever plainer look-alikes.
    pub(crate) fn from_font(layout: &Layout, mut character: char) -> Option<Self> {
        let font = layout.font?;
        loop {
            // Characters of one shape, such as Latin A and Greek Alpha, become one cell. So they
            // share a ROM code or a slot.
            if let Some(drawn) = font.drawn_as(character) {
                let cell = (rom_code(layout, drawn).map(Self::rom)).or_else(|| Self::letter(drawn));
                if cell.is_some() {
                    return cell;
                }
            }
            character = font.look_alike(character)?;
            if let Some(code) = rom_code(layout, character) {
                return Some(Self::rom(code));
            }
        }
    }

    /// A smaller `from_font`, for the default font. That has no twins, and no chain of look-alikes.
    pub(crate) fn from_basic_font(layout: &Layout, character: char) -> Option<Self> {
        if BASIC.has_glyph(character) {
            return Some(Self(LETTER | character as u16));
        }
        rom_code(layout, BASIC.look_alike(character)?).map(Self::rom)
    }

    /// A smaller `as_letter`, for a cell from `from_basic_font`.
    pub(crate) fn basic_letter(self) -> Option<char> {
        char::from_u32((self.0 & !LETTER).into())
    }

    fn letter(letter: char) -> Option<Self> {
        let [low, block, plane, _] = u32::from(letter).to_le_bytes();
        let block = match [block, plane] {
            KATAKANA if letter != REPLACEMENT_CHARACTER => KATAKANA_BLOCK,
            PICTOGRAPHS => PICTOGRAPH_BLOCK,
            // A font draws nothing else above these.
            [..KATAKANA_BLOCK, _] => block,
            _ => return None,
        };
        Some(Self(LETTER | u16::from_le_bytes([low, block])))
    }

    pub(crate) fn as_letter(self) -> Option<char> {
        let [low, high] = self.0.checked_sub(LETTER)?.to_le_bytes();
        let [block, plane] = match high {
            KATAKANA_BLOCK => KATAKANA,
            PICTOGRAPH_BLOCK => PICTOGRAPHS,
            _ => [high, u8::from(high >= FIRST_PRIVATE_BLOCK) * PRIVATE_PLANE],
        };
        char::from_u32(u32::from_le_bytes([low, block, plane, 0]))
    }

    pub(crate) fn rom_code(self) -> Option<u8> {
        u8::try_from(self.0).ok()
    }

    /// The lit columns and the lit rows of a pattern. Its dots are where they cross.
    pub(crate) fn as_pattern(self) -> Option<(u8, u8)> {
        let [rows, high] = self.to_bytes();
        matches!(self.0, PATTERN..LETTER).then_some((high & 0x1F, rows))
    }

    pub(crate) fn is_letter(self) -> bool {
        self.0 >= LETTER
    }

    pub(crate) fn both_letters_or_both_patterns(a: Self, b: Self) -> bool {
        a.0.min(b.0) >= PATTERN && a.is_letter() == b.is_letter()
    }

    pub(crate) fn stored_index(self) -> Option<u8> {
        matches!(self.0, STORED..PATTERN).then_some(self.0 as u8 & INDEX)
    }

    pub(crate) fn is_tile(self) -> bool {
        matches!(self.stored_index(), Some(USER_GLYPHS..))
    }

    /// This tile, with the ROM code of the cell that it covers.
    pub(super) fn covering(self, covered: Self) -> Self {
        match (self.stored_index(), covered.rom_code()) {
            (Some(index), Some(code @ FIRST_ROM_CODE..)) => {
                Self((u16::from(code) << INDEX_BITS) | u16::from(index))
            }
            _ => self,
        }
    }

    /// This cell, or for a tile the cell that it covers. That is also what to save off the screen,
    /// since a tile's index is reused.
    #[inline(always)]
    pub(crate) fn without_tile(self) -> Self {
        match (self.0 >> INDEX_BITS) as u8 {
            _ if !self.is_tile() => self,
            code @ FIRST_ROM_CODE.. => Self::rom(code),
            _ => Self::BLANK,
        }
    }
}

#[inline(never)]
fn rom_code(layout: &Layout, character: char) -> Option<u8> {
    let code = layout.rom.code_in_text(character)?;
    (code >= FIRST_ROM_CODE).then_some(code)
}

/// The ROM code nearest to a letter that found no slot.
pub(crate) fn look_alike_code(layout: &Layout, mut letter: char) -> u8 {
    while let Some(plainer) = layout.font.and_then(|font| font.look_alike(letter)) {
        if let Some(code) = rom_code(layout, plainer) {
            return code;
        }
        letter = plainer;
    }
    REPLACEMENT
}

/// Cells as they are stored: the low bytes together, and the high bytes together.
///
/// A cell from the ROM has its code as its low byte and a high byte of zero. So plain text is
/// stored, cleared and compared a byte at a time, which an 8-bit CPU does twice as fast.
#[derive(Clone, Copy, Default)]
pub(crate) struct Row<'a> {
    pub(crate) low: &'a [u8],
    pub(crate) high: &'a [u8],
}

impl Row<'_> {
    #[inline(always)]
    pub(crate) fn get(self, column: u8) -> Option<Cell> {
        let column = usize::from(column);
        let bytes = [*self.low.get(column)?, *self.high.get(column)?];
        Some(Cell::from_bytes(bytes))
    }

    #[inline(always)]
    pub(crate) fn iter(self) -> impl Iterator<Item = Cell> {
        let bytes = self.low.iter().zip(self.high);
        bytes.map(|(&low, &high)| Cell::from_bytes([low, high]))
    }
}
