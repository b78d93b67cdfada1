//! The rows that have scrolled away, kept as dots.
//!
//! The picture is the only record of the live rows, so old rows are shown by swapping them into it
//! for the flush. They are swapped back before anything is drawn.

use core::ops::Range;

use super::cells::{Cells, one};
use super::dots::strips;
use crate::buffer::Buffer;
use crate::controller::instruction::COLUMNS;
use crate::picture::Stencil;

/// Room for at least `LINES` old rows of a font that is at most eight dots high.
///
/// [`Terminal::with_scrollback`](super::Terminal::with_scrollback) adds it to a terminal's type.
#[derive(Debug)]
pub struct Scrollback<const LINES: usize> {
    ring: Ring,
    lines: [[u8; COLUMNS as usize]; LINES],
}

impl<const LINES: usize> Scrollback<LINES> {
    pub(super) const EMPTY: Self = Self {
        ring: Ring::EMPTY,
        lines: [[0; COLUMNS as usize]; LINES],
    };
}

/// What a terminal keeps of old rows: a [`Scrollback`], or nothing for `()`.
pub trait History: sealed::Sealed {}

pub(super) mod sealed {
    pub trait Sealed {
        fn scrollback<B: crate::Buffer>(&mut self) -> Option<super::ScrollbackRef<'_, B>>;
    }
}

impl History for () {}

impl sealed::Sealed for () {
    #[inline(always)]
    fn scrollback<B: Buffer>(&mut self) -> Option<ScrollbackRef<'_, B>> {
        None
    }
}

impl<const LINES: usize> History for Scrollback<LINES> {}

impl<const LINES: usize> sealed::Sealed for Scrollback<LINES> {
    fn scrollback<B: Buffer>(&mut self) -> Option<ScrollbackRef<'_, B>> {
        Some(ScrollbackRef {
            ring: &mut self.ring,
            bytes: self.lines.as_flattened_mut(),
            push: push::<B>,
        })
    }
}

#[derive(Debug)]
pub(super) struct Ring {
    /// The bytes in a row. A rotation changes that, and makes the old rows useless.
    stride: usize,
    len: u16,
    /// Where the next row goes. While this is below `len`, the oldest row is there.
    next: u16,
    rows_back: u16,
    /// The rows of the picture that are swapped with old ones just now.
    swapped: Range<u8>,
}

impl Ring {
    const EMPTY: Self = Self {
        stride: 0,
        len: 0,
        next: 0,
        rows_back: 0,
        swapped: 0..0,
    };
}

/// A [`Scrollback`] of any size.
#[derive(Debug)]
#[doc(hidden)]
pub struct ScrollbackRef<'a, B> {
    ring: &'a mut Ring,
    bytes: &'a mut [u8],
    /// By pointer, so that only a terminal with scrollback links it.
    pub(super) push: fn(&mut Cells<'_, B>, u8),
}

impl<B: Buffer> ScrollbackRef<'_, B> {
    pub(super) fn rows_back(&self) -> u16 {
        self.ring.rows_back
    }

    pub(super) fn set_rows_back(&mut self, rows_back: u16) {
        self.ring.rows_back = rows_back.min(self.ring.len);
    }

    /// Forgets the rows if they were kept at another size.
    fn fit(&mut self, cells: &Cells<'_, B>) {
        let stride = cells.xs.len() * usize::from(cells.font.height.div_ceil(8));
        if self.ring.stride != stride {
            *self.ring = Ring {
                stride,
                ..Ring::EMPTY
            };
        }
    }

    fn row(&mut self, index: u16) -> &mut [u8] {
        let start = usize::from(index) * self.ring.stride;
        self.bytes
            .get_mut(start..start + self.ring.stride)
            .unwrap_or_default()
    }

    /// Swaps the old rows that are in view into `rows`, the scroll region.
    pub(super) fn show(&mut self, cells: &mut Cells<'_, B>, rows: Range<u8>) {
        if self.ring.swapped.is_empty() {
            self.fit(cells);
            self.ring.swapped = if self.ring.rows_back > 0 { rows } else { 0..0 };
            self.ring
                .swapped
                .clone()
                .for_each(|row| self.swap(cells, row));
        }
    }

    /// Gives the picture its live rows back.
    pub(super) fn hide(&mut self, cells: &mut Cells<'_, B>) {
        self.ring
            .swapped
            .clone()
            .rev()
            .for_each(|row| self.swap(cells, row));
        self.ring.swapped = 0..0;
    }

    /// Swaps `row` of the picture with the row of the ring that should show there. Below the old
    /// rows come the live ones, which the swaps above have just put in the ring.
    fn swap(&mut self, cells: &mut Cells<'_, B>, row: u8) {
        let Ring {
            len,
            next,
            rows_back,
            ..
        } = *self.ring;
        let age = rows_back
            - u16::from(row - self.ring.swapped.start)
                .checked_rem(rows_back)
                .unwrap_or(0);
        let mut kept = self
            .row(
                next.checked_sub(age)
                    .unwrap_or(next.wrapping_sub(age).wrapping_add(len)),
            )
            .iter_mut();
        for ys in strips(cells.ys_of(one(row))) {
            for (x, byte) in cells.xs.clone().zip(&mut kept) {
                let old = [*byte];
                cells
                    .picture
                    .read_strip(x, ys.clone(), core::slice::from_mut(byte));
                cells
                    .picture
                    .put_strip(x, ys.clone(), &old, 0, Stencil::COPY);
            }
        }
    }
}

/// Keeps a row that is about to scroll away. A view that is paged back stays on the same text.
fn push<B: Buffer>(cells: &mut Cells<'_, B>, row: u8) {
    let Some(mut scrollback) = cells.scrollback.take() else {
        return;
    };
    scrollback.fit(cells);
    if scrollback.row(scrollback.ring.next).is_empty() || scrollback.ring.next == u16::MAX {
        scrollback.ring.next = 0;
    }
    let mut kept = scrollback.row(scrollback.ring.next);
    let has_room = !kept.is_empty();
    for ys in strips(cells.ys_of(one(row))) {
        let (strip, rest) = core::mem::take(&mut kept)
            .split_at_mut_checked(cells.xs.len())
            .unwrap_or_default();
        cells.picture.read_strip(cells.xs.start, ys, strip);
        kept = rest;
    }
    scrollback.ring.next += u16::from(has_room);
    scrollback.ring.len = scrollback.ring.len.max(scrollback.ring.next);
    if scrollback.rows_back() > 0 {
        scrollback.set_rows_back(scrollback.rows_back().saturating_add(1));
    }
    cells.scrollback = Some(scrollback);
}
