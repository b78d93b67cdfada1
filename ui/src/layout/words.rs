//! Where a row may break, and how wide a tab is.

pub(crate) const TAB_STOP: u8 = 8;

/// The one rule of word wrap: a row may break at a space that has other text before it in that row.
/// So an indent stays with its first word.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LineBreaks {
    has_text: bool,
}

impl LineBreaks {
    /// For the start of a row.
    pub(crate) const fn new() -> Self {
        Self { has_text: false }
    }

    /// Takes the row's next cell, and tells whether the row may break there.
    pub(crate) fn allows_break_at(&mut self, is_space: bool) -> bool {
        self.has_text |= !is_space;
        is_space && self.has_text
    }
}

/// The cells that a tab takes at `column` of a row. It stops at the last column, as on a terminal, but
/// always parts two words.
pub(crate) fn tab_width(column: u8, width: u8) -> u8 {
    let stop = (column | (TAB_STOP - 1)).saturating_add(1);
    stop.min(width.saturating_sub(1))
        .saturating_sub(column)
        .max(1)
}
