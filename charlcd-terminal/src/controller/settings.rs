//! The values of a controller's settings, as both drivers take them.

use core::ops::{BitOr, BitOrAssign, Range};

use lcd_ui::grid::Switch;

use super::instruction::{BLINK, TO_THE_RIGHT, UNDERLINE};
use crate::module::GlyphHeight;

/// How the cursor looks while it is shown.
///
/// A module with seven dot rows has no underline, and blinks whatever the style.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CursorStyle {
    /// A steady line under the cell.
    #[default]
    Underline,
    /// The cell alternates with a solid block.
    Blink,
    /// Both.
    UnderlineAndBlink,
}

impl CursorStyle {
    /// Its bits in the display control instruction.
    pub(crate) const fn bits(self, height: GlyphHeight) -> u8 {
        match (height, self) {
            (GlyphHeight::Seven, _) | (_, Self::Blink) => BLINK,
            (_, Self::Underline) => UNDERLINE,
            (_, Self::UnderlineAndBlink) => UNDERLINE | BLINK,
        }
    }
}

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

    /// One row that is on a screen. A small CPU would shift in a loop.
    #[inline(always)]
    pub(crate) const fn only(row: u8) -> Self {
        let pair = 1 + (row & 1);
        Self(if row & 2 == 0 { pair } else { pair << 2 })
    }

    /// The rows of a range that lies on a screen.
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

/// An on/off setting that only some controllers have.
#[derive(Clone, Copy)]
pub(crate) enum Flag {
    Inverted = 0x01,
    InvertingCursor = 0x02,
    Asleep = 0x04,
    Mirrored = 0x08,
    /// The glass is upright with its segments driven from the last to the first.
    WiredBackwards = 0x10,
    /// Glyphs do not blink, whatever their rows ask for.
    SteadyGlyphs = 0x20,
}

/// The [`Flag`]s that are on.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Flags(u8);

impl Flags {
    pub(crate) const NONE: Self = Self(0);

    pub(crate) const fn get(self, flag: Flag) -> Switch {
        if self.0 & flag as u8 == 0 {
            Switch::Off
        } else {
            Switch::On
        }
    }

    pub(crate) const fn set(&mut self, flag: Flag, switch: Switch) {
        let bit = if matches!(switch, Switch::On) {
            flag as u8
        } else {
            0
        };
        self.0 = (self.0 & !(flag as u8)) | bit;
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

/// All the settings that only some controllers have.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
#[allow(unreachable_pub, reason = "Rust 1.85 misses its use in a sealed trait")]
pub struct Extras {
    pub(crate) flags: Flags,
    pub(crate) motion: Motion,
}
