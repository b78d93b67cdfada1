//! Cells with any bitmap, for widgets that draw dot by dot.

use lcd_ui::__private::blank;
use lcd_ui::grid::{GlyphError, Position, Region};

use super::bitmap::Bitmap;
use super::cell::{Cell, Content, USER_GLYPHS, look_alike_code};
use super::grid::Grid;
use super::row::Row;

/// The slots in a controller's CGRAM.
pub(crate) const SLOTS: usize = 8;
const NOWHERE: Region = Region::new(0..0, 0..0);

impl Cell {
    /// What can be kept of this cell off the screen, where a tile's bitmap is reused.
    #[inline(always)]
    pub(super) fn lasting(self) -> Self {
        if self.is_tile() { self.beneath() } else { self }
    }
}

impl Grid<'_> {
    /// The cells on the controller that shows `row`.
    fn sharing_slots(&self, row: u8) -> impl Iterator<Item = Position> + use<> {
        Region::new(
            0..self.shape.size.columns,
            self.shape.rows_of(self.shape.chip_of(row)),
        )
        .positions()
    }

    fn yields(&self, cell: Cell) -> bool {
        cell.is_tile() && self.bitmap(cell).is_some_and(Bitmap::yields)
    }

    /// The different bitmaps of widgets and user glyphs on the controller that shows `row`.
    /// Letters and smooth marquees do not count, since they give way, and nor does `ignored`.
    fn widget_bitmaps(&self, row: u8, ignored: Region) -> [Option<Bitmap>; SLOTS] {
        let mut found = [None; SLOTS];
        for at in self.sharing_slots(row) {
            let cell = self.get(at);
            let is_ignored =
                ignored.columns().contains(&at.column) && ignored.rows().contains(&at.row);
            if cell.rom_code().is_some() || cell.is_letter() || is_ignored {
                continue;
            }
            if let Some(bitmap) = self.bitmap(cell).filter(|bitmap| !bitmap.yields()) {
                let mut places = found.iter_mut();
                if let Some(place) = places.find(|place| place.is_none_or(|other| other == bitmap))
                {
                    *place = Some(bitmap);
                }
            }
        }
        found
    }

    /// How many more bitmaps widgets can have there, once `ignored` has been drawn over.
    pub(super) fn free_slots(&self, row: u8, ignored: Region) -> usize {
        self.widget_bitmaps(row, ignored)
            .iter()
            .filter(|bitmap| bitmap.is_none())
            .count()
    }

    /// The cells of smooth marquees there. Each counts as a slot, so that a marquee's manner does not
    /// change with its text.
    pub(super) fn yielding_cells(&self, row: u8) -> usize {
        self.sharing_slots(row)
            .filter(|&at| self.yields(self.get(at)))
            .count()
    }

    /// Makes the smooth marquees there show the text under their tiles.
    fn give_way(&mut self, row: u8) {
        for at in self.sharing_slots(row) {
            if self.yields(self.get(at)) {
                self.set(at, self.get(at).beneath());
            }
        }
    }

    /// The same, wherever widgets that were drawn after one have left it too few slots.
    pub(crate) fn settle_marquees(&mut self) {
        if self.tiles.iter().any(|tile| tile.yields()) {
            for row in [0, self.shape.size.rows.saturating_sub(1)] {
                if self.yielding_cells(row) > self.free_slots(row, NOWHERE) {
                    self.give_way(row);
                }
            }
        }
    }

    /// Shows `bitmap` at `at`, and keeps the nearest ROM code to what was there under it.
    pub(crate) fn cover(&mut self, at: Position, bitmap: Bitmap) -> Result<(), GlyphError> {
        let cell = self.get(at);
        let beneath = match cell.content() {
            Content::Letter(letter) => Cell::rom(look_alike_code(self.layout(), letter)),
            Content::Rom => cell,
            Content::Stored(_) => cell.beneath(),
            Content::Pattern { .. } => Cell::BLANK,
        };
        self.set_tile(at, bitmap)?;
        self.set(at, self.get(at).over(beneath));
        Ok(())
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
    fn set_tile(&mut self, at: Position, bitmap: Bitmap) -> Result<(), GlyphError> {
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
            .widget_bitmaps(row, NOWHERE)
            .iter()
            .any(|slot| slot.is_none_or(|other| other == bitmap))
        {
            return None;
        }
        solid.or_else(|| {
            let index = self.tile_with(bitmap).or_else(|| self.unused_tile());
            let index = index.or_else(|| {
                (!bitmap.yields()).then(|| self.give_way(row))?;
                self.unused_tile()
            })?;
            self.store(index, bitmap);
            Some(Cell::stored(index))
        })
    }

    /// Fills `region` with the rows that `tile` gives for each column and row in it. A cell for
    /// which no slot is left stays blank.
    pub(super) fn set_tiles(
        &mut self,
        region: Region,
        tile: impl Fn(u8, u8) -> [u8; 8],
    ) -> Result<(), GlyphError> {
        let region = blank(self, region);
        let mut outcome = Ok(());
        // Tiles that are already stored go first. A new one could otherwise take the place of one
        // that is about to be drawn again, and so cost an upload.
        for only_stored in [true, false] {
            for at in region.positions() {
                let rows = tile(
                    at.column - region.columns().start,
                    at.row - region.rows().start,
                );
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
