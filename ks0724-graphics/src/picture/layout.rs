//! Where each dot of the picture lies in the controller's RAM.
//!
//! The controller flips the glass either way by itself. What is left for software is to swap the
//! axes, to follow the start line, and to splice in the icon row, which neither a flip nor the
//! start line moves.
//!
//! A *row* here runs along the controller's columns and is counted from the picture's origin, so
//! it is a y coordinate unless the axes are swapped. A *line* is a row's place in RAM. The *ring*
//! is the 64 lines that the start line rotates, which are all but the icon row's.

use core::ops::Range;

use crate::buffer::Buffer;
use crate::controller::instruction::{ICON_LINE, RING_LINES};
use crate::controller::{Rotation, Switch};
use crate::module::Edge;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub(crate) swapped: bool,
    pub(crate) columns_flipped: bool,
    pub(crate) rows_flipped: bool,
    /// The first row that is not the icon row: 0 or 1.
    pub(crate) ring_start: u8,
    /// The line of that row. Scrolling moves it.
    pub(crate) origin: u8,
}

/// Adjacent rows that share a page.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PageRows {
    pub(crate) page: u8,
    pub(crate) first_row: u8,
    /// The bit of the page that holds the first row.
    pub(crate) shift: u8,
    pub(crate) rows: u8,
}

impl PageRows {
    pub(crate) fn mask(self) -> u8 {
        (0xFF_u8.wrapping_shr(u32::from(8 - self.rows))) << (self.shift % 8)
    }
}

impl Layout {
    pub(crate) const fn new(icon_edge: Edge, rotation: Rotation, mirrored: Switch) -> Self {
        let mirrored = matches!(mirrored, Switch::On);
        let (swapped, columns_flipped, rows_flipped) = match rotation {
            Rotation::Deg0 => (false, mirrored, false),
            Rotation::Deg90 => (true, true, mirrored),
            Rotation::Deg180 => (false, !mirrored, true),
            Rotation::Deg270 => (true, false, !mirrored),
        };
        Self {
            swapped,
            columns_flipped,
            rows_flipped,
            ring_start: (matches!(icon_edge, Edge::Top) != rows_flipped) as u8,
            origin: 0,
        }
    }

    /// Turns `(x, y)` into `(column, row)`, and back.
    #[inline(always)]
    pub(crate) fn swap<T>(self, a: T, b: T) -> (T, T) {
        if self.swapped { (b, a) } else { (a, b) }
    }

    pub(crate) fn ring_start<B: Buffer>(self) -> u8 {
        if B::HAS_ICON_ROW { self.ring_start } else { 0 }
    }

    #[inline(always)]
    pub(crate) fn line<B: Buffer>(self, row: u8) -> u8 {
        let in_ring = row.wrapping_sub(self.ring_start::<B>());
        if in_ring < RING_LINES {
            in_ring.wrapping_add(self.origin) % RING_LINES
        } else {
            ICON_LINE
        }
    }

    /// Cuts a range of rows where it passes from one page to another.
    pub(crate) fn by_page<B: Buffer>(self, mut rows: Range<u8>) -> impl Iterator<Item = PageRows> {
        core::iter::from_fn(move || {
            if rows.start >= rows.end {
                return None;
            }
            let line = self.line::<B>(rows.start);
            let room = if line == ICON_LINE {
                1
            } else {
                (8 - line % 8).min(RING_LINES + self.ring_start::<B>() - rows.start)
            };
            let part = PageRows {
                page: line / 8,
                first_row: rows.start,
                shift: line % 8,
                rows: room.min(rows.end - rows.start),
            };
            rows.start += part.rows;
            Some(part)
        })
    }
}

/// The part of `len` dots from `start` that lies in `0..limit`.
pub(crate) fn clip(start: i32, len: u32, limit: u8) -> Range<u8> {
    let (start, len) = match u32::try_from(start) {
        Ok(start) => (start, len),
        Err(_) => (0, len.saturating_sub(start.unsigned_abs())),
    };
    let start = start.min(limit.into()) as u8;
    start..start + len.min((limit - start).into()) as u8
}
