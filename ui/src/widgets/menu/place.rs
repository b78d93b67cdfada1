//! Where the user is in a menu, and how an item is found again when others come and go.

use core::num::NonZeroU16;

use super::event::MenuEvent;
use super::integer::Edit;

/// The top menu and seven levels of submenus.
const LEVELS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct LabelHash(NonZeroU16);

impl LabelHash {
    pub(super) fn of(label: &str) -> Self {
        let hash = label.bytes().fold(0_u16, |hash, byte| {
            hash.wrapping_mul(251).wrapping_add(byte.into())
        });
        Self(NonZeroU16::new(hash).unwrap_or(NonZeroU16::MIN))
    }
}

/// The selected item of one menu.
#[derive(Clone, Copy, Debug)]
pub(super) struct Selection {
    pub(super) index: u8,
    /// Nothing until the items have been listed since the selection moved.
    pub(super) label: Option<LabelHash>,
    /// How many items have that label, or zero until they are counted, and which of them this is.
    pub(super) namesakes: u8,
    pub(super) rank: u8,
}

impl Selection {
    pub(super) const fn at(index: u8) -> Self {
        Self {
            index,
            label: None,
            namesakes: 0,
            rank: 0,
        }
    }
}

/// What an edit would make of a value. Only an item of the same kind goes on with it.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub(super) enum Draft {
    /// Nothing is being edited. Unlike an `Option`'s, this is zero, so a new menu links no `memcpy`.
    None,
    /// A number. If its range has shrunk since, the nearest end shows and is stored.
    Narrow(Edit<u16>),
    Wide(Edit<u64>),
    Choice(Pick),
    Text(Wheel),
}

/// One of a choice's options, with what tells that another has taken its place.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pick {
    pub(super) index: usize,
    /// Nothing until the items have been listed since the index moved.
    pub(super) name: Option<LabelHash>,
    pub(super) options: usize,
}

/// The place in a line of text that is being chosen for, and what the wheel of characters shows.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wheel {
    pub(super) place: u8,
    pub(super) choice: u8,
}

#[derive(Clone, Debug)]
pub(super) struct Place {
    /// The selection of each open menu, from the top one down to `depth`.
    path: [Selection; LEVELS],
    pub(super) depth: u8,
    pub(super) draft: Draft,
}

impl Place {
    pub(super) const TOP: Self = Self {
        path: [Selection::at(0); LEVELS],
        depth: 0,
        draft: Draft::None,
    };

    pub(super) const fn is_editing(&self) -> bool {
        !matches!(self.draft, Draft::None)
    }

    #[inline(never)]
    pub(super) fn selected_at(&self, level: u8) -> u8 {
        self.path[usize::from(level) % LEVELS].index
    }

    /// The selection of the open menu.
    #[inline(never)]
    pub(super) fn selection(&mut self) -> &mut Selection {
        &mut self.path[usize::from(self.depth) % LEVELS]
    }

    pub(super) fn enter(&mut self) {
        if usize::from(self.depth) + 1 < LEVELS {
            self.depth += 1;
            *self.selection() = Selection::at(0);
        }
    }

    pub(super) fn leave(&mut self) -> Option<MenuEvent> {
        let is_top = self.depth == 0;
        (self.depth, self.draft) = (self.depth.saturating_sub(1), Draft::None);
        is_top.then_some(MenuEvent::Closed)
    }
}
