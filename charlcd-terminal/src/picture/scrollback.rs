//! The rows that have scrolled away.

use core::fmt;
use core::panic::RefUnwindSafe;

use super::{Grid, Row};
use crate::controller::Lines;
use crate::module::any::Array;

/// A [`Ring`] of any size. Only a terminal that has one links its code.
pub(crate) trait Scrollback: Send + Sync + RefUnwindSafe {
    /// How far the user has paged back.
    fn rows_back(&self) -> u16;

    fn set_rows_back(&mut self, rows_back: u16);

    /// Keeps a row that is about to scroll away. A view that is paged back stays on the same text.
    fn push(&mut self, grid: &Grid<'_>, row: u8);

    /// What shows in `row`, where `rows` is the scroll region.
    fn row<'a>(&'a self, grid: &'a Grid<'_>, rows: Lines, row: u8) -> Row<'a>;
}

impl fmt::Debug for dyn Scrollback {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scrollback").finish_non_exhaustive()
    }
}

#[derive(Debug)]
pub(crate) struct Ring<Rows> {
    len: u16,
    /// Where the next row goes. While this is below `len`, the oldest row is there.
    next: u16,
    rows_back: u16,
    rows: Rows,
}

impl<Rows: Array> Ring<Rows> {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self {
            len: 0,
            next: 0,
            rows_back: 0,
            rows: Rows::INITIAL,
        }
    }
}

impl<Bytes: Array<Item = u8>, Rows: Array<Item = [Bytes; 2]>> Scrollback for Ring<Rows> {
    fn rows_back(&self) -> u16 {
        self.rows_back
    }

    fn set_rows_back(&mut self, rows_back: u16) {
        self.rows_back = rows_back.min(self.len);
    }

    fn push(&mut self, grid: &Grid<'_>, row: u8) {
        let (rows, row) = (self.rows.as_mut(), grid.row(row));
        if usize::from(self.next) >= rows.len() {
            self.next = 0;
        }
        let Some([low, high]) = rows.get_mut(usize::from(self.next)) else {
            return;
        };
        for ((low, high), cell) in low.as_mut().iter_mut().zip(high.as_mut()).zip(row.iter()) {
            [*low, *high] = cell.without_tile().to_bytes();
        }
        self.next += 1;
        self.len = self.len.max(self.next);
        if self.rows_back > 0 {
            self.set_rows_back(self.rows_back + 1);
        }
    }

    fn row<'a>(&'a self, grid: &'a Grid<'_>, rows: Lines, row: u8) -> Row<'a> {
        if !rows.contains(row) {
            return grid.row(row);
        }
        let from_top = row - rows.0.trailing_zeros() as u8;
        // The row that scrolled away last has the age 1.
        let age @ 1.. = self.rows_back.saturating_sub(from_top.into()) else {
            return grid.row(row - self.rows_back as u8);
        };
        let index = (self.next.checked_sub(age)).unwrap_or(self.next + self.len - age);
        let Some([low, high]) = self.rows.as_ref().get(usize::from(index)) else {
            return Row::default();
        };
        let (low, high) = (low.as_ref(), high.as_ref());
        Row { low, high }
    }
}
