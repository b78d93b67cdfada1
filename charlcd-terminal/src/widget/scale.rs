//! From values to dots, and from dots to cells.

use core::ops::{Range, RangeInclusive};

use lcd_fonts::Glyph;

use crate::content::cell::Cell;
use crate::content::grid::Grid;
use crate::geometry::{Position, Region};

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
        let add = |lit: u16, rest: u32, term: u32| match rest.checked_sub(span - term) {
            Some(rest) => (lit + 1, rest),
            None => (lit, rest + term),
        };
        let mut bit = 1 << 15;
        while bit != 0 {
            if bit <= dots {
                (lit, rest) = add(lit << 1, rest, rest);
            }
            if dots & bit != 0 {
                (lit, rest) = add(lit, rest, part);
            }
            bit >>= 1;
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
    let cell_of = |dot: u16| region.left + (dot / CELL_WIDTH) as u8;
    let (first, last) = (cell_of(columns.start), cell_of(columns.end));
    for row in region.rows() {
        let down = mask(&rows, u16::from(row - region.top) * height);
        grid.fill(row, region.columns(), Cell::BLANK);
        if last > first.saturating_add(1) {
            grid.fill(
                row,
                first + 1..last,
                Cell::pattern(grid.layout(), u8::MAX, down),
            );
        }
        // Only the cells at the two ends can be partly lit.
        for column in [first, last]
            .into_iter()
            .filter(|&column| column < region.right)
        {
            let across = mask(&columns, u16::from(column - region.left) * CELL_WIDTH);
            grid.set_pattern(Position::new(column, row), across.reverse_bits() >> 3, down);
        }
    }
}
