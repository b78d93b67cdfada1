//! The exact flush policy.

use core::{fmt, ops::Range};

use super::store::Store;
use crate::controller::JUMP_COST;
use crate::panel::Module;

/// The default page buffer. It keeps a copy of what was sent, so a flush sends only the bytes
/// that differ, even after clearing and redrawing everything.
///
/// It takes two bytes of RAM for every eight dots. The default size is the MI10065A-G's.
#[derive(Clone)]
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

impl<const WIDTH: usize, const PAGES: usize> Store for ExactBuffer<WIDTH, PAGES> {
    type Module = Module<WIDTH, PAGES>;
    const WIDTH: u8 = WIDTH as u8;
    const PAGES: u8 = PAGES as u8;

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
        let differs = |column: &usize| drawn.get(*column) != sent.get(*column);
        let start = (from..WIDTH).find(differs)?;
        // A gap no longer than a jump is cheaper to send than to skip. Looking across it from the
        // far side means that a long change is read at every third byte only.
        let mut end = start + 1;
        while let Some(last) = (end..WIDTH.min(end + JUMP_COST + 1)).rfind(differs) {
            end = last + 1;
        }
        Some(start..end)
    }

    fn take_span(&mut self, page: usize, span: Range<usize>) -> &[u8] {
        let (Some(drawn), Some(sent)) = (self.drawn.get(page), self.sent.get_mut(page)) else {
            return &[];
        };
        let drawn = drawn.get(span.clone()).unwrap_or_default();
        for (sent, drawn) in sent.get_mut(span).unwrap_or_default().iter_mut().zip(drawn) {
            *sent = *drawn;
        }
        drawn
    }

    fn mark_clean(&mut self, page: usize) {
        if let Some(touched) = self.touched.get_mut(page) {
            *touched = false;
        }
    }
}
