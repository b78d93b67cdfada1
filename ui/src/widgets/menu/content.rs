//! What a menu shows, apart from how it looks.

use super::digits::Digits;

/// Draws the visible menu. It is given each row that is in view.
pub(super) trait Paint {
    /// `text` is the item's value, or what follows its digits. It and `label` are valid UTF-8.
    fn paint(&mut self, label: &[u8], text: &[u8], details: &Details);
}

/// What there is to know of a row besides its texts. It borrows nothing, so one serves for all the
/// items, and none needs room of its own on the stack.
#[derive(Default)]
pub(super) struct Details {
    /// Counted from the top of the region.
    pub(super) row: u8,
    pub(super) state: State,
    pub(super) more: More,
    pub(super) kind: Kind,
    pub(super) digits: Digits,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum State {
    #[default]
    Listed,
    Selected,
    Edited,
}

/// What a row says of the items that are out of view.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum More {
    /// Nothing, and it keeps no room for that.
    #[default]
    Nowhere,
    /// Nothing, but other rows do.
    Elsewhere,
    Above,
    Below,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Kind {
    /// The value is the text, which may be empty.
    #[default]
    Plain,
    /// The same, for an item that leaves the menu.
    Back,
    /// The text is a submenu's `>`, which matters less than the label.
    Submenu,
    /// No item: the label is the menu's title, and replaces any earlier one.
    Heading,
    /// The digits are a number, and the text is its unit.
    Number,
    /// A text that is being entered. The digits are the choice at one place, in brackets. The label and the
    /// text are what comes before and after it.
    Typing,
}
