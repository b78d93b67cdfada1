//! Erasing, inserting, deleting and scrolling. A count is cut to the cells that it can reach.

use super::emulator::Emulator;
use crate::console::{Pending, erase_rows};
use crate::grid::{Position, Region, Surface, blank, copy_cells};

#[derive(Clone, Copy)]
enum Direction {
    Up,
    Down,
    Left,
    Right,
}

impl<S: Surface> Emulator<'_, S> {
    /// Obeys `ESC [ part J` or `K`.
    #[inline(always)]
    pub(super) fn erase(&mut self, byte: u8, part: u8) {
        if !self.is_past_the_edge() {
            self.delegate_to_console(byte);
        } else if part > 0 {
            let column = self.console.position().column;
            self.delegate_to_console(byte);
            self.console.cursor.wrap_after(column);
        } else if byte == b'J' {
            let below = self.console.position().row + 1;
            erase_rows(self.surface, below..self.size.rows, self.size.columns);
        }
    }

    #[inline(always)]
    pub(super) fn erase_characters(&mut self, count: u8) {
        let end = self.console.position().column.saturating_add(count);
        if let Some(cells) = self.cells_up_to(end) {
            blank(self.surface, cells);
        }
    }

    pub(super) fn insert_characters(&mut self, count: u8) {
        self.shift_rest_of_row(Direction::Right, count);
    }

    pub(super) fn delete_characters(&mut self, count: u8) {
        self.shift_rest_of_row(Direction::Left, count);
    }

    pub(super) fn insert_lines(&mut self, count: u8) {
        self.shift_rows_below(Direction::Down, count);
    }

    pub(super) fn delete_lines(&mut self, count: u8) {
        self.shift_rows_below(Direction::Up, count);
    }

    #[inline(never)]
    pub(super) fn scroll_up(&mut self, count: u8) {
        self.apply_pending_scroll();
        let margins = self.margins();
        if self.has_side_margins() || self.state.primary.is_some() {
            shift(self.surface, margins, Direction::Up, count);
        } else {
            // This way the rows go to the scrollback.
            for _ in 0..count.min(margins.height()) {
                self.surface.scroll_up(margins.rows());
            }
        }
    }

    pub(super) fn scroll_down(&mut self, count: u8) {
        self.apply_pending_scroll();
        shift(self.surface, self.margins(), Direction::Down, count);
    }

    /// The cells from the cursor to `end`. There are none past the edge of a tty's full row, nor in the
    /// row that a pending scroll will bring.
    fn cells_up_to(&mut self, end: u8) -> Option<Region> {
        self.console.previous = None;
        self.stay_in_last_cell();
        let at = self.console.position();
        (self.console.cursor.pending() == Pending::Nothing)
            .then(|| Region::row(at.row).with_columns(at.column..end))
    }

    #[inline(never)]
    fn shift_rest_of_row(&mut self, direction: Direction, count: u8) {
        let cells = self.cells_up_to(self.margins().right);
        if let Some(cells) = cells.filter(|_| self.is_within_side_margins()) {
            shift(self.surface, cells, direction, count);
        }
    }

    #[inline(never)]
    fn shift_rows_below(&mut self, direction: Direction, count: u8) {
        self.apply_pending_scroll();
        let (top, margins) = (self.console.position().row, self.margins());
        if margins.rows().contains(&top) && self.is_within_side_margins() {
            shift(self.surface, Region { top, ..margins }, direction, count);
        }
    }
}

/// Moves what is in `region` by `count` cells, and blanks what it leaves. Each cell is written once.
#[inline(never)]
fn shift(surface: &mut impl Surface, region: Region, direction: Direction, count: u8) {
    let (across, down) = (count.min(region.width()), count.min(region.height()));
    let (mut kept, mut vacated) = (region, region);
    let mut to = Position::new(region.left, region.top);
    match direction {
        Direction::Up => {
            kept.top += down;
            vacated.top = region.bottom - down;
        }
        Direction::Down => {
            kept.bottom -= down;
            to.row += down;
            vacated.bottom = to.row;
        }
        Direction::Left => {
            kept.left += across;
            vacated.left = region.right - across;
        }
        Direction::Right => {
            kept.right -= across;
            to.column += across;
            vacated.right = to.column;
        }
    }
    for step in 0..kept.height() {
        // Each row must be read before another lands on it.
        let step = if to.row > kept.top {
            kept.height() - 1 - step
        } else {
            step
        };
        copy_cells(
            surface,
            kept.top + step,
            kept.columns(),
            Position::new(to.column, to.row + step),
        );
    }
    blank(surface, vacated);
}
