//! The settings that are not cells.

use core::ops::{BitOr, BitOrAssign};

use crate::switch::Switch;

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

/// The rows under the dot scroll: the user's in the low four bits, or marquees' in the high four.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scrolled(u8);

impl Scrolled {
    pub(crate) const fn by_user(lines: Lines) -> Self {
        Self(lines.0)
    }

    pub(crate) const fn lines(self) -> Lines {
        Lines((self.0 | (self.0 >> 4)) & Lines::ALL.0)
    }

    /// With a marquee's rows too, unless the user has the scroll.
    pub(crate) fn with_marquee(self, lines: Lines) -> Option<Self> {
        (self.0 & Lines::ALL.0 == 0).then_some(Self(self.0 | (lines.0 << 4)))
    }

    /// A marquee's scroll lasts only while its text shows in the row. The user's stays.
    pub(crate) const fn without_marquee(self, row: u8) -> Self {
        Self(self.0 & !(0x10 << (row & 3)))
    }
}

/// Tells the planner that rows may have moved sideways since the last flush, so that it can weigh
/// a hardware shift. The cells alone decide what shows: a wrong hint costs nothing but the weighing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slide {
    pub(crate) lines: Lines,
    pub(crate) cells_left: i8,
}

impl Slide {
    pub(crate) const NONE: Self = Self {
        lines: Lines::NONE,
        cells_left: 0,
    };

    pub(crate) fn add(&mut self, lines: Lines, cells_left: i8) {
        self.cells_left = if self.lines == lines || self.lines == Lines::NONE {
            self.cells_left.saturating_add(cells_left)
        } else if self.lines.0 & lines.0 == 0 && self.cells_left == cells_left {
            cells_left
        } else {
            0
        };
        self.lines |= lines;
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Modes {
    pub(crate) display: Switch,
    pub(crate) backlight: Switch,
    pub(crate) cursor_style: CursorStyle,
    // Only a KS0075 has the rest.
    pub(crate) inverted: Switch,
    pub(crate) inverting_cursor: Switch,
    pub(crate) asleep: Switch,
    pub(crate) mirrored: Switch,
    pub(crate) scrolled: Scrolled,
    pub(crate) scroll: DotScroll,
}

impl Modes {
    pub(crate) const NEW: Self = Self {
        display: Switch::On,
        backlight: Switch::On,
        cursor_style: CursorStyle::Underline,
        inverted: Switch::Off,
        inverting_cursor: Switch::Off,
        asleep: Switch::Off,
        mirrored: Switch::Off,
        scrolled: Scrolled::by_user(Lines::NONE),
        scroll: DotScroll::ZERO,
    };
}
