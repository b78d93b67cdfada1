//! The three ways to move a marquee: the display shift, the KS0075's dot scroll, and tiles.

use lcd_fonts::{FULL, Glyph};
use lcd_ui::__private::user_glyph_index;
use lcd_ui::grid::{Region, Slide};

use super::{Bitmap, CELL_WIDTH, Grid, SLOTS};
use crate::controller::{DotScroll, Lines};

/// On tiles a blank column follows each letter, since the gap between cells cannot move with it.
pub(crate) const PITCH: u8 = CELL_WIDTH + 1;

/// Tells the planner that rows may have moved sideways since the last flush, so that a display
/// shift may save writes. The cells alone decide what shows, so a wrong hint only wastes time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ShiftHint {
    pub(crate) lines: Lines,
    /// How far they have moved to the left. It is negative for a move to the right.
    pub(crate) cells_leftward: i8,
}

impl ShiftHint {
    pub(crate) const NONE: Self = Self {
        lines: Lines::NONE,
        cells_leftward: 0,
    };

    /// Adds a move. If no single shift can make all the moves so far, the distance becomes zero.
    pub(crate) fn add(&mut self, lines: Lines, cells_leftward: i8) {
        self.cells_leftward = if self.lines == lines || self.lines == Lines::NONE {
            self.cells_leftward.saturating_add(cells_leftward)
        } else if self.lines.0 & lines.0 == 0 && self.cells_leftward == cells_leftward {
            cells_leftward
        } else {
            0
        };
        self.lines |= lines;
    }
}

impl Grid<'_> {
    /// Whether the controller's dot scroll can move `region`.
    pub(crate) fn can_scroll_by_dots(&self, region: Region) -> bool {
        self.shape.shifts_rows_apart() && region.width() == self.shape.size.columns
    }

    /// Asks for a dot scroll or hints at a shift, for a marquee that has just been drawn in
    /// `region`. The controller can move only whole rows.
    pub(crate) fn move_in_hardware(&mut self, region: Region, slide: Slide) {
        let is_whole = region.width() == self.shape.size.columns;
        let rows = region.rows().filter(|_| is_whole);
        let lines = rows.fold(Lines::NONE, |lines, row| lines | Lines::row(row));
        if slide.is_by_cells() || !self.can_scroll_by_dots(region) {
            self.state.shift_hint.add(lines, 1);
            return;
        }
        let modes = &mut self.state.modes;
        let scrolled = modes.scrolled.with_marquee(lines);
        if let Some(scrolled) = scrolled.filter(|_| lines != Lines::NONE) {
            modes.scrolled = scrolled;
            modes.scroll = DotScroll(slide.dots(CELL_WIDTH));
        }
    }

    /// Covers a marquee's text with tiles that show it moved by dots, if each can have a slot.
    pub(crate) fn move_on_tiles<I: Iterator<Item = char>>(
        &mut self,
        region: Region,
        slide: Slide,
        cells: impl Fn(u8) -> I,
    ) {
        if !self.has_slots_for(region) {
            return;
        }
        for at in region.positions() {
            let dot = slide.dots(PITCH) + (at.column - region.columns().start) * CELL_WIDTH;
            let mut cells = cells(at.row - region.rows().start).skip((dot / PITCH).into());
            let mut rows = || cells.next().map_or([0; 8], |cell| self.spaced_rows(cell));
            let (left, right) = (rows(), rows());
            let rows = core::array::from_fn(|y| {
                let both = (u16::from(left[y]) << PITCH) | u16::from(right[y]);
                (both >> (PITCH + 1 - dot % PITCH)) as u8
            });
            let bitmap = Bitmap::new(rows, self.layout().glyph_height);
            // If the tiles run out after all, the cell goes on showing its text.
            let _ = self.cover(at, bitmap.for_marquee());
        }
    }

    fn has_slots_for(&self, region: Region) -> bool {
        let shape = self.shape;
        usize::from(region.width()) <= SLOTS
            && region.rows().all(|row| {
                let on_this_chip = |&other: &u8| shape.chip_of(other) == shape.chip_of(row);
                let rows = region.rows().filter(on_this_chip).count();
                let wanted = rows * usize::from(region.width());
                wanted + self.marquee_tiles(row) <= self.room_for_bitmaps(row, region)
            })
    }

    /// The dot rows of a character and the column after it, on the baseline of the ROM's letters.
    fn spaced_rows(&self, character: char) -> [u8; 8] {
        let user_glyphs = &self.state.user_glyphs;
        if let Some(glyph) =
            user_glyph_index(character).and_then(|index| user_glyphs.get(usize::from(index)))
        {
            return Glyph::from_rows(glyph.cgram_rows())
                .rows()
                .map(|row| row << 1);
        }
        let font = self.layout().font.unwrap_or(&FULL);
        let rows = font.cell_rows_over_full(character);
        let [letter, gap] = [rows.map(|row| row >> 1), rows.map(|row| row & 1)]
            .map(|part| self.layout().fit(character, Glyph::from_rows(part)));
        core::array::from_fn(|y| (letter[y] << 1) | gap[y])
    }
}
