//! Which rows a flush must look at.

use crate::controller::Lines;

/// Two sets of rows in one byte.
///
/// The low four bits are the *dirty* rows, which have been drawn in since the last pass began. The
/// high four are the rows that may have a cell that needs CGRAM.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DirtyRows(u8);

impl DirtyRows {
    pub(crate) const NONE: Self = Self(0);
    /// Every row is dirty, and may need CGRAM.
    pub(crate) const ALL: Self = Self(u8::MAX);
    /// Every row is dirty, and none needs CGRAM.
    pub(super) const AFTER_CLEAR: Self = Self(Lines::ALL.0);

    pub(crate) fn mark(&mut self, rows: Lines) {
        self.0 |= rows.0;
    }

    /// Gives the dirty rows, and marks them clean.
    pub(crate) fn take(&mut self) -> Lines {
        let rows = self.0 & Lines::ALL.0;
        self.0 ^= rows;
        Lines(rows)
    }

    pub(crate) fn rows_needing_cgram(self) -> Lines {
        Lines(self.0 >> 4)
    }

    pub(super) fn mark_needing_cgram(&mut self, rows: Lines) {
        self.0 |= rows.0 << 4;
    }

    /// Notes that no row outside `rows` needs CGRAM.
    pub(crate) fn retain_needing_cgram(&mut self, rows: Lines) {
        self.0 &= (rows.0 << 4) | Lines::ALL.0;
    }

    /// Whether the slots must be allocated again: some row is dirty, and some row may need CGRAM.
    pub(crate) fn may_need_slots(self) -> bool {
        self.0 & Lines::ALL.0 != 0 && self.0 > Lines::ALL.0
    }
}
