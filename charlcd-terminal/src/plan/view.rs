//! The screen as the planner sees it.

use lcd_ui::console::Console;
use lcd_ui::grid::{Position, Surface};

use crate::bus::Chip;
use crate::controller::{DotScroll, Lines};
use crate::module::layout::Layout;
use crate::picture::grid::Grid;
use crate::picture::modes::Modes;
use crate::picture::row::Row;

pub(crate) struct View<'a> {
    pub(super) grid: Grid<'a>,
    console: &'a Console,
    /// The rows that show the scrollback, while the user has paged back.
    pub(super) past_rows: Lines,
}

impl<'a> View<'a> {
    #[inline(always)]
    pub(crate) fn new(console: &'a Console, grid: Grid<'a>) -> Self {
        let mut past_rows = Lines::NONE;
        if grid.rows_back() > 0 {
            past_rows = Lines::span(console.scroll_region(grid.shape.size));
        }
        Self {
            grid,
            console,
            past_rows,
        }
    }

    pub(super) fn layout(&self) -> &Layout {
        self.grid.layout()
    }

    pub(super) fn modes(&self) -> &Modes {
        &self.grid.settings.modes
    }

    /// Where the cursor is, if it shows.
    #[inline(always)]
    pub(super) fn cursor(&self) -> Option<Position> {
        self.console
            .visible_cursor()
            .filter(|_| self.past_rows == Lines::NONE)
    }

    /// The rows of the glass that the dot scroll moves, and how far, if there are any.
    pub(super) fn scroll(&self) -> Option<(Lines, DotScroll)> {
        let mut scrolled = self.modes().scrolled;
        scrolled.end_marquees(self.past_rows);
        (scrolled.lines() != Lines::NONE).then(|| (scrolled.lines(), self.modes().scroll))
    }

    /// The rows of `chip` that may have a cell from outside the ROM.
    #[inline(always)]
    pub(super) fn glyph_rows(&self, chip: Chip) -> impl Iterator<Item = u8> + use<> {
        let Lines(rows) = self.grid.settings.changes.glyph_rows();
        (self.grid.shape.rows_of(chip)).filter(move |&row| rows & Lines::only(row).0 != 0)
    }

    /// The cells that `row` of the glass should show.
    #[inline(always)]
    pub(super) fn row(&self, mut row: u8) -> Row<'_> {
        if let Some(past) = &self.grid.scrollback {
            match past.shown(self.past_rows, row) {
                Ok(cells) => return cells,
                Err(live) => row = live,
            }
        }
        self.grid.row(row)
    }
}
