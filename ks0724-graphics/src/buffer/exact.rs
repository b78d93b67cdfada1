//! The exact flush policy.

use core::{fmt, ops::Range};

use super::store::{Buffer, Store};
use crate::controller::instruction::JUMP_COST;
use crate::module::Module;

/// The default page buffer. It keeps a copy of what was sent, so a flush sends only the bytes
/// that differ, even after clearing and redrawing everything.
///
/// It takes two bytes of RAM for every eight dots. The default size is the MI10065A-G's.
#[derive(Clone)]
#[repr(C, align(4))] // Lets 32-bit chips compare and copy a word at a time.
pub struct ExactBuffer<const WIDTH: usize = 100, const PAGES: usize = 9> {
    drawn: [[u8; WIDTH]; PAGES],
    sent: [[u8; WIDTH]; PAGES],
    /// Spares a flush from comparing the pages that nothing was drawn on.
    touched: [bool; PAGES],
}

impl<const WIDTH: usize, const PAGES: usize> ExactBuffer<WIDTH, PAGES> {
    /// A blank buffer. It is all zeros, so in a `static` it takes no flash.
    #[must_use]
    pub const fn new() -> Self {
        Self {
            drawn: [[0; WIDTH]; PAGES],
            sent: [[0; WIDTH]; PAGES],
            touched: [false; PAGES],
        }
    }
}

impl<const WIDTH: usize, const PAGES: usize> Default for ExactBuffer<WIDTH, PAGES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const WIDTH: usize, const PAGES: usize> fmt::Debug for ExactBuffer<WIDTH, PAGES> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ExactBuffer<{WIDTH}, {PAGES}>")
    }
}

impl<const WIDTH: usize, const PAGES: usize> Buffer for ExactBuffer<WIDTH, PAGES> {
    type Module = Module<WIDTH, PAGES>;
}

impl<const WIDTH: usize, const PAGES: usize> Store for ExactBuffer<WIDTH, PAGES> {
    const WIDTH: u8 = WIDTH as u8;
    const PAGES: u8 = PAGES as u8;
    const GRAIN: u8 = 1;

    fn page(&self, page: usize) -> &[u8] {
        self.drawn.get(page).map_or(&[], |bytes| bytes)
    }

    #[inline(always)]
    fn update(&mut self, page: usize, columns: Range<usize>, mut new: impl FnMut(u8) -> u8) {
        if let (Some(bytes), Some(touched)) = (self.drawn.get_mut(page), self.touched.get_mut(page))
        {
            *touched = true;
            for byte in bytes.get_mut(columns).unwrap_or_default() {
                *byte = new(*byte);
            }
        }
    }

    fn next_span(&self, page: usize, from: usize) -> Option<Range<usize>> {
        if !*self.touched.get(page)? {
            return None;
        }
        let (drawn, sent) = (self.drawn.get(page)?, self.sent.get(page)?);
        let differs = |column: usize| column < WIDTH && drawn.get(column) != sent.get(column);
        let mut start = from;
        loop {
            if start % 4 == 0 {
                while word(drawn, start).is_some_and(|dots| Some(dots) == word(sent, start)) {
                    start += 4;
                }
            }
            if start >= WIDTH {
                return None;
            }
            if differs(start) {
                break;
            }
            start += 1;
        }
        // A gap no longer than a jump is cheaper to send than to skip. Looking across it from the
        // far side means that a long change is read at every third byte only.
        let mut end = start + 1;
        let mut probe = end + JUMP_COST;
        while probe >= end {
            while differs(probe) {
                end = probe + 1;
                probe = end + JUMP_COST;
            }
            probe -= 1;
        }
        Some(start..end)
    }

    fn mark_clean(&mut self, page: usize) {
        if let (Some(touched @ true), Some(drawn), Some(sent)) = (
            self.touched.get_mut(page),
            self.drawn.get(page),
            self.sent.get_mut(page),
        ) {
            *touched = false;
            // Two words at a time, because `memcpy` costs a Cortex-M0 over 300 bytes of flash.
            let (mut to, mut from) = (sent.chunks_exact_mut(8), drawn.chunks_exact(8));
            to.by_ref()
                .zip(from.by_ref())
                .for_each(|(to, from)| to.copy_from_slice(from));
            to.into_remainder().copy_from_slice(from.remainder());
        }
    }

    fn mark_sent(&mut self, page: usize, columns: Range<usize>) {
        let drawn = self
            .drawn
            .get(page)
            .and_then(|page| page.get(columns.clone()));
        let sent = self
            .sent
            .get_mut(page)
            .and_then(|page| page.get_mut(columns));
        if let (Some(drawn), Some(sent)) = (drawn, sent) {
            sent.iter_mut()
                .zip(drawn)
                .for_each(|(to, from)| *to = *from);
        }
    }
}

#[inline(always)]
fn word(bytes: &[u8], at: usize) -> Option<u32> {
    Some(u32::from_ne_bytes(*bytes.get(at..)?.first_chunk()?))
}
