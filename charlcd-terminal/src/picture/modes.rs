//! All that the module should show but its cells.

use lcd_ui::grid::Switch;

use crate::controller::{CursorStyle, DotScroll, Flags, Lines};

/// The rows that the dot scroll moves. The low four bits are those that the application chose, and
/// the high four those of marquees.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ScrolledRows(u8);

impl ScrolledRows {
    pub(crate) const fn by_user(lines: Lines) -> Self {
        Self(lines.0)
    }

    pub(crate) const fn lines(self) -> Lines {
        Lines((self.0 | (self.0 >> 4)) & Lines::ALL.0)
    }

    /// Adds a marquee's rows, unless the application is using the scroll: it has only one distance.
    pub(crate) fn with_marquee(self, lines: Lines) -> Option<Self> {
        (self.0 & Lines::ALL.0 == 0).then_some(Self(self.0 | (lines.0 << 4)))
    }

    /// Ends the marquees' scroll in `lines`, where other text now shows. The application's goes on.
    pub(crate) const fn end_marquees(&mut self, lines: Lines) {
        self.0 &= !(lines.0 << 4);
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Modes {
    pub(crate) display: Switch,
    pub(crate) backlight: Switch,
    pub(crate) cursor_style: CursorStyle,
    // Only some controllers have the rest.
    pub(crate) flags: Flags,
    pub(crate) scrolled: ScrolledRows,
    pub(crate) scroll: DotScroll,
}

impl Modes {
    pub(crate) const fn new(flags: Flags) -> Self {
        Self {
            display: Switch::On,
            backlight: Switch::On,
            cursor_style: CursorStyle::Underline,
            flags,
            scrolled: ScrolledRows::by_user(Lines::NONE),
            scroll: DotScroll::ZERO,
        }
    }
}
