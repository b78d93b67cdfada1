//! The dots of the cells that need CGRAM, and the store of user glyphs and tiles.

use super::{Bitmap, Cell, DirtyRows, Grid, USER_GLYPHS};

impl Grid<'_> {
    /// The eight bytes to upload for `cell`, or `None` if it is in the ROM.
    pub(crate) fn cgram_rows(&self, cell: Cell) -> Option<[u8; 8]> {
        let Some((columns, mut rows)) = cell.as_pattern() else {
            return match cell.stored_index() {
                Some(index) => self.stored(index).map(Bitmap::cgram_rows),
                None => self.letter_rows(cell.as_letter()?),
            };
        };
        Some([(); 8].map(|()| {
            let is_lit = rows & 1 != 0;
            rows >>= 1;
            if is_lit { columns } else { 0 }
        }))
    }

    /// The dots of `cell`, or `None` if it is in the ROM.
    pub(crate) fn bitmap(&self, cell: Cell) -> Option<Bitmap> {
        let height = self.layout().glyph_height;
        match cell.stored_index() {
            Some(index) => self.stored(index),
            None => Some(Bitmap::new(self.cgram_rows(cell)?, height)),
        }
    }

    /// The font's glyph for `letter`, fitted to this module's baseline and height.
    pub(crate) fn letter_rows(&self, letter: char) -> Option<[u8; 8]> {
        let layout = self.layout();
        Some(layout.fit(letter, layout.font?.glyph(letter)?))
    }

    fn stored(&self, index: u8) -> Option<Bitmap> {
        match index.checked_sub(USER_GLYPHS) {
            Some(tile) => self.tiles.get(usize::from(tile)).copied(),
            None => self.state.user_glyphs.get(usize::from(index)).copied(),
        }
    }

    /// Defines a user glyph or a tile. A change marks every row, since any of them may show it.
    pub(crate) fn store(&mut self, index: u8, bitmap: Bitmap) {
        let entry = match index.checked_sub(USER_GLYPHS) {
            Some(tile) => self.tiles.get_mut(usize::from(tile)),
            None => self.state.user_glyphs.get_mut(usize::from(index)),
        };
        if let Some(entry) = entry.filter(|entry| **entry != bitmap) {
            *entry = bitmap;
            if let Some(byte) = self.state.redefined.get_mut(usize::from(index / 8)) {
                *byte |= 1 << (index % 8);
            }
            self.state.dirty = DirtyRows::ALL;
        }
    }

    pub(crate) fn is_redefined(&self, cell: Cell) -> bool {
        cell.stored_index().is_some_and(|index| {
            let byte = self.state.redefined.get(usize::from(index / 8));
            byte.is_some_and(|byte| (byte >> (index % 8)) & 1 != 0)
        })
    }
}
