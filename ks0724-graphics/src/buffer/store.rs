//! What drawing and planning need of a page buffer.

use core::ops::Range;

use crate::controller::instruction::{self, RING_LINES};

/// Where a display keeps its picture: an [`ExactBuffer`](crate::ExactBuffer), a
/// [`LeanBuffer`](crate::LeanBuffer), or a mutable reference to either.
///
/// This trait is sealed, and the items of its supertrait are not API. Generic code can ask for a
/// size: `B: Buffer<Module = Module<100, 9>>`.
pub trait Buffer: Store {
    /// The [`Module`](crate::module::Module) of this size.
    type Module;
}

impl<B: Buffer> Buffer for &mut B {
    type Module = B::Module;
}

/// Bytes in the layout of the controller's RAM, and a record of which have yet to be sent.
///
/// Pages and columns outside the buffer are ignored.
#[allow(unreachable_pub, reason = "seals `Buffer`")]
#[doc(hidden)]
pub trait Store {
    const WIDTH: u8;
    const PAGES: u8;
    /// The record is kept in groups of this many columns, and spans start on one.
    const GRAIN: u8;
    const HAS_ICON_ROW: bool = Self::PAGES == instruction::PAGES;
    const HEIGHT: u8 = if Self::HAS_ICON_ROW {
        RING_LINES + 1
    } else {
        Self::PAGES * 8
    };

    fn page(&self, page: usize) -> &[u8];

    /// Replaces each of some bytes of a page, from left to right.
    fn update(&mut self, page: usize, columns: Range<usize>, new: impl FnMut(u8) -> u8);

    /// The first run of columns worth sending that starts at `from` or later.
    fn next_span(&self, page: usize, from: usize) -> Option<Range<usize>>;

    /// Notes that every span of a page has been sent.
    fn mark_clean(&mut self, page: usize);

    /// Notes that the spans within some whole groups of columns have been sent.
    fn mark_sent(&mut self, page: usize, columns: Range<usize>);

    fn byte(&self, page: usize, column: usize) -> u8 {
        self.page(page).get(column).copied().unwrap_or(0)
    }
}

impl<S: Store> Store for &mut S {
    const WIDTH: u8 = S::WIDTH;
    const PAGES: u8 = S::PAGES;
    const GRAIN: u8 = S::GRAIN;

    fn page(&self, page: usize) -> &[u8] {
        S::page(self, page)
    }

    #[inline(always)]
    fn update(&mut self, page: usize, columns: Range<usize>, new: impl FnMut(u8) -> u8) {
        S::update(self, page, columns, new);
    }

    fn next_span(&self, page: usize, from: usize) -> Option<Range<usize>> {
        S::next_span(self, page, from)
    }

    fn mark_clean(&mut self, page: usize) {
        S::mark_clean(self, page);
    }

    fn mark_sent(&mut self, page: usize, columns: Range<usize>) {
        S::mark_sent(self, page, columns);
    }
}
