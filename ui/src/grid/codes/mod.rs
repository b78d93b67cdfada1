//! A grid of a character ROM's codes, whose size is in its type.

pub(crate) mod unsent;

use core::ops::Range;

use lcd_fonts::{Glyph, Rom};

use super::user_glyph::USER_GLYPH_PAGE;
use super::{GlyphError, Position, Region, Size, Surface, Switch, UserGlyph, Video};

const SPACE: u8 = b' ';
const REPLACEMENT: u8 = b'?';
/// Lower codes are CGRAM.
const FIRST_ROM_CODE: u8 = 0x10;

/// Rows of a byte for each cell, with at most 255 cells in all.
pub trait Codes {
    /// How many cells there are.
    const SIZE: Size;
    /// A space in each.
    const BLANK: Self;
    /// A zero in each.
    const ZEROS: Self;

    /// The cells in reading order.
    fn flat(&self) -> &[u8];

    /// The same, to change them.
    fn flat_mut(&mut self) -> &mut [u8];
}

impl<const COLUMNS: usize, const ROWS: usize> Codes for [[u8; COLUMNS]; ROWS] {
    const SIZE: Size = Size::new(COLUMNS as u8, ROWS as u8);
    const BLANK: Self = [[SPACE; COLUMNS]; ROWS];
    const ZEROS: Self = [[0; COLUMNS]; ROWS];

    #[inline(always)]
    fn flat(&self) -> &[u8] {
        self.as_flattened()
    }

    #[inline(always)]
    fn flat_mut(&mut self) -> &mut [u8] {
        self.as_flattened_mut()
    }
}

/// What a driver knows of its controllers, apart from their cells.
pub trait Shadow {
    /// As [`Surface::expect_cursor`].
    fn expect_cursor(&mut self);
}

/// A [`Surface`] whose cells each hold a code of a ROM, or the number of a user glyph. It keeps a
/// copy of what its driver has sent.
#[derive(Debug)]
#[repr(C)] // Small fields come first, where short load and store instructions reach them.
pub struct CodeGrid<A, S, const GLYPHS: usize> {
    pub(crate) rom: &'static Rom,
    /// The first cell that this flush has not compared yet.
    compared: u8,
    is_dark: bool,
    /// The driver's own state.
    pub shadow: S,
    sent: A,
    codes: A,
    glyphs: [StoredGlyph; GLYPHS],
}

#[derive(Clone, Copy, Debug)]
struct StoredGlyph {
    shape: Glyph,
    is_sent: bool,
}

impl StoredGlyph {
    const fn new(shape: Glyph) -> Self {
        Self {
            shape,
            is_sent: false,
        }
    }
}

impl<A: Codes, S, const GLYPHS: usize> CodeGrid<A, S, GLYPHS> {
    #[inline(always)]
    pub(crate) const fn new(rom: &'static Rom, shadow: S) -> Self {
        Self {
            rom,
            compared: 0,
            is_dark: false,
            shadow,
            sent: A::ZEROS,
            codes: A::BLANK,
            glyphs: [StoredGlyph::new(Glyph::BLANK); GLYPHS],
        }
    }

    /// The code for the code point with these three bytes.
    #[inline(always)]
    pub(crate) fn code_of(&self, low: u8, page: u8, plane: u8) -> u8 {
        let is_user_glyph = plane == 0 && page == USER_GLYPH_PAGE && low < 8;
        if GLYPHS > 0 && is_user_glyph {
            return low;
        }
        match self.rom.code_at(low, page, plane) {
            Some(code @ FIRST_ROM_CODE..) => code,
            _ => REPLACEMENT,
        }
    }

    #[inline(always)]
    fn index(at: Position) -> u8 {
        at.row.wrapping_mul(A::SIZE.columns).wrapping_add(at.column)
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, at: Position, code: u8) {
        if let Some(cell) = self.codes.flat_mut().get_mut(usize::from(Self::index(at))) {
            *cell = code;
        }
    }

    #[inline(always)]
    fn get(&self, at: Position) -> u8 {
        let cell = self.codes.flat().get(usize::from(Self::index(at)));
        cell.copied().unwrap_or(SPACE)
    }
}

impl<A: Codes, S: Shadow, const GLYPHS: usize> Surface for CodeGrid<A, S, GLYPHS> {
    #[inline(always)]
    fn size(&self) -> Size {
        A::SIZE
    }

    fn put(&mut self, at: Position, character: char, _: Video) {
        let [low, page, plane, _] = u32::from(character).to_le_bytes();
        self.set(at, self.code_of(low, page, plane));
    }

    fn copy_cell(&mut self, from: Position, to: Position) {
        self.set(to, self.get(from));
    }

    fn is_blank(&self, at: Position) -> bool {
        self.get(at) == SPACE
    }

    fn erase(&mut self, row: u8, columns: Range<u8>) {
        for column in columns {
            self.set(Position::new(column, row), SPACE);
        }
    }

    #[inline(always)]
    fn clear(&mut self) {
        self.codes.flat_mut().fill(SPACE);
    }

    fn reset(&mut self) {
        self.clear();
        self.set_backlight(Switch::On);
    }

    #[inline(always)]
    fn scroll_up(&mut self, rows: Range<u8>) {
        let (columns, codes) = (A::SIZE.columns, self.codes.flat_mut());
        let end = rows.end.wrapping_mul(columns);
        let mut index = rows.start.wrapping_mul(columns);
        while index != end {
            let below = index.wrapping_add(columns);
            let code = codes
                .get(usize::from(below))
                .filter(|_| below < end)
                .copied();
            if let Some(cell) = codes.get_mut(usize::from(index)) {
                *cell = code.unwrap_or(SPACE);
            }
            index = index.wrapping_add(1);
        }
    }

    /// A cell is one dot. Where the ROM has no full block to light it with, `#` would read as a cut.
    fn put_dots(
        &mut self,
        region: Region,
        is_lit: impl Fn(u16, u16) -> bool,
    ) -> Result<(), GlyphError> {
        let lit = (self.rom.solid_block()).unwrap_or_else(|| self.code_of(b'=', 0, 0));
        for at in region.positions() {
            let (x, y) = (at.column - region.left, at.row - region.top);
            self.set(
                at,
                if is_lit(x.into(), y.into()) {
                    lit
                } else {
                    SPACE
                },
            );
        }
        Ok(())
    }

    fn define_glyph(&mut self, name: UserGlyph, glyph: Glyph) {
        const {
            assert!(
                GLYPHS > 0,
                "to define glyphs or use a Vt100, call CompactTerminal::new_with_glyphs"
            )
        };
        let stored = self.glyphs.get_mut(name as usize);
        if let Some(stored) = stored.filter(|stored| stored.shape != glyph) {
            *stored = StoredGlyph::new(glyph);
        }
    }

    fn expect_cursor(&mut self) {
        self.shadow.expect_cursor();
    }

    fn set_backlight(&mut self, backlight: Switch) {
        self.is_dark = backlight == Switch::Off;
    }

    fn saved_cell_len(&self) -> usize {
        1
    }

    fn save_cell(&self, at: Position, bytes: &mut [u8]) {
        bytes.fill(self.get(at));
    }

    fn restore_cell(&mut self, at: Position, bytes: &[u8]) {
        self.set(at, bytes.first().copied().unwrap_or(SPACE));
    }
}
