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
    dirty: [[u8; 4]; PAGES],
}

impl<const WIDTH: usize, const PAGES: usize> LeanBuffer<WIDTH, PAGES> {
    /// A blank buffer. It is all zeros, so in a `static` it takes no flash.
    #[must_use]
    pub const fn new() -> Self {
        Self {
            drawn: [[0; WIDTH]; PAGES],
            dirty: [[0; 4]; PAGES],
        }
    }

    /// The dirty bit of a column's group, within its byte.
    #[inline(always)]
    const fn dirty_bit(column: u8) -> u8 {
        1 << (column / Self::GROUP_WIDTH % 8)
    }

    /// Cuts some columns of a page into pieces that have one byte of dirty bits each. `change` gets
    /// a piece and its first column, and gives the bits to set. That keeps its loop in registers.
    #[inline(always)]
    fn in_pieces(
        &mut self,
        page: u8,
        columns: Range<u8>,
        mut change: impl FnMut(&mut [u8], u8) -> u8,
    ) {
        let page = usize::from(page);
        let (Some(drawn), Some(dirty)) = (self.drawn.get_mut(page), self.dirty.get_mut(page))
        else {
            return;
        };
        let (mut start, last) = (columns.start, columns.end.min(Self::WIDTH));
        while start < last {
            let end = (start | (8 * Self::GROUP_WIDTH - 1)).min(last - 1) + 1;
            let piece = drawn.get_mut(start.into()..end.into()).unwrap_or_default();
            dirty[usize::from(start / Self::GROUP_WIDTH / 8 % 4)] |= change(piece, start);
            start = end;
        }
    }

    /// Paints whole groups, and gives the dirty bits of those that changed.
    #[inline(never)]
    fn paint_groups(bytes: &mut [u8], bit: u8, keep: u8, flip: u8) -> u8 {
        if keep == 0 {
            Self::replace_groups(bytes, bit, |_| flip)
        } else {
            Self::replace_groups(bytes, bit, |old| old & keep ^ flip)
        }
    }

    /// Four bytes at a time, but one by one, since AVR is slow at wider words.
    #[inline(always)]
    fn replace_groups(mut bytes: &mut [u8], mut bit: u8, new: impl Fn(u8) -> u8) -> u8 {
        let (mut bits, mut ends_group) = (0, Self::GROUP_WIDTH == 4);
        let change = |old: u8| old ^ new(old);
        while let [a, b, c, d, rest @ ..] = bytes {
            if change(*a) | change(*b) | change(*c) | change(*d) != 0 {
                (*a, *b, *c, *d) = (new(*a), new(*b), new(*c), new(*d));
                bits |= bit;
            }
            if ends_group {
                bit <<= 1;
            }
            ends_group = Self::GROUP_WIDTH == 4 || !ends_group;
            bytes = rest;
        }
        bits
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
    const GROUP_WIDTH: u8 = if WIDTH <= 128 { 4 } else { 8 };

    fn page(&self, page: u8) -> &[u8] {
        self.drawn.get(usize::from(page)).map_or(&[], |bytes| bytes)
    }

    #[inline(always)]
    fn put(&mut self, page: u8, column: u8, keep: u8, flip: u8) {
        let page = usize::from(page);
        let byte = self
            .drawn
            .get_mut(page)
            .and_then(|bytes| bytes.get_mut(usize::from(column)));
        if let (Some(byte), Some(dirty)) = (byte, self.dirty.get_mut(page)) {
            let new = *byte & keep ^ flip;
            if new != *byte {
                *byte = new;
                dirty[usize::from(column / Self::GROUP_WIDTH / 8 % 4)] |= Self::dirty_bit(column);
            }
        }
    }

    #[inline(never)]
    fn paint(&mut self, page: u8, columns: Range<u8>, keep: u8, flip: u8) {
        let Range {
            start: mut column,
            end,
        } = columns;
        while column < end {
            if column % Self::GROUP_WIDTH == 0 && end - column >= 4 {
                self.in_pieces(page, column..end & !3, |piece, start| {
                    Self::paint_groups(piece, Self::dirty_bit(start), keep, flip)
                });
                column = end & !3;
            } else {
                self.put(page, column, keep, flip);
                column += 1;
            }
        }
    }

    #[inline(always)]
    fn merge(&mut self, page: u8, x: u8, source: &[u8], new: impl Fn(u8, u8) -> u8 + Copy) {
        let columns = x..x.saturating_add(source.len() as u8);
        self.in_pieces(page, columns, |piece, start| {
            let source = source.get(usize::from(start - x)..).unwrap_or_default();
            let (mut bits, mut bit) = (0, Self::dirty_bit(start));
            // `phase` rotates, and its top bit is set at the last column of each group. There `bit`
            // moves on to the next group. On AVR that is quicker than a count and a branch.
            let mut phase: u8 = (1 | 1 << (Self::GROUP_WIDTH % 8)) << (start % Self::GROUP_WIDTH);
            for (byte, &dots) in piece.iter_mut().zip(source) {
                let new = new(*byte, dots);
                if new != *byte {
                    *byte = new;
                    bits |= bit;
                }
                bit = bit.wrapping_add(bit & (phase as i8 >> 7) as u8);
                phase = phase.rotate_left(1);
            }
            bits
        });
    }

    fn next_span(&self, page: u8, from: u8) -> Option<Range<u8>> {
        let bits = self.dirty.get(usize::from(page))?;
        if *bits == [0; 4] || from >= Self::WIDTH {
            return None;
        }
        let first = run_end(bits, from.div_ceil(Self::GROUP_WIDTH), 0);
        if first >= Self::WIDTH.div_ceil(Self::GROUP_WIDTH) {
            return None;
        }
        let end = run_end(bits, first, u8::MAX).saturating_mul(Self::GROUP_WIDTH);
        Some(first * Self::GROUP_WIDTH..end.min(Self::WIDTH))
    }

    fn mark_clean(&mut self, page: u8) {
        if let Some(dirty) = self.dirty.get_mut(usize::from(page)) {
            *dirty = [0; 4];
        }
    }

    fn mark_sent(&mut self, page: u8, columns: Range<u8>) {
        let Some(dirty) = self.dirty.get_mut(usize::from(page)) else {
            return;
        };
        for group in columns.start / Self::GROUP_WIDTH..columns.end.div_ceil(Self::GROUP_WIDTH) {
            dirty[usize::from(group / 8 % 4)] &= !(1 << (group % 8));
        }
    }
}

/// Skips the clean groups from `group` on if `run` is zero, or the dirty ones if it is all ones.
/// It gives the group after them, which is at least 32 if there is none.
#[inline(never)]
fn run_end(bits: &[u8; 4], mut group: u8, run: u8) -> u8 {
    while let Some(byte) = bits.get(usize::from(group / 8)) {
        let mut differing = (byte ^ run) >> (group % 8);
        if differing != 0 {
            while differing & 1 == 0 {
                differing >>= 1;
                group += 1;
            }
            break;
        }
        group = (group | 7) + 1;
    }
    group
}
