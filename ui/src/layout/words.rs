//! Where a row may break, and how wide a tab is.

pub(crate) const TAB_STOP: u8 = 8;

/// The cells that a tab takes at `column` of a row. It stops at the last column, as on a terminal, but
/// always parts two words.
pub(crate) fn tab_width(column: u8, width: u8) -> u8 {
    let stop = (column | (TAB_STOP - 1)).saturating_add(1);
    stop.min(width.saturating_sub(1))
        .saturating_sub(column)
        .max(1)
}
