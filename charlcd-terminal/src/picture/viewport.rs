//! What the glass should show: the grid's rows or the scrollback's, and the console's cursor.

use lcd_ui::console::Console;
use lcd_ui::grid::Position;

use super::{Grid, Modes, Row};
use crate::bus::Chip;
use crate::controller::{DotScroll, Lines};

pub(crate) struct Viewport<'a> {
    pub(crate) grid: Grid<'a>,
    console: &'a Console,
    /// The scroll region while the user has paged back, and otherwise no rows.
    pub(crate) scrollback_rows: Lines,
}

impl<'a> Viewport<'a> {
    #[inline(always)]
    pub(crate) fn new(console: &'a Console, grid: Grid<'a>) -> Self {
        let mut scrollback_rows = Lines::NONE;
        if grid.rows_back() > 0 {
            scrollback_rows = Lines::span(console.scroll_region(grid.shape.size));
        }
        Self {
            grid,
            console,
            scrollback_rows,
        }
    }

    pub(crate) fn modes(&self) -> &Modes {
        &self.grid.state.modes
    }

    /// Where the cursor is, if it shows.
    #[inline(always)]
    pub(crate) fn cursor(&self) -> Option<Position> {
        let cursor = self.console.visible_cursor();
        cursor.filter(|_| self.scrollback_rows == Lines::NONE)
    }

    /// The rows of the glass that the dot scroll moves, and how far, if there are any.
    pub(crate) fn dot_scroll(&self) -> Option<(Lines, DotScroll)> {
        let mut scrolled = self.modes().scrolled;
        scrolled.end_marquees(self.scrollback_rows);
        (scrolled.lines() != Lines::NONE).then(|| (scrolled.lines(), self.modes().scroll))
    }

    /// The rows of `chip` that may have a cell that needs CGRAM.
    #[inline(always)]
    pub(crate) fn rows_needing_cgram(&self, chip: Chip) -> impl Iterator<Item = u8> + use<> {
        let Lines(rows) = self.grid.state.dirty.rows_needing_cgram();
        (self.grid.shape.rows_of(chip)).filter(move |&row| rows & Lines::only(row).0 != 0)
    }

    /// The cells that `row` of the glass should show.
    #[inline(always)]
    pub(crate) fn row(&self, row: u8) -> Row<'_> {
        match &self.grid.scrollback {
            Some(scrollback) => scrollback.row(&self.grid, self.scrollback_rows, row),
            None => self.grid.row(row),
        }
    }
}
