//! Display shift and dot scroll: which lines move, which way and how far.

use core::ops::{BitOr, BitOrAssign, Range};

use super::instruction::TO_THE_RIGHT;

/// Which way something moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Shift {
    /// One cell to the left. A line's first cell comes round to its end.
    Left,
    /// One cell to the right. A line's last cell comes round to its start.
    Right,
}

impl Shift {
    /// Its bit in the instructions that shift the cursor and the display.
    pub(crate) const fn bit(self) -> u8 {
        match self {
            Self::Left => 0,
            Self::Right => TO_THE_RIGHT,
        }
    }
}

/// A set of rows, such as `Lines::row(0) | Lines::row(2)`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Lines(pub(crate) u8);

impl Lines {
    /// No row.
    pub const NONE: Self = Self(0);
    /// All four rows.
    pub const ALL: Self = Self(0b1111);

    /// One row, from zero. A row past the fourth gives the empty set.
    #[must_use]
    pub const fn row(row: u8) -> Self {
        if row < 4 { Self(1 << row) } else { Self::NONE }
    }

    /// As [`row`](Self::row), for a row below 4. It avoids `1 << row`, which is a loop on AVR.
    #[inline(always)]
    pub(crate) const fn only(row: u8) -> Self {
        let pair = 1 + (row & 1);
        Self(if row & 2 == 0 { pair } else { pair << 2 })
    }

    /// These rows, which must all be below 4.
    pub(crate) const fn span(rows: Range<u8>) -> Self {
        Self((1 << (rows.end & 7)) - (1 << (rows.start & 7)))
    }

    /// Whether `row` is in the set.
    #[must_use]
    pub const fn contains(self, row: u8) -> bool {
        self.0 & Self::row(row).0 != 0
    }
}

impl BitOr for Lines {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Lines {
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}

/// A dot scroll's distance to the left: 0 to 48 dots, at five dots a cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct DotScroll(pub(crate) u8);

impl DotScroll {
    /// Not scrolled.
    pub const ZERO: Self = Self(0);
    /// The furthest: 48 dots.
    pub const MAX: Self = Self(48);

    /// `dots` to the left, if that is at most 48.
    #[must_use]
    pub const fn new(dots: u8) -> Option<Self> {
        if dots <= Self::MAX.0 {
            Some(Self(dots))
        } else {
            None
        }
    }

    /// The distance.
    #[must_use]
    pub const fn dots(self) -> u8 {
        self.0
    }
}

/// Which lines move, and how. The data sheets do not say how a scroll and a shift combine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Motion {
    /// Nothing is scrolled, and nothing is or will be shifted.
    Still,
    /// The display shift moves these lines.
    Shift(Lines),
    Scroll(Lines, DotScroll),
}
