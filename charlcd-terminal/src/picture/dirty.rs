//! What the planner must look at.

use crate::controller::Lines;

/// The rows that have been drawn in since the planner last looked, in the low four bits, and the
/// rows that may have a cell from outside the ROM, in the high four.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Changes(u8);

impl Changes {
    pub(crate) const NONE: Self = Self(0);
    /// A change that may show in any cell.
    pub(crate) const ALL: Self = Self(u8::MAX);
    /// Every cell has been blanked.
    pub(crate) const BLANKED: Self = Self(Lines::ALL.0);

    pub(crate) fn touch(&mut self, rows: Lines) {
        self.0 |= rows.0;
    }

    pub(crate) fn take_touched(&mut self) -> Lines {
        let rows = self.0 & Lines::ALL.0;
        self.0 ^= rows;
        Lines(rows)
    }

    pub(crate) fn glyph_rows(self) -> Lines {
        Lines(self.0 >> 4)
    }

    pub(crate) fn add_glyph_rows(&mut self, rows: Lines) {
        self.0 |= rows.0 << 4;
    }

    pub(crate) fn keep_glyph_rows(&mut self, rows: Lines) {
        self.0 &= (rows.0 << 4) | Lines::ALL.0;
    }

    /// Whether the cells that need CGRAM may have changed.
    pub(crate) fn may_need_slots(self) -> bool {
        self.0 & Lines::ALL.0 != 0 && self.0 > Lines::ALL.0
    }
}
