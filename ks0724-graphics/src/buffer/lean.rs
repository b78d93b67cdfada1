//! The lean flush policy.

use core::{fmt, ops::Range};

use super::store::{Buffer, Store};
use crate::module::Module;

/// The page buffer for chips with 2 KiB of RAM: one byte for every eight dots, and four a page.
///
/// It notes which groups of four columns (eight, above a width of 128) drawing has changed, and a
/// flush sends those. It cannot tell that a dot was cleared and then lit again, so redraw only
/// what moves. The default size is the MI10065A-G's.
#[derive(Clone)]
pub struct LeanBuffer<const WIDTH: usize = 100, const PAGES: usize = 9> {
    drawn: [[u8; WIDTH]; PAGES],
    /// A bit for each group of columns, in bytes because 8-bit chips shift wide words slowly.
    changed: [[u8; 4]; PAGES],
}

impl<const WIDTH: usize, const PAGES: usize> LeanBuffer<WIDTH, PAGES> {
    const GROUP: usize = if WIDTH <= 128 { 4 } else { 8 };

    /// A blank buffer. It is all zeros, so in a `static` it takes no flash.
    #[must_use]
    pub const fn new() -> Self {
        Self {
            drawn: [[0; WIDTH]; PAGES],
            changed: [[0; 4]; PAGES],
        }
    }

    /// The byte and the bit of `changed` that stand for a column.
    const fn mark(column: usize) -> (usize, u8) {
        let group = column / Self::GROUP;
        (group / 8, 1 << (group % 8))
    }
}

impl<const WIDTH: usize, const PAGES: usize> Default for LeanBuffer<WIDTH, PAGES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const WIDTH: usize, const PAGES: usize> fmt::Debug for LeanBuffer<WIDTH, PAGES> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "LeanBuffer<{WIDTH}, {PAGES}>")
    }
}

impl<const WIDTH: usize, const PAGES: usize> Buffer for LeanBuffer<WIDTH, PAGES> {
    type Module = Module<WIDTH, PAGES>;
}

impl<const WIDTH: usize, const PAGES: usize> Store for LeanBuffer<WIDTH, PAGES> {
    const WIDTH: u8 = WIDTH as u8;
    const PAGES: u8 = PAGES as u8;
    const GRAIN: u8 = Self::GROUP as u8;

    fn page(&self, page: usize) -> &[u8] {
        self.drawn.get(page).map_or(&[], |bytes| bytes)
    }

    #[inline(always)]
    fn update(&mut self, page: usize, columns: Range<usize>, mut new: impl FnMut(u8) -> u8) {
        let (Some(bytes), Some(changed)) = (self.drawn.get_mut(page), self.changed.get_mut(page))
        else {
            return;
        };
        let bytes = bytes.get_mut(columns.clone()).unwrap_or_default();
        for (byte, column) in bytes.iter_mut().zip(columns) {
            let old = *byte;
            *byte = new(old);
            if *byte != old {
                let (index, bit) = Self::mark(column);
                if let Some(marks) = changed.get_mut(index) {
                    *marks |= bit;
                }
            }
        }
    }

    fn next_span(&self, page: usize, from: usize) -> Option<Range<usize>> {
        let changed = self.changed.get(page).filter(|marks| **marks != [0; 4])?;
        let is_changed = |column| {
            let (index, bit) = Self::mark(column);
            changed.get(index).is_some_and(|marks| marks & bit != 0)
        };
        let run_end = |mut column, state| {
            while column < WIDTH && is_changed(column) == state {
                column += Self::GROUP;
            }
            column
        };
        let start = run_end(from, false);
        (start < WIDTH).then(|| start..run_end(start, true).min(WIDTH))
    }

    fn mark_clean(&mut self, page: usize) {
        if let Some(changed) = self.changed.get_mut(page) {
            *changed = [0; 4];
        }
    }

    fn mark_sent(&mut self, page: usize, columns: Range<usize>) {
        let Some(changed) = self.changed.get_mut(page) else {
            return;
        };
        for group in columns.start / Self::GROUP..columns.end.div_ceil(Self::GROUP) {
            let (index, bit) = Self::mark(group * Self::GROUP);
            if let Some(marks) = changed.get_mut(index) {
                *marks &= !bit;
            }
        }
    }
}
