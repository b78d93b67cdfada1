//! Where the next character goes, and the wrapping and scrolling that take it there.

use core::num::NonZeroU8;
use core::ops::Range;

use crate::grid::{Erase, Position, Size, Surface};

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

/// A move that waits for more text, so that a full row or a last newline wastes no row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Deferred {
    Nothing,
    Wrap,
    Scroll,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    pub(crate) at: Position,
    pub(crate) deferred: Deferred,
    /// Where word wrap would break this row, when the blank cells do not show it: after a no-break
    /// space, or a space that was dropped at the right edge.
    pub(crate) break_at: Option<NonZeroU8>,
    pub(crate) long_lines: LongLines,
    /// The scroll region. An empty one means all rows.
    top: u8,
    bottom: u8,
}

impl Cursor {
    pub(crate) const fn new() -> Self {
        Self {
            at: Position::new(0, 0),
            deferred: Deferred::Nothing,
            break_at: None,
            long_lines: LongLines::Wrap,
            top: 0,
            bottom: 0,
        }
    }

    /// The rows that scroll: all of them if the chosen ones are not on the surface.
    #[inline(never)]
    pub(crate) fn region(&self, size: Size) -> Range<u8> {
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

    pub(crate) fn move_to(&mut self, size: Size, to: Position) {
        self.at = Position::new(
            to.column.min(size.columns.saturating_sub(1)),
            to.row.min(size.rows.saturating_sub(1)),
        );
        (self.deferred, self.break_at) = (Deferred::Nothing, None);
    }

    /// Moves within the row, which may be one that an owed scroll has yet to make.
    pub(crate) fn move_along(&mut self, size: Size, column: u8) {
        self.at.column = column.min(size.columns.saturating_sub(1));
        self.break_at = None;
        if self.deferred == Deferred::Wrap {
            self.deferred = Deferred::Nothing;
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

    /// Goes to the start of the next row. No scroll may be owed.
    #[inline(never)]
    pub(crate) fn new_line(&mut self, size: Size) {
        let next = self.at.row.wrapping_add(1);
        (self.at.column, self.deferred, self.break_at) = (0, Deferred::Nothing, None);
        if next == self.region(size).end {
            self.deferred = Deferred::Scroll;
        } else if next < size.rows {
            self.at.row = next;
        }
    }

    /// Makes the scroll that a newline on the last row left owing.
    pub(crate) fn settle(&mut self, surface: &mut (impl Erase + ?Sized)) {
        if self.deferred == Deferred::Scroll {
            self.deferred = Deferred::Nothing;
            surface.scroll_rows(self.region(surface.bounds()));
        }
    }

    /// Takes the cell for the next character, unless the line is cut.
    pub(crate) fn advance(&mut self, surface: &mut impl Surface) -> Option<Position> {
        let size = surface.size();
        if self.deferred == Deferred::Wrap {
            match self.long_lines {
                LongLines::Wrap => self.new_line(size),
                LongLines::Cut => return None,
            }
        }
        self.settle(surface);
        let at = self.at;
        self.pass(size, 1);
        (at.column < size.columns && at.row < size.rows).then_some(at)
    }

    /// Moves over `cells` that have been written. At the row's end it waits in the last of them.
    pub(crate) fn pass(&mut self, size: Size, cells: u8) {
        self.at.column = self.at.column.wrapping_add(cells);
        if self.at.column >= size.columns {
            (self.at.column, self.deferred) = (self.at.column.wrapping_sub(1), Deferred::Wrap);
        }
    }

    /// The cell that [`advance`](Self::advance) gave last, if the cursor has not moved since.
    pub(crate) fn previous(&self) -> Position {
        let back = u8::from(self.deferred != Deferred::Wrap);
        Position::new(self.at.column.saturating_sub(back), self.at.row)
    }
}
