//! The rows that have scrolled away.

use core::fmt;
use core::panic::RefUnwindSafe;

use super::row::Row;
use crate::controller::Lines;
use crate::module::any::Array;

/// A [`Ring`] of any size. Only a terminal that has one links its code.
pub(crate) trait Scrollback: Send + Sync + RefUnwindSafe {
    /// How many rows back the view is.
    fn view(&self) -> u16;

    fn set_view(&mut self, rows_back: u16);

    /// Keeps a row that is about to scroll away. A view into the past stays on the same text.
    fn push(&mut self, row: Row<'_>);

    /// What shows in `row` while the view fills `rows`: an old row, or else a live one's number.
    fn shown(&self, rows: Lines, row: u8) -> Result<Row<'_>, u8>;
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
    view: u16,
    rows: Rows,
}

impl<Rows: Array> Ring<Rows> {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self {
            len: 0,
            next: 0,
            view: 0,
            rows: Rows::INITIAL,
        }
    }
}

impl<Bytes: Array<Item = u8>, Rows: Array<Item = [Bytes; 2]>> Scrollback for Ring<Rows> {
    fn view(&self) -> u16 {
        self.view
    }

    fn set_view(&mut self, rows_back: u16) {
        self.view = rows_back.min(self.len);
    }

    fn push(&mut self, row: Row<'_>) {
        let rows = self.rows.as_mut();
        if usize::from(self.next) >= rows.len() {
            self.next = 0;
        }
        let Some([low, high]) = rows.get_mut(usize::from(self.next)) else {
            return;
        };
        for ((low, high), cell) in low.as_mut().iter_mut().zip(high.as_mut()).zip(row.iter()) {
            [*low, *high] = cell.lasting().to_bytes();
        }
        self.next += 1;
        self.len = self.len.max(self.next);
        if self.view > 0 {
            self.set_view(self.view + 1);
        }
    }

    fn shown(&self, rows: Lines, row: u8) -> Result<Row<'_>, u8> {
        if !rows.contains(row) {
            return Err(row);
        }
        let from_top = row - rows.0.trailing_zeros() as u8;
        let age @ 1.. = self.view.saturating_sub(from_top.into()) else {
            return Err(row - self.view as u8);
        };
        let index = (self.next.checked_sub(age)).unwrap_or(self.next + self.len - age);
        Ok(self
            .rows
            .as_ref()
            .get(usize::from(index))
            .map_or_else(Row::default, |[low, high]| Row {
                low: low.as_ref(),
                high: high.as_ref(),
            }))
    }
}
