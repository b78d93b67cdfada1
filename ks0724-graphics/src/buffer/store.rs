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
    /// Changes are recorded for groups of this many columns. A span starts where a group does.
    const GROUP_WIDTH: u8;
    const HAS_ICON_ROW: bool = Self::PAGES == instruction::PAGES;
    const HEIGHT: u8 = if Self::HAS_ICON_ROW {
        RING_LINES + 1
    } else {
        Self::PAGES * 8
    };

    fn page(&self, page: u8) -> &[u8];

    /// Replaces a byte with `byte & keep ^ flip`.
    fn put(&mut self, page: u8, column: u8, keep: u8, flip: u8);

    /// As [`put`](Self::put), for a run of columns.
    fn paint(&mut self, page: u8, columns: Range<u8>, keep: u8, flip: u8);

    /// From column `x` on, replaces each byte with `new(byte, dots)`, for the `dots` of `source`.
    fn merge(&mut self, page: u8, x: u8, source: &[u8], new: impl Fn(u8, u8) -> u8 + Copy);

    /// The first run of columns worth sending that starts at `from` or later.
    fn next_span(&self, page: u8, from: u8) -> Option<Range<u8>>;

    /// Notes that every span of a page has been sent.
    fn mark_clean(&mut self, page: u8);

    /// Notes that the spans within some whole groups of columns have been sent.
    fn mark_sent(&mut self, page: u8, columns: Range<u8>);

    fn byte(&self, page: u8, column: u8) -> u8 {
        self.page(page)
            .get(usize::from(column))
            .copied()
            .unwrap_or(0)
    }
}

impl<S: Store> Store for &mut S {
    const WIDTH: u8 = S::WIDTH;
    const PAGES: u8 = S::PAGES;
    const GROUP_WIDTH: u8 = S::GROUP_WIDTH;

    fn page(&self, page: u8) -> &[u8] {
        S::page(self, page)
    }

    #[inline(always)]
    fn put(&mut self, page: u8, column: u8, keep: u8, flip: u8) {
        S::put(self, page, column, keep, flip);
    }

    #[inline(always)]
    fn paint(&mut self, page: u8, columns: Range<u8>, keep: u8, flip: u8) {
        S::paint(self, page, columns, keep, flip);
    }

    #[inline(always)]
    fn merge(&mut self, page: u8, x: u8, source: &[u8], new: impl Fn(u8, u8) -> u8 + Copy) {
        S::merge(self, page, x, source, new);
    }

    fn next_span(&self, page: u8, from: u8) -> Option<Range<u8>> {
        S::next_span(self, page, from)
    }

    fn mark_clean(&mut self, page: u8) {
        S::mark_clean(self, page);
    }

    fn mark_sent(&mut self, page: u8, columns: Range<u8>) {
        S::mark_sent(self, page, columns);
    }
}
