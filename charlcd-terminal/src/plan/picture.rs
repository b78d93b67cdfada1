//! The screen as the planner sees it.

use core::ops::Range;

use crate::content::cell::Cell;
use crate::content::grid::Grid;
use crate::content::modes::{DotScroll, Lines, Modes, Scrolled};
use crate::engine::Engine;
use crate::geometry::Position;
use crate::module::layout::Layout;
use crate::switch::Switch;

pub(crate) struct Picture<'a> {
    pub(super) grid: Grid<'a>,
    scroll_region: Range<u8>,
    /// Where the cursor is, if it shows.
    pub(super) cursor: Option<Position>,
}

impl<'a> Picture<'a> {
    pub(crate) fn new(engine: &Engine, grid: Grid<'a>) -> Self {
        let shows_cursor = engine.cursor() == Switch::On && grid.settings.scrollback.view() == 0;
        Self {
            scroll_region: engine.scroll_region(grid.layout().size),
            cursor: shows_cursor.then(|| engine.position()),
            grid,
        }
    }

    pub(super) fn layout(&self) -> &Layout {
        self.grid.layout()
    }

    pub(super) fn modes(&self) -> &Modes {
        &self.grid.settings.modes
    }

    /// The rows of the glass that the dot scroll moves, and how far.
    pub(super) fn scroll(&self) -> (Lines, DotScroll) {
        let modes = self.modes();
        let mut scrolled = modes.scrolled;
        if self.grid.settings.scrollback.view() > 0 {
            scrolled = self
                .scroll_region
                .clone()
                .fold(scrolled, Scrolled::without_marquee);
        }
        match scrolled.lines() {
            Lines::NONE => (Lines::NONE, DotScroll::ZERO),
            lines => (lines, modes.scroll),
        }
    }

    pub(super) fn row(&self, row: u8) -> &[Cell] {
        self.grid.shown_row(row, &self.scroll_region)
    }
}
