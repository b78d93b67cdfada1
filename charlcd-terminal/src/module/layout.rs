//! A module's description without its type, so that the core is compiled once.

use core::ops::Range;

use lcd_fonts::{Font, Rom};

use super::timing::Timing;
use crate::geometry::{Position, Size};

/// How many dot rows of a character reach the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum GlyphHeight {
    /// Seven: there is no underline row.
    Seven = 7,
    /// Eight.
    Eight = 8,
}

impl GlyphHeight {
    /// The number of rows.
    #[must_use]
    pub const fn dots(self) -> u8 {
        self as u8
    }
}

/// How a controller's 80 cells are divided into lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Addressing {
    OneLine,
    TwoLines,
    /// Two lines, side by side in one row.
    Split,
    /// Two lines on each of two controllers.
    TwoChips,
    /// A KS0075's.
    FourLines,
}

impl Addressing {
    /// The cells in a line, which is also the ring that a display shift turns.
    pub(crate) const fn line_length(self) -> u8 {
        match self {
            Self::OneLine => 80,
            Self::TwoLines | Self::Split | Self::TwoChips => 40,
            Self::FourLines => 20,
        }
    }

    /// How far into its line an address is.
    pub(crate) const fn place(self, address: u8) -> u8 {
        match self {
            Self::OneLine => address,
            Self::TwoLines | Self::Split | Self::TwoChips => address & 0x3F,
            Self::FourLines => address & 0x1F,
        }
    }

    /// Whether there is RAM at `address`.
    pub(crate) const fn holds(self, address: u8) -> bool {
        address < 0x80 && self.place(address) < self.line_length()
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub(crate) rom: &'static Rom,
    pub(crate) font: Option<&'static Font>,
    pub(crate) timing: Timing,
    pub(crate) size: Size,
    pub(crate) row_addresses: [u8; 4],
    pub(crate) addressing: Addressing,
    pub(crate) glyph_height: GlyphHeight,
}

impl Layout {
    /// The index of the controller that shows `row`.
    pub(crate) const fn chip_of(&self, row: u8) -> u8 {
        (self.has_two_chips() && row >= 2) as u8
    }

    pub(crate) fn rows_of(&self, chip: u8) -> Range<u8> {
        if self.has_two_chips() {
            2 * chip..2 * chip + 2
        } else {
            0..self.size.rows
        }
    }

    pub(crate) const fn has_two_chips(&self) -> bool {
        matches!(self.addressing, Addressing::TwoChips)
    }

    pub(crate) fn is_extended(&self) -> bool {
        self.addressing == Addressing::FourLines
    }

    /// Whether two rows are halves of one line, as on the usual 20x4.
    pub(crate) fn rows_share_lines(&self) -> bool {
        self.addressing == Addressing::TwoLines && self.size.rows > 2
    }

    /// The DDRAM address that shows at `at` when its line is shifted left by `shift` cells.
    pub(crate) fn address(&self, at: Position, shift: u8) -> u8 {
        let half = self.size.columns / 2;
        if self.addressing == Addressing::Split && at.column >= half {
            return 0x40 | (at.column - half);
        }
        let start = self.row_addresses[usize::from(at.row & 3)];
        let length = self.addressing.line_length();
        let ahead = at.column + shift;
        let wraps = self.addressing.place(start) + ahead >= length;
        start + ahead - if wraps { length } else { 0 }
    }
}
