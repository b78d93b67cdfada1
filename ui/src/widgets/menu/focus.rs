//! Where the user is in a menu, and how an item is found again when others come and go.

use core::num::NonZeroU16;

use super::event::MenuEvent;
use super::integer::NumberEdit;

/// The top menu and seven levels of submenus.
const LEVELS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct LabelHash(NonZeroU16);

impl LabelHash {
    #[inline(never)]
    pub(super) fn of(label: &[u8]) -> Self {
        let hash = label.iter().fold(0_u16, |hash, &byte| {
            hash.wrapping_mul(251).wrapping_add(byte.into())
        });
        Self(NonZeroU16::new(hash).unwrap_or(NonZeroU16::MIN))
    }
}

/// The selected item of one menu.
#[derive(Clone, Copy, Debug)]
pub(super) struct Selection {
    pub(super) index: u8,
    /// `None` from when the selection moves until the next scan.
    pub(super) label: Option<LabelHash>,
    /// How many items have that label, or zero until a scan has counted them.
    pub(super) label_count: u8,
    /// Which of those items this is, from zero.
    pub(super) occurrence: u8,
}

impl Selection {
    pub(super) const fn at(index: u8) -> Self {
        Self {
            index,
            label: None,
            label_count: 0,
            occurrence: 0,
        }
    }
}

/// The edit in progress. Only an item of the same kind can go on with it.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub(super) enum Edit {
    /// Nothing is being edited. Unlike an `Option`'s, this is zero, so a new menu links no `memcpy`.
    None,
    /// A number. If its range has shrunk since, the nearest end shows and is stored.
    Number16(NumberEdit<u16>),
    Number64(NumberEdit<u64>),
    Choice(ChoiceEdit),
    Text(Wheel),
}

/// The option that a choice shows during an edit.
#[derive(Clone, Copy, Debug)]
pub(super) struct ChoiceEdit {
    pub(super) index: usize,
    /// The option's name, or `None` from when the index moves until the next pass.
    pub(super) name: Option<LabelHash>,
    /// How many options there were.
    pub(super) options: usize,
}

/// The wheel from which a text's characters are chosen. The text so far is in its `TextEntry`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wheel {
    /// The index in the text of the character that is being chosen.
    pub(super) position: u8,
    /// What the wheel shows.
    pub(super) choice: u8,
}

/// Where the user is, and what they are editing.
#[derive(Clone, Debug)]
pub(super) struct Focus {
    /// The selection of each menu on the path, from the top one down to `depth`.
    path: [Selection; LEVELS],
    /// How far the visible menu is below the top one.
    pub(super) depth: u8,
    pub(super) edit: Edit,
    /// The item that was in the first row when the menu was last drawn.
    pub(super) top: u8,
}

impl Focus {
    pub(super) const TOP: Self = Self {
        path: [Selection::at(0); LEVELS],
        depth: 0,
        edit: Edit::None,
        top: 0,
    };

    pub(super) const fn is_editing(&self) -> bool {
        !matches!(self.edit, Edit::None)
    }

    #[inline(never)]
    pub(super) fn selection_at(&mut self, level: u8) -> &mut Selection {
        &mut self.path[usize::from(level) % LEVELS]
    }

    /// The selection of the visible menu.
    #[inline(never)]
    pub(super) fn selection(&mut self) -> &mut Selection {
        self.selection_at(self.depth)
    }

    pub(super) fn enter(&mut self) {
        if usize::from(self.depth) + 1 < LEVELS {
            self.depth += 1;
            *self.selection() = Selection::at(0);
        }
    }

    pub(super) fn leave(&mut self) -> Option<MenuEvent> {
        let is_top = self.depth == 0;
        self.depth = self.depth.saturating_sub(1);
        self.edit = Edit::None;
        is_top.then_some(MenuEvent::Closed)
    }
}
