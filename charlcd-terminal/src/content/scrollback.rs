//! The rows that have scrolled away.

use super::cell::Cell;

/// The bookkeeping of a ring of rows, and how far back in it the view is.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scrollback {
    len: u16,
    /// Where the next row goes. While this is below `len`, the oldest row is there.
    next: u16,
    view: u16,
}

impl Scrollback {
    pub(crate) const EMPTY: Self = Self {
        len: 0,
        next: 0,
        view: 0,
    };

    pub(crate) fn view(&self) -> u16 {
        self.view
    }

    pub(crate) fn set_view(&mut self, rows_back: u16) {
        self.view = rows_back.min(self.len);
    }

    /// Makes room for one more row and gives it. A view into the past stays on the same text.
    pub(crate) fn push<'a>(&mut self, ring: &'a mut [Cell], columns: u8) -> Option<&'a mut [Cell]> {
        if start(self.next, columns) >= ring.len() {
            self.next = 0;
        }
        let row = ring
            .get_mut(start(self.next, columns)..)?
            .get_mut(..columns.into())?;
        self.next += 1;
        self.len = self.len.max(self.next);
        if self.view > 0 {
            self.set_view(self.view + 1);
        }
        Some(row)
    }

    /// The row that scrolled away `age` rows ago, from 1.
    pub(crate) fn row<'a>(&self, ring: &'a [Cell], columns: u8, age: u16) -> Option<&'a [Cell]> {
        let index = self
            .next
            .checked_sub(age)
            .unwrap_or(self.next + self.len - age);
        ring.get(start(index, columns)..)?.get(..columns.into())
    }
}

fn start(index: u16, columns: u8) -> usize {
    usize::from(index) * usize::from(columns)
}
