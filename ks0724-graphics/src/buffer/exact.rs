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
    dirty: [bool; PAGES],
}

impl<const WIDTH: usize, const PAGES: usize> ExactBuffer<WIDTH, PAGES> {
    /// A blank buffer. It is all zeros, so in a `static` it takes no flash.
    #[must_use]
    pub const fn new() -> Self {
        Self {
            drawn: [[0; WIDTH]; PAGES],
            sent: [[0; WIDTH]; PAGES],
            dirty: [false; PAGES],
        }
    }

    /// Marks a page as dirty, and gives it to draw on.
    #[inline(always)]
    fn page_mut(&mut self, page: u8) -> &mut [u8] {
        let page = usize::from(page);
        match (self.drawn.get_mut(page), self.dirty.get_mut(page)) {
            (Some(bytes), Some(dirty)) => {
                *dirty = true;
                bytes
            }
            _ => &mut [],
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
    const GROUP_WIDTH: u8 = 1;

    fn page(&self, page: u8) -> &[u8] {
        self.drawn.get(usize::from(page)).map_or(&[], |bytes| bytes)
    }

    #[inline(always)]
    fn put(&mut self, page: u8, column: u8, keep: u8, flip: u8) {
        if let Some(byte) = self.page_mut(page).get_mut(usize::from(column)) {
            *byte = *byte & keep ^ flip;
        }
    }

    #[inline(always)]
    fn paint(&mut self, page: u8, columns: Range<u8>, keep: u8, flip: u8) {
        let bytes = self
            .page_mut(page)
            .get_mut(columns.start.into()..columns.end.into());
        let bytes = bytes.unwrap_or_default();
        if keep == 0 {
            bytes.fill(flip);
        } else {
            bytes
                .iter_mut()
                .for_each(|byte| *byte = *byte & keep ^ flip);
        }
    }

    #[inline(always)]
    fn merge(&mut self, page: u8, x: u8, source: &[u8], new: impl Fn(u8, u8) -> u8 + Copy) {
        let bytes = self.page_mut(page).get_mut(x.into()..).unwrap_or_default();
        for (byte, &dots) in bytes.iter_mut().zip(source) {
            *byte = new(*byte, dots);
        }
    }

    fn next_span(&self, page: u8, from: u8) -> Option<Range<u8>> {
        let page = usize::from(page);
        if !*self.dirty.get(page)? {
            return None;
        }
        let (drawn, sent) = (self.drawn.get(page)?, self.sent.get(page)?);
        let differs = |column: usize| column < WIDTH && drawn.get(column) != sent.get(column);
        let mut start = usize::from(from);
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
        Some(start as u8..end as u8)
    }

    fn mark_clean(&mut self, page: u8) {
        let page = usize::from(page);
        if let (Some(dirty @ true), Some(drawn), Some(sent)) = (
            self.dirty.get_mut(page),
            self.drawn.get(page),
            self.sent.get_mut(page),
        ) {
            *dirty = false;
            // Two words at a time, because `memcpy` costs a Cortex-M0 over 300 bytes of flash.
            let (mut to, mut from) = (sent.chunks_exact_mut(8), drawn.chunks_exact(8));
            to.by_ref()
                .zip(from.by_ref())
                .for_each(|(to, from)| to.copy_from_slice(from));
            to.into_remainder().copy_from_slice(from.remainder());
        }
    }

    fn mark_sent(&mut self, page: u8, columns: Range<u8>) {
        let (page, columns) = (
            usize::from(page),
            usize::from(columns.start)..usize::from(columns.end),
        );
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
