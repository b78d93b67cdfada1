//! The rows that have scrolled away.

use super::cell::Cell;

/// The bookkeeping of a ring of rows, and how far back in it the view is.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scrollback {
    capacity: u16,
    len: u16,
    next: u16,
    view: u16,
}

impl Scrollback {
    pub(crate) const fn new(capacity: u16) -> Self {
        Self {
            capacity,
            len: 0,
            next: 0,
            view: 0,
        }
    }

    pub(crate) fn view(&self) -> u16 {
        self.view
    }

    pub(crate) fn set_view(&mut self, rows_back: u16) {
        self.view = rows_back.min(self.len);
    }

    /// Makes room for one more row and gives it. A view into the past stays on the same text.
    pub(crate) fn push<'a>(&mut self, ring: &'a mut [Cell], columns: u8) -> Option<&'a mut [Cell]> {
        let row = ring
            .get_mut(usize::from(self.next) * usize::from(columns)..)?
            .get_mut(..columns.into())?;
        self.next = if self.next + 1 == self.capacity {
            0
        } else {
            self.next + 1
        };
        self.len = self.capacity.min(self.len + 1);
        if self.view > 0 {
            self.set_view(self.view + 1);
        }
        Some(row)
    }

    /// Where in the ring the row is that scrolled away `age` rows ago, from 1.
    pub(crate) fn row_index(&self, age: u16) -> u16 {
        self.next
            .checked_sub(age)
            .unwrap_or(self.next + self.capacity - age)
    }
}
