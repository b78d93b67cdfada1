//! Cells with any bitmap, for widgets that draw dot by dot.

use super::bitmap::Bitmap;
use super::cell::{Cell, USER_GLYPHS};
use super::grid::Grid;
use super::row::Row;
use crate::error::GlyphError;
use crate::geometry::{Position, Region};

/// The slots in a controller's CGRAM.
pub(crate) const SLOTS: usize = 8;

impl Grid<'_> {
    /// The different bitmaps of widgets and user glyphs on the controller that shows `row`.
    /// Letters do not count, since they give way.
    fn widget_bitmaps(&self, row: u8) -> [Option<Bitmap>; SLOTS] {
        let mut found = [None; SLOTS];
        let rows = self.shape.rows_of(self.shape.chip_of(row));
        for cell in rows
            .flat_map(|row| self.row(row).iter())
            .filter(|cell| !cell.is_letter())
        {
            let Some(bitmap) = self.bitmap(cell) else {
                continue;
            };
            if let Some(place) = found
                .iter_mut()
                .find(|place| place.is_none_or(|other| other == bitmap))
            {
                *place = Some(bitmap);
            }
        }
        found
    }

    /// How many more bitmaps widgets can have on the controller that shows `row`.
    pub(crate) fn free_slots(&self, row: u8) -> usize {
        self.widget_bitmaps(row)
            .iter()
            .filter(|bitmap| bitmap.is_none())
            .count()
    }

    fn tile_with(&self, bitmap: Bitmap) -> Option<u8> {
        let tile = self.tiles.iter().position(|tile| *tile == bitmap)?;
        Some(USER_GLYPHS + tile as u8)
    }

    fn unused_tile(&self) -> Option<u8> {
        let mut indices = USER_GLYPHS..USER_GLYPHS + self.tiles.len() as u8;
        indices.find(|&index| {
            let cells = Row {
                low: self.low,
                high: self.high,
            };
            cells.iter().all(|cell| cell.stored_index() != Some(index))
        })
    }

    /// Shows `bitmap` at `at`, or leaves the cell as it is if no slot is left for it.
    pub(crate) fn set_tile(&mut self, at: Position, bitmap: Bitmap) -> Result<(), GlyphError> {
        let before = self.get(at);
        self.set(at, Cell::BLANK);
        let cell = self.cell_for(at.row, bitmap);
        self.set(at, cell.unwrap_or(before));
        cell.map(drop).ok_or(GlyphError::OutOfSlots)
    }

    fn cell_for(&mut self, row: u8, bitmap: Bitmap) -> Option<Cell> {
        if bitmap == Bitmap::BLANK {
            return Some(Cell::BLANK);
        }
        let solid = bitmap == Bitmap::full(self.layout().glyph_height);
        let solid = solid.then(|| Cell::pattern(self.layout(), u8::MAX, u8::MAX));
        if solid.is_some_and(|cell| cell.rom_code().is_some()) {
            return solid;
        }
        if !self
            .widget_bitmaps(row)
            .iter()
            .any(|slot| slot.is_none_or(|other| other == bitmap))
        {
            return None;
        }
        solid.or_else(|| {
            let index = self.tile_with(bitmap).or_else(|| self.unused_tile())?;
            self.store(index, bitmap);
            Some(Cell::stored(index))
        })
    }

    /// Fills `region` with the rows that `tile` gives for each column and row in it. A cell for
    /// which no slot is left stays blank.
    pub(crate) fn set_tiles(
        &mut self,
        region: Region,
        tile: impl Fn(u8, u8) -> [u8; 8],
    ) -> Result<(), GlyphError> {
        let region = self.blank(region);
        let mut outcome = Ok(());
        // Tiles that are already stored go first. A new one could otherwise take the place of one
        // that is about to be drawn again, and so cost an upload.
        for only_stored in [true, false] {
            for at in region.positions() {
                let rows = tile(at.column - region.left, at.row - region.top);
                let bitmap = Bitmap::new(rows, self.layout().glyph_height);
                if self.get(at) == Cell::BLANK && (!only_stored || self.tile_with(bitmap).is_some())
                {
                    outcome = outcome.and(self.set_tile(at, bitmap));
                }
            }
        }
        outcome
    }
}
