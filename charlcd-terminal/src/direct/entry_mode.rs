//! The entry mode, which only the direct driver lets its user choose.

use crate::controller::instruction::{COUNT_UP, ENTRY_MODE, SHIFT_ON_WRITE};

/// What moves after a character is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum EntryMode {
    /// The cursor moves right. Only in this mode does text wrap at the end of a row.
    #[default]
    CursorRight = ENTRY_MODE | COUNT_UP,
    /// The cursor moves left, so text runs backwards.
    CursorLeft = ENTRY_MODE,
    /// The cursor stands still, and the display moves left under it.
    DisplayLeft = ENTRY_MODE | COUNT_UP | SHIFT_ON_WRITE,
    /// The cursor stands still, and the display moves right under it.
    DisplayRight = ENTRY_MODE | SHIFT_ON_WRITE,
}
