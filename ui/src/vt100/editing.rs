//! Erasing, inserting, deleting and scrolling. A count is cut to the cells that it can reach.

use core::ops::Range;

use super::emulator::Emulator;
use crate::console::{Deferred, erase_rows};
use crate::grid::{Position, Region, Surface, blank};

#[derive(Clone, Copy)]
enum Way {
    Up,
    Down,
    Left,
    Right,
}

impl<S: Surface> Emulator<'_, S> {
    /// Obeys `ESC [ part J` or `K`.
    pub(super) fn erase(&mut self, byte: u8, part: u8) {
        if !self.is_past_the_edge() {
            self.as_the_console_does(byte);
        } else if part > 0 {
            self.as_the_console_does(byte);
            self.console.cursor.deferred = Deferred::Wrap;
        } else if byte == b'J' {
            let below = self.console.position().row + 1;
            erase_rows(self.surface, below..self.size.rows, self.size.columns);
        }
    }

    pub(super) fn erase_characters(&mut self, count: u8) {
        let end = self.console.position().column.saturating_add(count);
        if let Some(cells) = self.cells_up_to(end) {
            blank(self.surface, cells);
        }
    }

    pub(super) fn insert_characters(&mut self, count: u8) {
        self.shift_rest_of_row(Way::Right, count);
    }

    pub(super) fn delete_characters(&mut self, count: u8) {
        self.shift_rest_of_row(Way::Left, count);
    }

    pub(super) fn insert_lines(&mut self, count: u8) {
        self.shift_rows_below(Way::Down, count);
    }

    pub(super) fn delete_lines(&mut self, count: u8) {
        self.shift_rows_below(Way::Up, count);
    }

    #[inline(never)]
    pub(super) fn scroll_up(&mut self, count: u8) {
        self.settle();
        let margins = self.margins();
        if self.has_sides() || self.state.primary.is_some() {
            shift(self.surface, margins, Way::Up, count);
        } else {
            // This way the rows go to the scrollback.
            for _ in 0..count.min(margins.height()) {
                self.surface.scroll_up(margins.rows());
            }
        }
    }

    pub(super) fn scroll_down(&mut self, count: u8) {
        self.settle();
        shift(self.surface, self.margins(), Way::Down, count);
    }

    /// The cells from the cursor to `end`. A tty's full row has none, and nor has the blank row that an
    /// owed scroll is yet to make.
    fn cells_up_to(&mut self, end: u8) -> Option<Region> {
        self.console.previous = None;
        self.stay_in_last_cell();
        let at = self.console.position();
        (self.console.cursor.deferred == Deferred::Nothing)
            .then(|| Region::row(at.row).with_columns(at.column..end))
    }

    #[inline(never)]
    fn shift_rest_of_row(&mut self, way: Way, count: u8) {
        let cells = self.cells_up_to(self.margins().right);
        if let Some(cells) = cells.filter(|_| self.is_between_sides()) {
            shift(self.surface, cells, way, count);
        }
    }

    #[inline(never)]
    fn shift_rows_below(&mut self, way: Way, count: u8) {
        self.settle();
        let (top, margins) = (self.console.position().row, self.margins());
        if margins.rows().contains(&top) && self.is_between_sides() {
            shift(self.surface, Region { top, ..margins }, way, count);
        }
    }
}

/// Moves what is in `region` by `count` cells, and blanks what it leaves. Each cell is written once.
#[inline(never)]
fn shift(surface: &mut impl Surface, region: Region, way: Way, count: u8) {
    let (mut kept, mut left_behind) = (region, region);
    let (across, down) = match way {
        Way::Left | Way::Right => (count.min(region.width()), 0),
        Way::Up | Way::Down => (0, count.min(region.height())),
    };
    kept.right -= across;
    kept.bottom -= down;
    match way {
        Way::Up => left_behind.top = kept.bottom,
        Way::Left => left_behind.left = kept.right,
        Way::Down => left_behind.bottom = region.top + down,
        Way::Right => left_behind.right = region.left + across,
    }
    // Each cell is read before another lands on it.
    let is_onwards = matches!(way, Way::Down | Way::Right);
    let in_order = |all: Range<u8>, index: u8| {
        if is_onwards {
            all.end - 1 - index
        } else {
            all.start + index
        }
    };
    for y in 0..kept.height() {
        for x in 0..kept.width() {
            let near = Position::new(in_order(kept.columns(), x), in_order(kept.rows(), y));
            let far = Position::new(near.column + across, near.row + down);
            let (from, to) = if is_onwards { (near, far) } else { (far, near) };
            surface.copy_cell(from, to);
        }
    }
    blank(surface, left_behind);
}
