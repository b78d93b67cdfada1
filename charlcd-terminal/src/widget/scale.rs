//! From values to dots, and from dots to cells.

use core::ops::{Range, RangeInclusive};

use lcd_fonts::Glyph;

use crate::content::grid::Grid;
use crate::geometry::Region;

pub(super) const CELL_WIDTH: u16 = Glyph::WIDTH as u16;

/// A range of values that is not empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Scale {
    low: i32,
    high: i32,
}

impl Scale {
    pub(super) const fn new(range: &RangeInclusive<i32>) -> Option<Self> {
        let (low, high) = (*range.start(), *range.end());
        if low < high {
            Some(Self { low, high })
        } else {
            None
        }
    }

    /// How many of `dots` lie below `value`, rounded down, so that only the top value fills them.
    pub(super) fn dots(self, value: i32, dots: u16) -> u16 {
        let span = self.high.abs_diff(self.low);
        let part = value.max(self.low).min(self.high).abs_diff(self.low);
        // Long multiplication modulo `span`: exact, and without linking a 64-bit division.
        let (mut lit, mut rest) = (0_u16, 0_u32);
        for bit in (0..u16::BITS).rev() {
            lit <<= 1;
            for term in [rest, if (dots >> bit) & 1 == 1 { part } else { 0 }] {
                let (sum, overflowed) = rest.overflowing_add(term);
                let carries = overflowed || sum >= span;
                rest = if carries { sum.wrapping_sub(span) } else { sum };
                lit += u16::from(carries);
            }
        }
        lit
    }
}

/// Bit `n` is set if the dot `first + n` is in `lit`.
fn mask(lit: &Range<u16>, first: u16) -> u8 {
    let below = |dot: u16| !(0xFF_u16 << dot.saturating_sub(first).min(8)) as u8;
    below(lit.end) & !below(lit.start)
}

/// Lights the rectangle of dots `columns` by `rows` within `region`, and no other dot of it.
pub(super) fn light(grid: &mut Grid<'_>, region: Region, columns: Range<u16>, rows: Range<u16>) {
    let height = u16::from(grid.layout().glyph_height.dots());
    for at in region.positions() {
        let across = mask(&columns, u16::from(at.column - region.left) * CELL_WIDTH);
        let down = mask(&rows, u16::from(at.row - region.top) * height);
        grid.set_pattern(at, across.reverse_bits() >> 3, down);
    }
}
