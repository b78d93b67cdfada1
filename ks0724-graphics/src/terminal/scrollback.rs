//! The rows that have scrolled away, kept as dots.
//!
//! The picture is the only record of the live rows, so a view into the past is made by swapping rows
//! between the two for the flush, and swapping them back before anything is drawn.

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
        fn past<B: crate::Buffer>(&mut self) -> Option<super::Past<'_, B>>;
    }
}

impl History for () {}

impl sealed::Sealed for () {
    #[inline(always)]
    fn past<B: Buffer>(&mut self) -> Option<Past<'_, B>> {
        None
    }
}

impl<const LINES: usize> History for Scrollback<LINES> {}

impl<const LINES: usize> sealed::Sealed for Scrollback<LINES> {
    fn past<B: Buffer>(&mut self) -> Option<Past<'_, B>> {
        Some(Past {
            ring: &mut self.ring,
            bytes: self.lines.as_flattened_mut(),
            keep: keep::<B>,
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
    view: u16,
    /// The rows of the picture that are swapped with old ones just now.
    swapped: Range<u8>,
}

impl Ring {
    const EMPTY: Self = Self {
        stride: 0,
        len: 0,
        next: 0,
        view: 0,
        swapped: 0..0,
    };
}

/// A [`Scrollback`] of any size.
#[derive(Debug)]
#[doc(hidden)]
pub struct Past<'a, B> {
    ring: &'a mut Ring,
    bytes: &'a mut [u8],
    /// By pointer, so that only a terminal with scrollback links it.
    pub(super) keep: fn(&mut Cells<'_, B>, u8),
}

impl<B: Buffer> Past<'_, B> {
    pub(super) fn view(&self) -> u16 {
        self.ring.view
    }

    pub(super) fn set_view(&mut self, rows_back: u16) {
        self.ring.view = rows_back.min(self.ring.len);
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

    /// Shows the view in `rows`.
    pub(super) fn show(&mut self, cells: &mut Cells<'_, B>, rows: Range<u8>) {
        if self.ring.swapped.is_empty() {
            self.fit(cells);
            self.ring.swapped = if self.ring.view > 0 { rows } else { 0..0 };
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

    /// Once the old rows in view are used up, their places hold the live rows that come next.
    fn swap(&mut self, cells: &mut Cells<'_, B>, row: u8) {
        let Ring {
            len, next, view, ..
        } = *self.ring;
        let age = view
            - u16::from(row - self.ring.swapped.start)
                .checked_rem(view)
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

/// Keeps a row that is about to scroll away. A view into the past stays on the same text.
fn keep<B: Buffer>(cells: &mut Cells<'_, B>, row: u8) {
    let Some(mut past) = cells.past.take() else {
        return;
    };
    past.fit(cells);
    if past.row(past.ring.next).is_empty() || past.ring.next == u16::MAX {
        past.ring.next = 0;
    }
    let mut kept = past.row(past.ring.next);
    let has_room = !kept.is_empty();
    for ys in strips(cells.ys_of(one(row))) {
        let (strip, rest) = core::mem::take(&mut kept)
            .split_at_mut_checked(cells.xs.len())
            .unwrap_or_default();
        cells.picture.read_strip(cells.xs.start, ys, strip);
        kept = rest;
    }
    past.ring.next += u16::from(has_room);
    past.ring.len = past.ring.len.max(past.ring.next);
    if past.view() > 0 {
        past.set_view(past.view().saturating_add(1));
    }
    cells.past = Some(past);
}
