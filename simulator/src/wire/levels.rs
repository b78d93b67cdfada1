//! The levels of all lines at once, as the bits of a word.

use crate::wire::line::Line;

/// The levels of all lines before and after one instant.
#[derive(Clone, Copy)]
pub(crate) struct Change {
    pub(crate) before: u32,
    pub(crate) after: u32,
}

impl Change {
    #[inline]
    pub(crate) const fn touches(self, lines: u32) -> bool {
        (self.before ^ self.after) & lines != 0
    }

    #[inline]
    pub(crate) const fn rose(self, line: Line) -> bool {
        line.is_in(self.after & !self.before)
    }

    #[inline]
    pub(crate) const fn fell(self, line: Line) -> bool {
        line.is_in(self.before & !self.after)
    }
}

/// The lines that one party drives, and to which levels.
#[derive(Clone, Copy, Default)]
pub(crate) struct Drive {
    pub(crate) lines: u32,
    pub(crate) levels: u32,
}

impl Drive {
    /// Drives `line` to a level, or with `None` lets go of it.
    #[inline]
    pub(crate) fn set(&mut self, line: Line, level: Option<bool>) {
        let place = line as u32;
        self.lines = self.lines & !line.bit() | u32::from(level.is_some()) << place;
        self.levels = self.levels & !line.bit() | u32::from(matches!(level, Some(true))) << place;
    }

    /// The levels that result when this drive overrides `levels`.
    #[inline]
    pub(crate) const fn over(self, levels: u32) -> u32 {
        levels & !self.lines | self.levels & self.lines
    }
}

/// Whether bit `place` of `byte` is set.
#[inline]
pub(crate) const fn bit(byte: u8, place: usize) -> bool {
    byte >> place & 1 != 0
}
