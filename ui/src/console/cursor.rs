//! Where the next character goes, and the wrapping and scrolling that take it there.

use core::num::NonZeroU8;
use core::ops::Range;

use crate::grid::{DynSurface, Position, Size, Surface};
use crate::layout::TAB_STOP;

pub(crate) const BACKSPACE: u8 = 0x08;

/// What becomes of text that passes the right edge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LongLines {
    /// It goes on in the next row.
    #[default]
    Wrap,
    /// It is dropped, up to the next line.
    Cut,
}

/// A move that is put off until there is more to show, so that no row is left empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pending {
    Nothing,
    /// The row is full, and the cursor waits in its last cell.
    Wrap,
    /// A newline has ended the last row. The cursor counts as being in the blank row that the scroll
    /// will bring.
    Scroll,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    pub(super) at: Position,
    pub(super) pending: Pending,
    /// Where word wrap would break this row, when the blank cells do not show it: after a no-break
    /// space, or a space that was dropped at the right edge.
    pub(super) break_at: Option<NonZeroU8>,
    pub(super) long_lines: LongLines,
    /// The scroll region. An empty one means all rows.
    top: u8,
    bottom: u8,
}

impl Cursor {
    pub(super) const fn new() -> Self {
        Self {
            at: Position::new(0, 0),
            pending: Pending::Nothing,
            break_at: None,
            long_lines: LongLines::Wrap,
            top: 0,
            bottom: 0,
        }
    }

    pub(crate) fn pending(&self) -> Pending {
        self.pending
    }

    pub(crate) fn long_lines(&self) -> LongLines {
        self.long_lines
    }

    /// The rows that scroll: all of them if the chosen ones are not on the surface.
    #[inline]
    pub(super) fn region(&self, size: Size) -> Range<u8> {
        let bottom = self.bottom.min(size.rows);
        if self.top < bottom {
            self.top..bottom
        } else {
            0..size.rows
        }
    }

    pub(crate) fn set_region(&mut self, rows: Range<u8>) {
        (self.top, self.bottom) = (rows.start, rows.end);
    }

    /// Moves anywhere, and drops a pending wrap or scroll.
    pub(super) fn move_to(&mut self, size: Size, to: Position) {
        self.at = Position::new(
            to.column.min(size.columns.saturating_sub(1)),
            to.row.min(size.rows.saturating_sub(1)),
        );
        self.pending = Pending::Nothing;
        self.break_at = None;
    }

    /// Moves within the row. A pending scroll stays pending.
    pub(crate) fn move_to_column(&mut self, size: Size, column: u8) {
        self.at.column = column.min(size.columns.saturating_sub(1));
        self.break_at = None;
        self.cancel_wrap();
    }

    /// Obeys a carriage return, a backspace or a tab, and ignores any other control.
    #[inline]
    pub(super) fn move_in_row(&mut self, size: Size, control: u8) {
        let (column, last) = (self.at.column, size.columns.saturating_sub(1));
        self.at.column = match control {
            b'\r' => 0,
            BACKSPACE => column.saturating_sub(1),
            b'\t' if self.pending == Pending::Wrap => return,
            b'\t' if column | (TAB_STOP - 1) < last => (column | (TAB_STOP - 1)) + 1,
            b'\t' => last,
            _ => return,
        };
        self.break_at = None;
        self.cancel_wrap();
    }

    /// Moves to the top left of the scroll region, and drops a pending wrap or scroll.
    #[inline(always)]
    pub(super) fn home(&mut self, size: Size) {
        self.at.row = self.region(size).start;
        self.at.column = 0;
        self.pending = Pending::Nothing;
        self.break_at = None;
    }

    /// Moves to another row of the surface. No scroll may be pending, and a wrap stays pending.
    pub(crate) fn move_to_row(&mut self, row: u8) {
        self.at.row = row;
    }

    /// Treats the row as full, with `column` as its last cell. No scroll may be pending.
    pub(crate) fn wrap_after(&mut self, column: u8) {
        self.at.column = column;
        self.pending = Pending::Wrap;
    }

    /// Lets the next character overwrite the last cell of a full row.
    pub(crate) fn cancel_wrap(&mut self) {
        if self.pending == Pending::Wrap {
            self.pending = Pending::Nothing;
        }
    }

    /// The row `count` up. As in xterm, the region's top stops a cursor that is not above it.
    pub(crate) fn row_above(&self, size: Size, count: u8) -> u8 {
        let top = self.region(size).start;
        let limit = if self.at.row >= top { top } else { 0 };
        self.at.row.saturating_sub(count).max(limit)
    }

    /// The row `count` down, stopped likewise by the region's bottom.
    pub(crate) fn row_below(&self, size: Size, count: u8) -> u8 {
        let bottom = self.region(size).end;
        let limit = if self.at.row < bottom {
            bottom
        } else {
            size.rows
        };
        self.at
            .row
            .saturating_add(count)
            .min(limit.saturating_sub(1))
    }

    /// Goes to the start of the next row. No scroll may be pending.
    #[inline(never)]
    pub(super) fn new_line(&mut self, size: Size) {
        let next = self.at.row.wrapping_add(1);
        self.at.column = 0;
        self.pending = Pending::Nothing;
        self.break_at = None;
        if next == self.region(size).end {
            self.pending = Pending::Scroll;
        } else if next < size.rows {
            self.at.row = next;
        }
    }

    pub(crate) fn apply_pending_scroll(&mut self, surface: &mut (impl DynSurface + ?Sized)) {
        if self.pending == Pending::Scroll {
            self.pending = Pending::Nothing;
            surface.scroll_rows(self.region(surface.bounds()));
        }
    }

    /// Goes on from a full row, and tells whether there is now a cell. A line that is cut has none.
    #[inline(always)]
    pub(super) fn wrap_if_due(&mut self, size: Size) -> bool {
        if self.pending == Pending::Wrap {
            match self.long_lines {
                LongLines::Wrap => self.new_line(size),
                LongLines::Cut => return false,
            }
        }
        true
    }

    /// Wraps or scrolls if need be, moves over one cell and gives it.
    pub(super) fn take_cell(&mut self, surface: &mut impl Surface) -> Option<Position> {
        let size = surface.size();
        if !self.wrap_if_due(size) {
            return None;
        }
        self.apply_pending_scroll(surface);
        let at = self.at;
        self.advance(size, 1);
        (at.column < size.columns && at.row < size.rows).then_some(at)
    }

    /// Moves over `cells` that have been written.
    pub(super) fn advance(&mut self, size: Size, cells: u8) {
        self.at.column = self.at.column.wrapping_add(cells);
        if self.at.column >= size.columns {
            self.wrap_after(self.at.column.wrapping_sub(1));
        }
    }

    /// The cell that was written last, if the cursor has not moved since.
    pub(super) fn previous_cell(&self) -> Position {
        let back = u8::from(self.pending != Pending::Wrap);
        Position::new(self.at.column.saturating_sub(back), self.at.row)
    }
}
