//! The kinds of item, and what each does when it is scanned, drawn or given a key.

use core::fmt;

use super::event::MenuEvent;
use super::focus::{Edit, Focus, LabelHash};
use super::rows::{Painter, Value};
use crate::widgets::Key;

/// Only a `Back` item may have this index, so that even a full menu can be left.
const LAST_INDEX: u8 = u8::MAX;

/// What one run through the items is for.
pub(super) enum Pass<'a> {
    Scan,
    Press(Key),
    Draw(&'a mut Painter<'a>),
}

/// What a pass finds out about the visible menu. The *old index* is the one that the selection remembers.
#[derive(Clone, Copy, Default)]
pub(super) struct PassResult {
    /// Zero if the menu has no item.
    pub(super) last_index: u8,
    /// False if the item that leads to this menu is no longer a submenu.
    pub(super) is_menu_listed: bool,
    /// The label of the item that is now at the old index.
    pub(super) label_at_old_index: Option<LabelHash>,
    /// How many items have the label that the selection remembers.
    pub(super) label_count: u8,
    /// How many of those come before the old index.
    pub(super) matches_before_old_index: u8,
    /// The index at which the selection's own item now is.
    pub(super) new_index: u8,
    pub(super) has_heading: bool,
    pub(super) has_back: bool,
    /// Whether the selected item is of the edit's kind, and so can go on with the edit.
    pub(super) keeps_edit: bool,
    pub(super) event: Option<MenuEvent>,
}

/// Lists a [`Menu`](super::Menu)'s items, a call for each, up to 255 in one menu and a `Back`.
///
/// A call returns `true` once, during [`Menu::handle`](super::Menu::handle), when the user has chosen
/// that item or changed its value. A value is not changed until its edit is confirmed.
///
/// An item is known by its label, so the selection follows it when others come and go. Keep what
/// changes out of a label: a new one ends an edit, and leaves a submenu. So does an item of the same
/// label that comes or goes, since there is then no telling which is which.
pub struct Items<'a> {
    pub(super) focus: &'a mut Focus,
    pass: Pass<'a>,
    /// How deep in submenus the application's function is at this moment.
    level: u8,
    /// The index that the next item at that level gets.
    next_index: u8,
    result: &'a mut PassResult,
}

impl fmt::Debug for Items<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Items").finish_non_exhaustive()
    }
}

impl<'a> Items<'a> {
    /// Makes one pass through the items that `list` gives. It fills in `result`, since returning one would
    /// link `memcpy`.
    #[inline(never)]
    pub(super) fn run(
        focus: &'a mut Focus,
        pass: Pass<'a>,
        result: &'a mut PassResult,
        list: &mut dyn FnMut(&mut Items<'_>),
    ) {
        *result = PassResult {
            is_menu_listed: focus.depth == 0,
            ..PassResult::default()
        };
        list(&mut Self {
            focus,
            pass,
            level: 0,
            next_index: 0,
            result,
        });
    }

    /// Names this menu, in a first row that shows if the region has three or more. A submenu is
    /// named by its label unless it has this.
    pub fn heading(&mut self, text: &str) {
        if self.is_in_visible_menu() {
            self.result.has_heading = true;
            if let Pass::Draw(painter) = &mut self.pass {
                painter.heading(text);
            }
        }
    }

    /// An item that does something.
    pub fn action(&mut self, label: &str) -> bool {
        let is_chosen = self.visit(label, &Value::NONE) == Some(Key::Select);
        self.report(is_chosen, MenuEvent::Chosen)
    }

    /// An item that only shows `text`, such as a version.
    pub fn info(&mut self, label: &str, text: &str) {
        self.visit(label, &Value::Text(text.as_bytes()));
    }

    /// An item that is `On` or `Off`, and flips when it is chosen.
    pub fn toggle(&mut self, label: &str, value: &mut bool) -> bool {
        let flips = self.visit(label, &Value::Text(if *value { b"On" } else { b"Off" }))
            == Some(Key::Select);
        *value ^= flips;
        self.report(flips, MenuEvent::Changed)
    }

    /// An item that opens the menu which `items` lists, up to seven deep. That menu ends with a
    /// `Back` item, unless it has [its own](Self::back).
    pub fn submenu(&mut self, label: &str, items: impl FnOnce(&mut Self)) {
        let index = self.next_index;
        let is_on_path =
            self.level < self.focus.depth && index == self.focus.selected_at(self.level);
        if self.visit(label, &Value::Arrow(b">")) == Some(Key::Select) {
            self.focus.enter();
        } else if is_on_path {
            self.level += 1;
            self.next_index = 0;
            self.result.is_menu_listed |= self.is_in_visible_menu();
            self.heading(label);
            items(self);
            if !self.result.has_back {
                self.back("Back");
            }
            self.level -= 1;
            self.next_index = index.saturating_add(1);
        }
    }

    /// An item that leaves this menu, as [`Key::Back`] does.
    pub fn back(&mut self, label: &str) {
        let is_first =
            self.is_in_visible_menu() && !core::mem::replace(&mut self.result.has_back, true);
        let has_room = is_first || self.next_index < LAST_INDEX;
        if has_room && self.visit_next(label, &Value::NONE) == Some(Key::Select) {
            self.result.event = self.focus.leave();
        }
    }

    fn is_in_visible_menu(&self) -> bool {
        self.level == self.focus.depth
    }

    /// Whether the item that is being listed is the selected one. Ask before `visit`.
    #[inline(never)]
    pub(super) fn is_current_selected(&self) -> bool {
        self.is_in_visible_menu() && self.next_index == self.focus.selected_at(self.level)
    }

    pub(super) fn is_drawing(&self) -> bool {
        matches!(self.pass, Pass::Draw(_))
    }

    /// The edit, if the item that is being listed is the selected one. Ask before `visit`.
    #[inline(never)]
    pub(super) fn edit(&self) -> &Edit {
        if self.is_current_selected() {
            &self.focus.edit
        } else {
            &Edit::None
        }
    }

    /// Notes whether this item can go on with the edit. If no item can, `find_selection` drops it.
    pub(super) fn keep_edit(&mut self, goes_on: bool) {
        self.result.keeps_edit |= goes_on;
    }

    /// Scans or draws an item, and gives the key if this pass presses one on it. An item for which the
    /// menu has no room is left out.
    #[inline(never)]
    pub(super) fn visit(&mut self, label: &str, value: &Value<'_>) -> Option<Key> {
        if self.next_index < LAST_INDEX {
            self.visit_next(label, value)
        } else {
            None
        }
    }

    fn visit_next(&mut self, label: &str, value: &Value<'_>) -> Option<Key> {
        let (index, is_selected) = (self.next_index, self.is_current_selected());
        self.next_index = index.saturating_add(1);
        if !self.is_in_visible_menu() {
            return None;
        }
        let result = &mut *self.result;
        result.last_index = index;
        match &mut self.pass {
            Pass::Scan => {
                let (label, selection) = (Some(LabelHash::of(label)), self.focus.selection());
                if is_selected {
                    result.label_at_old_index = label;
                    result.matches_before_old_index = result.label_count;
                }
                if label == selection.label {
                    if result.label_count == selection.occurrence {
                        result.new_index = index;
                    }
                    result.label_count = result.label_count.saturating_add(1);
                }
            }
            Pass::Draw(painter) => painter.item(index, label, value),
            &mut Pass::Press(key) if is_selected => {
                // The key may open or leave a menu, whose items must not get it too.
                self.pass = Pass::Scan;
                return Some(key);
            }
            Pass::Press(_) => {}
        }
        None
    }

    /// Ends an edit, and tells whether that changed the value.
    pub(super) fn confirm<T: PartialEq>(&mut self, value: &mut T, new: Option<T>) -> bool {
        self.focus.edit = Edit::None;
        let is_changed = new
            .filter(|new| new != value)
            .map(|new| *value = new)
            .is_some();
        self.report(is_changed, MenuEvent::Changed)
    }

    /// Sets the event that `Menu::handle` returns, if it has happened.
    pub(super) fn report(&mut self, has_happened: bool, event: MenuEvent) -> bool {
        if has_happened {
            self.result.event = Some(event);
        }
        has_happened
    }
}
