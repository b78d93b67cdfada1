//! What a menu shows, apart from how it looks.

use crate::layout::MARK;
use crate::widgets::Number;

/// Draws the visible menu. It is given every item in turn, and leaves out those that are not in view.
pub(super) trait Paint {
    /// `text` is the item's value, or what follows its digits. It and `label` are valid UTF-8.
    fn paint(&mut self, label: &[u8], text: &[u8], details: &Details);
}

/// What there is to know of an item besides its texts. It borrows nothing, so one serves for all the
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

/// ASCII that shows whole or not at all. It is written from its end.
#[derive(Default)]
pub(super) struct Digits {
    len: u8,
    bytes: [u8; Self::MOST as usize],
}

impl Digits {
    pub(super) const MOST: u8 = 16;

    pub(super) fn clear(&mut self) {
        self.len = 0;
    }

    /// There must be room.
    #[inline(never)]
    pub(super) fn prepend(&mut self, byte: u8) {
        self.len += 1;
        self.bytes[usize::from(Self::MOST.wrapping_sub(self.len) % Self::MOST)] = byte;
    }

    /// Stands for a number that is too long.
    pub(super) fn overflow(&mut self) {
        self.len = 3;
        self.bytes[usize::from(Self::MOST - 3)..].fill(MARK as u8);
    }

    pub(super) fn set_number(&mut self, number: Number) {
        let (len, characters) = number.spelt();
        if len > Self::MOST.into() {
            return self.overflow();
        }
        self.len = len as u8;
        for (byte, character) in self
            .bytes
            .iter_mut()
            .skip((Self::MOST - self.len).into())
            .zip(characters)
        {
            *byte = character as u8;
        }
    }

    pub(super) fn len(&self) -> u8 {
        self.len
    }

    pub(super) fn as_bytes(&self) -> &[u8] {
        let start = Self::MOST.wrapping_sub(self.len);
        self.bytes.get(start.into()..).unwrap_or_default()
    }
}
