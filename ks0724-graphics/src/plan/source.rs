//! Where a flush gets its dots.

use core::ops::Range;

use crate::buffer::{Buffer, Store};

/// Pages of dots, and a record of which have yet to be sent: a [`Buffer`], or the compact terminal's
/// characters. A span is counted in the source's own units, which are columns or cells.
pub(crate) trait Source {
    const PAGES: u8;
    /// The units in a page.
    const LEN: u8;
    /// The columns from one unit to the next.
    const STRIDE: u8;

    /// The first span worth sending that starts at `from` or later.
    fn next_span(&self, page: u8, from: u8) -> Option<Range<u8>>;

    /// The first dots of a span and, unless they are all of it, where the rest starts.
    fn dots(&mut self, page: u8, span: Range<u8>) -> (&[u8], Option<u8>);

    /// Notes that every span of a page has been sent.
    fn mark_clean(&mut self, page: u8);
}

impl<B: Buffer> Source for B {
    const PAGES: u8 = <B as Store>::PAGES;
    const LEN: u8 = B::WIDTH;
    const STRIDE: u8 = 1;

    #[inline(always)]
    fn next_span(&self, page: u8, from: u8) -> Option<Range<u8>> {
        Store::next_span(self, page, from)
    }

    #[inline(always)]
    fn dots(&mut self, page: u8, span: Range<u8>) -> (&[u8], Option<u8>) {
        let dots = B::page(self, page).get(span.start.into()..span.end.into());
        (dots.unwrap_or_default(), None)
    }

    #[inline(always)]
    fn mark_clean(&mut self, page: u8) {
        Store::mark_clean(self, page);
    }
}
