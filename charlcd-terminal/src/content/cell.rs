//! What one cell should show, in two bytes.

use core::char::REPLACEMENT_CHARACTER;

use super::user_glyph::UserGlyph;
use crate::module::layout::Layout;

pub(crate) const SPACE: u8 = b' ';
/// Stands in for what cannot be shown. It is in every ROM, so it never costs a slot.
pub(crate) const REPLACEMENT: u8 = b'?';
/// Lower codes are CGRAM.
const FIRST_ROM_CODE: u8 = 0x10;
/// How many look-alikes are tried, each of the one before.
const LOOK_ALIKES: u8 = 3;

const STORED: u16 = 0x0100;
/// A stored bitmap's index takes five bits. Above them a tile may keep the ROM code that it covers.
const INDEX_BITS: u16 = 5;
const INDEX: u8 = (1 << INDEX_BITS) - 1;
const PATTERN: u16 = 0x2000;
const LETTER: u16 = 0x8000;
/// A letter has 15 bits. Their last two blocks of 256 stand for the font's two high blocks.
const KATAKANA: (u32, u16) = (0xFF, 0x7E);
const PICTOGRAPHS: (u32, u16) = (0x1F5, 0x7F);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cell(u16);

#[derive(Clone, Copy)]
pub(crate) enum Content {
    Rom,
    /// A bitmap in the screen's store: the user glyphs, then the tiles.
    Stored(u8),
    /// A part of a bar or a big digit: the dots where these columns and rows cross.
    Pattern {
        columns: u8,
        rows: u8,
    },
    /// A character that the font has and the ROM lacks.
    Letter(char),
}

impl Cell {
    pub(crate) const BLANK: Self = Self::rom(SPACE);

    pub(crate) const fn rom(code: u8) -> Self {
        Self(code as u16)
    }

    pub(crate) const fn stored(index: u8) -> Self {
        Self(STORED | index as u16)
    }

    /// `columns` has bit 4 leftmost and `rows` has bit 0 on top.
    pub(crate) fn pattern(layout: &Layout, columns: u8, rows: u8) -> Self {
        let all_rows = u8::MAX >> (8 - layout.glyph_height.dots());
        let (columns, rows) = (columns & 0x1F, rows & all_rows);
        let solid = columns == 0x1F && rows == all_rows;
        match solid.then(|| rom_code(layout, '█')).flatten() {
            Some(code) => Self::rom(code),
            None if columns == 0 || rows == 0 => Self::BLANK,
            None => Self(PATTERN | (u16::from(columns) << 8) | u16::from(rows)),
        }
    }

    /// From the ROM if it is there, else from the font, else a look-alike, else the replacement.
    pub(crate) fn character(layout: &Layout, mut character: char) -> Self {
        if let Some(index) = UserGlyph::index_of(character) {
            return Self::stored(index);
        }
        for _ in 0..=LOOK_ALIKES {
            if let Some(code) = rom_code(layout, character) {
                return Self::rom(code);
            }
            let Some(font) = layout.font else { break };
            // Twins share a ROM code or a slot.
            let twin = font.twin(character).unwrap_or(character);
            if let Some(code) = rom_code(layout, twin) {
                return Self::rom(code);
            }
            if let Some(cell) = Self::letter(twin).filter(|_| font.glyph(twin).is_some()) {
                return cell;
            }
            let Some(plainer) = font.look_alike(character) else {
                break;
            };
            character = plainer;
        }
        Self::rom(REPLACEMENT)
    }

    fn letter(letter: char) -> Option<Self> {
        let block = match u32::from(letter) >> 8 {
            _ if letter == REPLACEMENT_CHARACTER => return None,
            block if block == KATAKANA.0 => KATAKANA.1,
            block if block == PICTOGRAPHS.0 => PICTOGRAPHS.1,
            block if block < KATAKANA.1.into() => block as u16,
            _ => return None,
        };
        Some(Self(LETTER | (block << 8) | u16::from(letter as u8)))
    }

    #[inline(always)]
    pub(crate) fn rom_code(self) -> Option<u8> {
        u8::try_from(self.0).ok()
    }

    pub(crate) fn is_letter(self) -> bool {
        self.0 >= LETTER
    }

    pub(crate) fn stored_index(self) -> Option<u8> {
        (STORED..PATTERN)
            .contains(&self.0)
            .then_some(self.0 as u8 & INDEX)
    }

    /// This tile, covering a cell of the ROM.
    pub(crate) fn over(self, covered: Self) -> Self {
        match (self.stored_index(), covered.rom_code()) {
            (Some(index), Some(code @ FIRST_ROM_CODE..)) => {
                Self((u16::from(code) << INDEX_BITS) | u16::from(index))
            }
            _ => self,
        }
    }

    /// The cell that this tile covers, or a blank.
    pub(crate) fn beneath(self) -> Self {
        match (self.0 >> INDEX_BITS) as u8 {
            code @ FIRST_ROM_CODE.. => Self::rom(code),
            _ => Self::BLANK,
        }
    }

    pub(crate) fn content(self) -> Content {
        let [low, high] = self.0.to_le_bytes();
        match self.0 {
            ..STORED => Content::Rom,
            STORED..PATTERN => Content::Stored(low & INDEX),
            PATTERN..LETTER => Content::Pattern {
                columns: high & 0x1F,
                rows: low,
            },
            LETTER.. => {
                let block = match u16::from(high & 0x7F) {
                    block if block == KATAKANA.1 => KATAKANA.0,
                    block if block == PICTOGRAPHS.1 => PICTOGRAPHS.0,
                    block => block.into(),
                };
                let letter = char::from_u32((block << 8) | u32::from(low));
                Content::Letter(letter.unwrap_or(REPLACEMENT_CHARACTER))
            }
        }
    }
}

pub(crate) fn rom_code(layout: &Layout, character: char) -> Option<u8> {
    layout
        .rom
        .code(character)
        .filter(|&code| code >= FIRST_ROM_CODE)
}

/// The ROM code nearest to a letter that found no slot.
pub(crate) fn look_alike_code(layout: &Layout, mut letter: char) -> u8 {
    for _ in 0..LOOK_ALIKES {
        let Some(plainer) = layout.font.and_then(|font| font.look_alike(letter)) else {
            break;
        };
        if let Some(code) = rom_code(layout, plainer) {
            return code;
        }
        letter = plainer;
    }
    REPLACEMENT
}
