//! The margins, and the cursor's moves within them.

use core::ops::Range;

use super::emulator::Emulator;
use super::state::{NO_MARGINS, Role};
use crate::grid::{Position, Region, Surface};

impl<S: Surface> Emulator<'_, S> {
    /// The cells that scroll. There is at least one.
    #[inline(never)]
    pub(super) fn margins(&self) -> Region {
        let rows = self.console.scroll_region(self.size);
        let sides = &self.state.side_margins;
        let right = sides.end.min(self.size.columns);
        let left = if sides.start < right { sides.start } else { 0 };
        Region::new(left..right, rows)
    }

    pub(super) fn has_side_margins(&self) -> bool {
        self.margins().width() < self.size.columns
    }

    pub(super) fn is_within_side_margins(&self) -> bool {
        let column = self.console.position().column;
        self.margins().columns().contains(&column)
    }

    /// The columns that the cursor can move to. A margin stops it only from the inside.
    #[inline(never)]
    pub(super) fn reachable_columns(&self) -> Range<u8> {
        let (column, Region { left, right, .. }) = (self.console.position().column, self.margins());
        let start = if column >= left { left } else { 0 };
        let end = if column < right {
            right
        } else {
            self.size.columns
        };
        start..end
    }

    /// Obeys `ESC [ first ; last r`.
    #[inline(always)]
    pub(super) fn choose_top_and_bottom(&mut self, first: u8, last: u8) {
        if let Some(rows) = between(first, last, self.size.rows) {
            self.set_top_and_bottom(rows);
            self.home();
        }
    }

    pub(super) fn set_top_and_bottom(&mut self, rows: Range<u8>) {
        self.apply_pending_scroll();
        self.console.cursor.set_region(rows);
    }

    /// Obeys `ESC [ first ; last s`.
    #[inline(always)]
    pub(super) fn choose_side_margins(&mut self, first: u8, last: u8) {
        if let Some(columns) = between(first, last, self.size.columns) {
            self.state.side_margins = columns;
            self.home();
        }
    }

    pub(super) fn remove_margins(&mut self) {
        if self.margins().height() < self.size.rows {
            self.apply_pending_scroll();
        }
        self.console.cursor.set_region(NO_MARGINS);
        self.state.side_margins = NO_MARGINS;
    }

    #[inline(never)]
    pub(super) fn home(&mut self) {
        self.apply_pending_scroll();
        let Region { left, top, .. } = if self.state.pen.is_origin_mode {
            self.margins()
        } else {
            Region::ALL
        };
        self.console
            .set_position(self.size, Position::new(left, top));
    }

    /// Obeys a sequence that names a row, a column or both.
    pub(super) fn address(&mut self, byte: u8) {
        if !self.state.pen.is_origin_mode {
            return self.delegate_to_console(byte);
        }
        self.apply_pending_scroll();
        self.delegate_to_console(byte);
        let (margins, at) = (self.margins(), self.console.position());
        let within = |offset: u8, all: Range<u8>| {
            let last = all.end.saturating_sub(1);
            all.start.saturating_add(offset).min(last)
        };
        if byte != b'd' {
            self.move_to_column(within(at.column, margins.columns()));
        }
        if !matches!(byte, b'G' | b'`') {
            self.console
                .cursor
                .move_to_row(within(at.row, margins.rows()));
        }
    }

    #[inline(never)]
    pub(super) fn move_to_column(&mut self, column: u8) {
        self.console.previous = None;
        self.console.cursor.move_to_column(self.size, column);
    }

    pub(super) fn carriage_return(&mut self) {
        self.move_to_column(self.reachable_columns().start);
    }

    /// As in tmux, a tty's cursor is past the last cell of a full row, not in it. So erasing from
    /// there, or backspacing over a character, loses no other.
    pub(super) fn is_past_the_edge(&self) -> bool {
        self.state.role == Role::Tty && self.is_wrap_pending()
    }

    /// As in xterm, a logger's cursor is in the last cell of a full row, and acts from there.
    pub(super) fn stay_in_last_cell(&mut self) {
        if self.state.role == Role::Logger {
            self.console.cursor.cancel_wrap();
        }
    }

    pub(super) fn move_left(&mut self, count: u8) {
        let count = count.saturating_sub(self.is_past_the_edge().into());
        let column = self.console.position().column.saturating_sub(count);
        self.move_to_column(column.max(self.reachable_columns().start));
    }

    #[inline(always)]
    pub(super) fn move_right(&mut self, count: u8) {
        let column = self.console.position().column.saturating_add(count);
        self.move_to_column(column.min(self.reachable_columns().end.saturating_sub(1)));
    }

    pub(super) fn tab_forward(&mut self, mut count: u8) {
        if self.is_wrap_pending() {
            return;
        }
        let (mut column, last) = (
            self.console.position().column,
            self.reachable_columns().end - 1,
        );
        while count > 0 && column < last {
            column += 1;
            count -= u8::from(self.state.tab_stops.contains(column));
        }
        self.move_to_column(column);
    }

    #[inline(always)]
    pub(super) fn tab_back(&mut self, mut count: u8) {
        let (mut column, first) = (
            self.console.position().column,
            self.reachable_columns().start,
        );
        while count > 0 && column > first {
            column -= 1;
            count -= u8::from(self.state.tab_stops.contains(column));
        }
        self.move_to_column(column);
    }

    /// Moves down a row, or scrolls at the bottom margin.
    #[inline(never)]
    pub(super) fn index(&mut self) {
        self.apply_pending_scroll();
        self.stay_in_last_cell();
        if self.console.position().row + 1 != self.margins().bottom {
            let row = self.console.cursor.row_below(self.size, 1);
            self.console.cursor.move_to_row(row);
        } else if self.is_within_side_margins() {
            self.scroll_up(1);
        }
    }

    /// Moves up a row, or scrolls back at the top margin.
    pub(super) fn reverse_index(&mut self) {
        self.apply_pending_scroll();
        self.stay_in_last_cell();
        if self.console.position().row != self.margins().top {
            let row = self.console.cursor.row_above(self.size, 1);
            self.console.cursor.move_to_row(row);
        } else if self.is_within_side_margins() {
            self.scroll_down(1);
        }
    }

    pub(super) fn next_line(&mut self) {
        self.carriage_return();
        self.index();
    }

    pub(super) fn save_cursor(&mut self) {
        self.console.save_packed();
        self.state.saved_pen = self.state.pen;
    }

    pub(super) fn restore_cursor(&mut self) {
        self.console.restore_packed(self.surface);
        self.state.pen = self.state.saved_pen;
        // The console has saved only that the row was full.
        if self.is_wrap_pending() {
            self.console.cursor.wrap_after(self.margins().right - 1);
        }
    }
}

/// The cells from `first` to `last` of `all`, counted from 1, where 0 is the edge. Margins must
/// hold two at least.
fn between(first: u8, last: u8, all: u8) -> Option<Range<u8>> {
    let end = if last == 0 { all } else { last.min(all) };
    (first.max(1) < end).then(|| first.saturating_sub(1)..end)
}
