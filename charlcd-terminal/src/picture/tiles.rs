//! Tiles: cells with any bitmap, for widgets that draw dot by dot.
//!
//! The grid stores eight bitmaps for each controller. It refuses a tile for which CGRAM would have
//! no slot, so that the widget can report it. A marquee's tiles are the exception: they cover its
//! plain text, and are taken off again when another widget needs the slots.

use lcd_ui::grid::{GlyphError, Position, Region};

use super::{Bitmap, Cell, Grid, USER_GLYPHS, look_alike_code};

/// The slots in a controller's CGRAM.
pub(crate) const SLOTS: usize = 8;
const NOWHERE: Region = Region::new(0..0, 0..0);

impl Grid<'_> {
    /// Fills the blank `region` with the dot rows that `tile` gives for each column and row in it.
    /// A cell for which no slot is left stays blank.
    pub(crate) fn set_tiles(
        &mut self,
        region: Region,
        tile: impl Fn(u8, u8) -> [u8; 8],
    ) -> Result<(), GlyphError> {
        let (left, top) = (region.columns().start, region.rows().start);
        let mut outcome = Ok(());
        // Tiles that are already stored go first. A new one could otherwise take the place of one
        // that is about to be drawn again, and so cost an upload.
        for only_stored in [true, false] {
            for at in region.positions() {
                let rows = tile(at.column - left, at.row - top);
                let bitmap = Bitmap::new(rows, self.layout().glyph_height);
                if self.get(at) == Cell::BLANK && (!only_stored || self.find_tile(bitmap).is_some())
                {
                    outcome = outcome.and(self.set_tile(at, bitmap));
                }
            }
        }
        outcome
    }

    /// Shows `bitmap` at `at`. The cell remembers the ROM code nearest to what it covers.
    pub(crate) fn cover(&mut self, at: Position, bitmap: Bitmap) -> Result<(), GlyphError> {
        let cell = self.get(at);
        let covered = match cell.as_letter() {
            Some(letter) => Cell::rom(look_alike_code(self.layout(), letter)),
            // `covering` keeps only a ROM code.
            None => cell.without_tile(),
        };
        self.set_tile(at, bitmap)?;
        self.set(at, self.get(at).covering(covered));
        Ok(())
    }

    /// Shows `bitmap` at `at`, or leaves the cell as it is if no slot is left for it.
    fn set_tile(&mut self, at: Position, bitmap: Bitmap) -> Result<(), GlyphError> {
        let before = self.get(at);
        // Blanking the cell first frees its own tile for reuse.
        self.set(at, Cell::BLANK);
        let cell = self.cell_for(at.row, bitmap);
        self.set(at, cell.unwrap_or(before));
        cell.map(drop).ok_or(GlyphError::OutOfSlots)
    }

    /// A cell that shows `bitmap` in `row`. Blank and solid ones need no tile.
    fn cell_for(&mut self, row: u8, bitmap: Bitmap) -> Option<Cell> {
        if bitmap == Bitmap::BLANK {
            return Some(Cell::BLANK);
        }
        let solid = bitmap == Bitmap::full(self.layout().glyph_height);
        let solid = solid.then(|| Cell::pattern(self.layout(), u8::MAX, u8::MAX));
        if solid.is_some_and(|cell| cell.rom_code().is_some()) {
            return solid;
        }
        let fits = |slot: &Option<Bitmap>| slot.is_none_or(|other| other == bitmap);
        if !self.widget_bitmaps(row, NOWHERE).iter().any(fits) {
            return None;
        }
        solid.or_else(|| {
            let index = self.find_tile(bitmap).or_else(|| self.unused_tile());
            let index = index.or_else(|| {
                (!bitmap.is_for_marquee()).then(|| self.uncover_marquees(row))?;
                self.unused_tile()
            })?;
            self.store(index, bitmap);
            Some(Cell::stored(index))
        })
    }

    fn find_tile(&self, bitmap: Bitmap) -> Option<u8> {
        let tile = self.tiles.iter().position(|tile| *tile == bitmap)?;
        Some(USER_GLYPHS + tile as u8)
    }

    fn unused_tile(&self) -> Option<u8> {
        let mut indices = USER_GLYPHS..USER_GLYPHS + self.tiles.len() as u8;
        let cells = self.cells();
        indices.find(|&index| cells.iter().all(|cell| cell.stored_index() != Some(index)))
    }

    /// All the cells of the controller that shows `row`.
    fn cells_of_chip(&self, row: u8) -> impl Iterator<Item = Position> + use<> {
        let rows = self.shape.rows_of(self.shape.chip_of(row));
        Region::new(0..self.shape.size.columns, rows).positions()
    }

    /// The different bitmaps that widgets and user glyphs need on `row`'s controller, outside
    /// `ignored`. Letters and marquees do not count, since they can do without their slots.
    fn widget_bitmaps(&self, row: u8, ignored: Region) -> [Option<Bitmap>; SLOTS] {
        let mut found = [None; SLOTS];
        for at in self.cells_of_chip(row) {
            let cell = self.get(at);
            let is_ignored =
                ignored.columns().contains(&at.column) && ignored.rows().contains(&at.row);
            if cell.rom_code().is_some() || cell.is_letter() || is_ignored {
                continue;
            }
            if let Some(bitmap) = self.bitmap(cell).filter(|bitmap| !bitmap.is_for_marquee()) {
                let mut slots = found.iter_mut();
                if let Some(slot) = slots.find(|slot| slot.is_none_or(|other| other == bitmap)) {
                    *slot = Some(bitmap);
                }
            }
        }
        found
    }

    /// How many more bitmaps `row`'s controller has room for, once `ignored` has been drawn over.
    pub(super) fn room_for_bitmaps(&self, row: u8, ignored: Region) -> usize {
        let slots = self.widget_bitmaps(row, ignored);
        slots.iter().filter(|bitmap| bitmap.is_none()).count()
    }

    fn is_marquee_tile(&self, at: Position) -> bool {
        let cell = self.get(at);
        cell.is_tile() && self.bitmap(cell).is_some_and(Bitmap::is_for_marquee)
    }

    /// How many cells of `row`'s controller are a marquee's tiles. Equal tiles count separately, so
    /// that whether a marquee moves by dots does not depend on its text.
    pub(super) fn marquee_tiles(&self, row: u8) -> usize {
        let cells = self.cells_of_chip(row);
        cells.filter(|&at| self.is_marquee_tile(at)).count()
    }

    /// Takes the marquees' tiles off `row`'s controller, so that the text under them shows.
    fn uncover_marquees(&mut self, row: u8) {
        for at in self.cells_of_chip(row) {
            if self.is_marquee_tile(at) {
                self.set(at, self.get(at).without_tile());
            }
        }
    }

    /// Takes the marquees' tiles off each controller where later widgets have left them too few slots.
    pub(crate) fn uncover_crowded_marquees(&mut self) {
        if self.tiles.iter().any(|tile| tile.is_for_marquee()) {
            // The first and the last row between them are on every controller.
            for row in [0, self.shape.size.rows.saturating_sub(1)] {
                if self.marquee_tiles(row) > self.room_for_bitmaps(row, NOWHERE) {
                    self.uncover_marquees(row);
                }
            }
        }
    }
}
