//! The settings that are not cells.

use lcd_ui::grid::Switch;

use crate::controller::{CursorStyle, DotScroll, Flags, Lines};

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
    pub(crate) const fn end_marquees(&mut self, lines: Lines) {
        self.0 &= !(lines.0 << 4);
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
    // Only some controllers have the rest.
    pub(crate) flags: Flags,
    pub(crate) scrolled: Scrolled,
    pub(crate) scroll: DotScroll,
}

impl Modes {
    pub(crate) const fn new(flags: Flags) -> Self {
        Self {
            display: Switch::On,
            backlight: Switch::On,
            cursor_style: CursorStyle::Underline,
            flags,
            scrolled: Scrolled::by_user(Lines::NONE),
            scroll: DotScroll::ZERO,
        }
    }
}
