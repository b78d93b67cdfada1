//! How the display RAM (DDRAM) is divided into lines, and which controller has which rows.

use core::ops::Range;

use lcd_ui::grid::Size;

use super::motion::Lines;
use crate::bus::{Chip, Enable};

/// How a controller's 80 cells are divided into lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Addressing {
    OneLine,
    /// One line, in the font of 5x10 dots.
    OneTallLine,
    TwoLines,
    /// Two lines, side by side in one row.
    Split,
    /// Two lines on each of two controllers.
    TwoChips,
    /// Four lines, which shift one by one.
    FourLines,
    /// Three lines of 16 cells, which leave the rest of the RAM unused.
    ThreeLines,
}

impl Addressing {
    /// The cells in a line. A display shift rotates each line within these.
    #[inline(always)]
    pub(crate) const fn line_length(self) -> u8 {
        match self {
            Self::OneLine | Self::OneTallLine => 80,
            Self::TwoLines | Self::Split | Self::TwoChips => 40,
            Self::FourLines => 20,
            Self::ThreeLines => 16,
        }
    }

    /// From the address of one line to that of the next.
    #[inline(always)]
    pub(crate) const fn line_stride(self) -> u8 {
        match self {
            Self::OneLine | Self::OneTallLine => 0x80,
            Self::TwoLines | Self::Split | Self::TwoChips => 0x40,
            Self::FourLines => 0x20,
            Self::ThreeLines => 0x10,
        }
    }

    /// How far into its line an address is.
    pub(crate) const fn offset_in_line(self, address: u8) -> u8 {
        address & (self.line_stride() - 1)
    }

    /// Whether there is RAM at `address`.
    pub(crate) const fn contains(self, address: u8) -> bool {
        let end = if matches!(self, Self::ThreeLines) {
            0x30
        } else {
            0x80
        };
        address < end && self.offset_in_line(address) < self.line_length()
    }
}

/// A module's size, and how its cells are spread over RAM.
///
/// Nearly all of it follows from the module's type. It is passed by value and its methods are
/// inlined, so that the compiler drops the code for every other shape.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    pub(crate) size: Size,
    pub(crate) addressing: Addressing,
}

impl Shape {
    #[inline(always)]
    pub(crate) const fn has_two_chips(self) -> bool {
        matches!(self.addressing, Addressing::TwoChips)
    }

    /// The cells of DDRAM. The address counter runs through them line by line, and then wraps.
    #[inline(always)]
    pub(crate) const fn ddram_cells(self) -> u8 {
        match (self.size.rows, self.addressing) {
            (3, Addressing::ThreeLines) => 48,
            _ => 80,
        }
    }

    /// The controller that shows `row`.
    #[inline(always)]
    pub(crate) const fn chip_of(self, row: u8) -> Chip {
        if self.has_two_chips() && row >= 2 {
            Chip::Second
        } else {
            Chip::First
        }
    }

    #[inline(always)]
    pub(crate) const fn every_chip(self) -> Enable {
        if self.has_two_chips() {
            Enable::Both
        } else {
            Enable::First
        }
    }

    pub(crate) fn rows_of(self, chip: Chip) -> Range<u8> {
        if self.has_two_chips() {
            2 * chip as u8..2 * chip as u8 + 2
        } else {
            0..self.size.rows
        }
    }

    #[inline(always)]
    pub(crate) const fn all_rows(self) -> Lines {
        Lines::span(0..self.size.rows)
    }

    /// The indices of `row`'s cells in a buffer. They fit a byte, since no module has over 160.
    #[inline(always)]
    pub(crate) fn span(self, row: u8) -> Range<usize> {
        let start = usize::from(row.wrapping_mul(self.size.columns));
        start..start + usize::from(self.size.columns)
    }

    /// Whether a display shift can move some rows and not others.
    pub(crate) fn shifts_rows_apart(self) -> bool {
        self.addressing == Addressing::FourLines
    }

    /// Whether two rows are halves of one line, as on the usual 20x4.
    #[inline(always)]
    pub(crate) fn rows_share_lines(self) -> bool {
        self.addressing == Addressing::TwoLines && self.size.rows > 2
    }
}
