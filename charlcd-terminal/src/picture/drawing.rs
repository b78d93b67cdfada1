//! Stripes and running text, in the ways that a character controller has for them.

use core::ops::Range;

use lcd_fonts::{FULL, Glyph};
use lcd_ui::__private::put_rows;
use lcd_ui::__private::user_glyph_index;
use lcd_ui::grid::{Position, Region, Slide, Video};

use super::bitmap::Bitmap;
use super::cell::Cell;
use super::grid::Grid;
use super::tiles::SLOTS;
use crate::controller::{DotScroll, Lines};
use crate::plan::hooks;

pub(crate) const CELL_WIDTH: u8 = Glyph::WIDTH as u8;
/// In CGRAM a letter is followed by a blank column, since the gap between cells cannot move with it.
pub(crate) const PITCH: u8 = CELL_WIDTH + 1;

/// Bit `n` is set if the dot `first + n` is in `lit`.
fn mask(lit: &Range<u16>, first: u16) -> u8 {
    let below = |dot: u16| !(0xFF_u16 << dot.saturating_sub(first).min(8)) as u8;
    below(lit.end) & !below(lit.start)
}

impl Grid<'_> {
    /// Links what drawing that may need CGRAM takes.
    pub(crate) fn link_glyphs(&mut self) -> &mut Self {
        if self.settings.linked.is_none_or(|linked| !linked.shifts) {
            self.settings.linked = Some(&hooks::WIDGETS);
        }
        self
    }

    /// Links what drawing that the display shift may speed up takes.
    pub(crate) fn link_motion(&mut self) -> &mut Self {
        self.settings.linked = Some(&hooks::MOTION);
        self
    }

    pub(super) fn draw_stripes(&mut self, region: Region, xs: Range<u16>, ys: &[Range<u16>]) {
        let (width, height) = (
            u16::from(CELL_WIDTH),
            u16::from(self.layout().glyph_height.dots()),
        );
        let cell_of = |dot: u16| {
            region
                .columns()
                .start
                .saturating_add((dot / width) as u8)
                .min(region.columns().end)
        };
        let (first, last) = (cell_of(xs.start), cell_of(xs.end));
        for row in region.rows() {
            let top = u16::from(row - region.rows().start) * height;
            let down = ys.iter().fold(0, |down, ys| down | mask(ys, top));
            self.fill(row, region.columns(), Cell::BLANK);
            if last > first.saturating_add(1) {
                self.fill(
                    row,
                    first + 1..last,
                    Cell::pattern(self.layout(), u8::MAX, down),
                );
            }
            // Only the cells at the two ends can be partly lit.
            for column in [first, last]
                .into_iter()
                .filter(|&column| column < region.columns().end)
            {
                let across = mask(&xs, u16::from(column - region.columns().start) * width);
                self.set_pattern(Position::new(column, row), across.reverse_bits() >> 3, down);
            }
        }
    }

    /// Whether the controller's dot scroll can move `region`.
    pub(crate) fn scrolls_by_dots(&self, region: Region) -> bool {
        self.shape.shifts_rows_apart() && region.width() == self.shape.size.columns
    }

    /// Lets the controller move rows that have just been filled with running text.
    pub(super) fn move_rows(&mut self, region: Region, slide: Slide) {
        let is_whole = region.width() == self.shape.size.columns;
        let rows = region.rows().filter(|_| is_whole);
        let lines = rows.fold(Lines::NONE, |lines, row| lines | Lines::row(row));
        if slide.is_by_cells() || !self.scrolls_by_dots(region) {
            self.link_motion().settings.slide.add(lines, 1);
            return;
        }
        let modes = &mut self.link_motion().settings.modes;
        if let Some(scrolled) = modes
            .scrolled
            .with_marquee(lines)
            .filter(|_| lines != Lines::NONE)
        {
            (modes.scrolled, modes.scroll) = (scrolled, DotScroll(slide.dots(CELL_WIDTH)));
        }
    }

    /// Covers running text with tiles that show it moved by dots, if every cell can have a slot.
    /// They give way to any other widget that turns out to need one.
    pub(super) fn run_in_cgram<I: Iterator<Item = char>>(
        &mut self,
        region: Region,
        slide: Slide,
        cells: impl Fn(u8) -> I,
    ) {
        put_rows(self.link_motion(), region, Video::Normal, &cells);
        if !self.has_slots_for(region) {
            return;
        }
        for at in region.positions() {
            let dot = slide.dots(PITCH) + (at.column - region.columns().start) * CELL_WIDTH;
            let mut cells = cells(at.row - region.rows().start).skip((dot / PITCH).into());
            let mut rows = || cells.next().map_or([0; 8], |cell| self.running_rows(cell));
            let (left, right) = (rows(), rows());
            let rows = core::array::from_fn(|y| {
                let both = (u16::from(left[y]) << PITCH) | u16::from(right[y]);
                (both >> (PITCH + 1 - dot % PITCH)) as u8
            });
            // The text under it stays if a tile is lacking after all.
            let _ = self.cover(at, Bitmap::new(rows, self.layout().glyph_height).yielding());
        }
    }

    fn has_slots_for(&self, region: Region) -> bool {
        let shape = self.shape;
        usize::from(region.width()) <= SLOTS
            && region.rows().all(|row| {
                let sharing = region
                    .rows()
                    .filter(|&other| shape.chip_of(other) == shape.chip_of(row));
                let wanted = sharing.count() * usize::from(region.width());
                wanted + self.yielding_cells(row) <= self.free_slots(row, region)
            })
    }

    /// A letter and the column after it, on the baseline of the ROM's letters.
    fn running_rows(&self, character: char) -> [u8; 8] {
        let user_glyphs = &self.settings.user_glyphs;
        if let Some(glyph) =
            user_glyph_index(character).and_then(|index| user_glyphs.get(usize::from(index)))
        {
            return glyph.rows().map(|row| row << 1);
        }
        let font = self.layout().font.unwrap_or(&FULL);
        let rows = font.cell_rows_over_full(character);
        let [letter, gap] = [rows.map(|row| row >> 1), rows.map(|row| row & 1)]
            .map(|part| self.layout().fit(character, Glyph::from_rows(part)));
        core::array::from_fn(|y| (letter[y] << 1) | gap[y])
    }
}
