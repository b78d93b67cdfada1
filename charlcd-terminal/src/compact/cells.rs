//! Character codes as the [`Surface`] that the console and the widgets draw on.

use core::ops::Range;

use lcd_fonts::rom::is_common_ascii;
use lcd_fonts::{Glyph, Rom};
use lcd_ui::__private::user_glyph_index;
use lcd_ui::grid::{GlyphError, Position, Region, Size, Surface, Switch, UserGlyph, Video};

use super::flush::{NextWrite, Shadow};
use crate::module::layout::REPLACEMENT;
use crate::module::{AnyModule, GlyphHeight};
use crate::picture::bitmap::Bitmap;
use crate::picture::cell::SPACE;

/// Lower codes are CGRAM.
const FIRST_ROM_CODE: u8 = 0x10;

/// What should show, and what does.
#[doc(hidden)]
#[derive(Debug)]
#[repr(C)] // Small fields come first, where short load and store instructions reach them.
pub struct Cells<M: AnyModule> {
    pub(super) backlight: Switch,
    pub(super) rom: &'static Rom,
    /// By pointer, so that only a program that uses glyphs or the cursor links their part of a flush.
    pub(super) next_write: NextWrite<M>,
    pub(super) shadow: Shadow,
    pub(super) glyphs: Option<[Bitmap; 8]>,
    /// A code of the ROM, or the number of a user glyph.
    pub(super) codes: M::CellBytes,
    pub(super) sent: M::CellBytes,
}

impl<M: AnyModule> Cells<M> {
    pub(super) const COLUMNS: u8 = size_of::<M::RowBytes>() as u8;
    const ROWS: u8 = (size_of::<M::CellBytes>() / size_of::<M::RowBytes>()) as u8;

    #[inline(always)]
    pub(super) const fn new(rom: &'static Rom) -> Self {
        Self {
            backlight: Switch::On,
            rom,
            next_write: Self::next_cell,
            shadow: Shadow::UNKNOWN,
            glyphs: None,
            codes: M::SPACES,
            sent: M::SPACES,
        }
    }

    /// It fits a byte, since no module has over 160 cells.
    #[inline(always)]
    fn index(at: Position) -> u8 {
        at.row.wrapping_mul(Self::COLUMNS).wrapping_add(at.column)
    }

    #[inline(always)]
    fn set(&mut self, index: u8, code: u8) {
        if let Some(cell) = M::flatten(&mut self.codes).get_mut(usize::from(index)) {
            *cell = code;
        }
    }

    fn get(&self, at: Position) -> u8 {
        let row = self.codes.as_ref().get(usize::from(at.row));
        let cell = row.and_then(|row| row.as_ref().get(usize::from(at.column)));
        cell.copied().unwrap_or(SPACE)
    }
}

impl<M: AnyModule> Surface for Cells<M> {
    const HAS_ESCAPES: bool = false;

    #[inline(always)]
    fn size(&self) -> Size {
        Size::new(Self::COLUMNS, Self::ROWS)
    }

    fn put(&mut self, at: Position, character: char, _: Video) {
        let in_rom = || (self.rom.code_in_text(character)).filter(|&code| code >= FIRST_ROM_CODE);
        let code = user_glyph_index(character).or_else(in_rom);
        self.set(Self::index(at), code.unwrap_or(REPLACEMENT));
    }

    fn copy_cell(&mut self, from: Position, to: Position) {
        self.set(Self::index(to), self.get(from));
    }

    fn is_blank(&self, at: Position) -> bool {
        self.get(at) == SPACE
    }

    #[inline(always)]
    fn put_plain(&mut self, at: Position, text: &[u8], _: Video) -> u8 {
        if !self.rom.has_common_ascii() {
            return 0;
        }
        let (start, mut column) = (Self::index(Position::new(0, at.row)), at.column);
        for &byte in text {
            if column >= Self::COLUMNS || !is_common_ascii(byte) {
                break;
            }
            self.set(start.wrapping_add(column), byte);
            column += 1;
        }
        column - at.column
    }

    fn erase(&mut self, row: u8, columns: Range<u8>) {
        for column in columns {
            self.set(Self::index(Position::new(column, row)), SPACE);
        }
    }

    #[inline(always)]
    fn clear(&mut self) {
        M::flatten(&mut self.codes).fill(SPACE);
    }

    fn reset(&mut self) {
        self.clear();
        self.backlight = Switch::On;
    }

    fn scroll_up(&mut self, rows: Range<u8>) {
        let [start, end] = [rows.start, rows.end].map(|row| row.wrapping_mul(Self::COLUMNS));
        for index in start..end {
            let below = index.wrapping_add(Self::COLUMNS);
            let code = M::flatten(&mut self.codes).get(usize::from(below)).copied();
            self.set(index, code.filter(|_| below < end).unwrap_or(SPACE));
        }
    }

    /// A cell is one dot. Some ROMs have no full block to light it with.
    fn put_dots(
        &mut self,
        region: Region,
        is_lit: impl Fn(u16, u16) -> bool,
    ) -> Result<(), GlyphError> {
        let lit = self.rom.solid_block().or(self.rom.code_in_text('#'));
        for at in region.positions() {
            let (x, y) = (
                at.column - region.columns().start,
                at.row - region.rows().start,
            );
            let code = lit.filter(|_| is_lit(x.into(), y.into()));
            self.set(Self::index(at), code.unwrap_or(SPACE));
        }
        Ok(())
    }

    fn define_glyph(&mut self, name: UserGlyph, glyph: Glyph) {
        self.store_glyph(name, Bitmap::new(glyph.rows(), GlyphHeight::Eight));
    }

    fn expect_cursor(&mut self) {
        self.next_write = Self::next_of_all;
    }

    fn set_backlight(&mut self, backlight: Switch) {
        self.backlight = backlight;
    }

    fn saved_cell_len(&self) -> usize {
        1
    }

    fn save_cell(&self, at: Position, bytes: &mut [u8]) {
        bytes.fill(self.get(at));
    }

    fn restore_cell(&mut self, at: Position, bytes: &[u8]) {
        self.set(Self::index(at), bytes.first().copied().unwrap_or(SPACE));
    }
}
