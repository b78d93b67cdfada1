//! One run through a menu's items, and what the visit to each of them does.

use core::fmt;

use super::content::{Details, Kind, Paint, State};
use super::event::MenuEvent;
use super::focus::{Edit, Focus, LabelHash};
use super::view::View;
use crate::widgets::Key;

/// Only a `Back` item may have this index, so that even a full menu can be left.
const LAST_INDEX: u8 = u8::MAX;

/// The application's function.
pub(super) type List<'a> = dyn FnMut(&mut Items<'_>) + 'a;

/// What one run through the items is for.
enum Pass<'a> {
    Scan,
    Press(Key),
    Draw(&'a mut dyn Paint),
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
}

/// Lists a [`Menu`](super::Menu)'s items, a call for each, up to 255 in one menu and a `Back`.
///
/// A call returns `true` once, during [`Menu::handle`](super::Menu::handle), when the user has chosen
/// that item or changed its value. A value is not changed until its edit is confirmed.
///
/// An item is known by its label, so the selection follows it when others come and go. Keep what
/// changes out of a label: a new one ends an edit, and leaves a submenu. So does an item of the same
/// label that comes or goes, since there is then no telling which is which.
#[repr(C)] // What starts as zeros comes first, and is set at once.
pub struct Items<'a> {
    pub(super) result: PassResult,
    /// An item with digits puts them here before `visit`, which clears them.
    pub(super) details: Details,
    view: View,
    place: Place,
    /// How deep in submenus the application's function is at this moment.
    level: u8,
    /// The index of the selected item at that level, and the one that the next item gets.
    selected: u8,
    next_index: u8,
    pass: Pass<'a>,
    /// What `Menu::handle` is to return.
    pub(super) event: Option<MenuEvent>,
    pub(super) focus: &'a mut Focus,
}

/// Which menu's items the application's function is listing.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Visible,
    /// One on the path to the visible menu.
    Above,
    /// Any, once all that matters has been listed.
    Past,
}

impl fmt::Debug for Items<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Items").finish_non_exhaustive()
    }
}

impl<'a> Items<'a> {
    pub(super) fn new(focus: &'a mut Focus) -> Self {
        Self {
            focus,
            pass: Pass::Scan,
            result: PassResult::default(),
            event: None,
            details: Details::default(),
            view: View::default(),
            place: Place::Visible,
            level: 0,
            selected: 0,
            next_index: 0,
        }
    }

    /// Gives `key` to the selected item.
    pub(super) fn press(&mut self, key: Key, list: &mut List<'_>) {
        self.pass = Pass::Press(key);
        self.run(list);
        self.pass = Pass::Scan;
    }

    /// Scrolls the selected item into `height` rows, and draws them. It must follow a scan.
    pub(super) fn draw(&mut self, painter: &'a mut dyn Paint, height: u8, list: &mut List<'_>) {
        self.view
            .fit(height, self.result.has_heading, self.result.last_index);
        self.view.scroll(self.focus.top, self.selected);
        self.focus.top = self.view.top;
        self.pass = Pass::Draw(painter);
        self.run(list);
    }

    /// Makes one pass through the items. Unless it is part of a press or a drawing, that is a scan.
    #[inline(never)]
    pub(super) fn run(&mut self, list: &mut List<'_>) {
        self.result = PassResult::default();
        self.start_level(0);
        list(self);
    }

    #[inline(never)]
    fn start_level(&mut self, level: u8) {
        (self.level, self.next_index) = (level, 0);
        self.selected = self.focus.selection_at(level).index;
        self.place = Place::Above;
        if level == self.focus.depth {
            self.place = Place::Visible;
            self.result.is_menu_listed = true;
        }
    }

    /// Whether the path goes on through the item that is being listed.
    pub(super) fn leads_on(&self) -> bool {
        self.place == Place::Above && self.next_index == self.selected
    }

    /// Goes on with the items of that submenu.
    pub(super) fn descend(&mut self) {
        self.start_level(self.level + 1);
    }

    pub(super) fn skip_rest(&mut self) {
        self.place = Place::Past;
    }

    pub(super) fn is_in_visible_menu(&self) -> bool {
        self.place == Place::Visible
    }

    /// Whether the item that is being listed is to be drawn. Ask before `visit`.
    pub(super) fn is_drawing(&self) -> bool {
        self.is_in_visible_menu() && self.view.shows(self.next_index)
    }

    /// The edit, if the item that is being listed is the selected one. Ask before `visit`.
    #[inline(never)]
    pub(super) fn edit(&mut self) -> Option<&mut Edit> {
        (self.is_in_visible_menu() && self.next_index == self.selected)
            .then_some(&mut self.focus.edit)
    }

    /// Notes that this item can go on with the edit. If no item can, `find_selection` drops it.
    pub(super) fn keep_edit(&mut self) {
        self.result.keeps_edit = true;
    }

    /// Scans or draws an item, and gives the key if this pass presses one on it. An item for which the
    /// menu has no room is left out.
    #[inline(always)]
    pub(super) fn visit(
        &mut self,
        kind: Kind,
        label: &(impl AsRef<[u8]> + ?Sized),
        text: &(impl AsRef<[u8]> + ?Sized),
    ) -> Option<Key> {
        self.details.kind = kind;
        self.visit_next(label.as_ref(), text.as_ref())
    }

    #[inline(never)]
    fn visit_next(&mut self, label: &[u8], text: &[u8]) -> Option<Key> {
        let index = self.next_index;
        if index < LAST_INDEX {
            self.next_index += 1;
        }
        let has_room =
            index < LAST_INDEX || self.details.kind == Kind::Back && !self.result.has_back;
        if has_room && self.is_in_visible_menu() {
            self.result.last_index = index;
            match self.pass {
                Pass::Scan => self.scan(label),
                Pass::Draw(_) if self.view.shows(index) => self.draw_item(label, text),
                Pass::Press(key) if index == self.selected => {
                    // The key may open or leave a menu, whose items must not get it too.
                    self.skip_rest();
                    return Some(key);
                }
                _ => {}
            }
        }
        self.details.digits.clear();
        None
    }

    #[inline(never)]
    fn scan(&mut self, label: &[u8]) {
        let label = Some(LabelHash::of(label));
        let (result, selection) = (&mut self.result, self.focus.selection());
        if result.last_index == self.selected {
            result.label_at_old_index = label;
            result.matches_before_old_index = result.label_count;
        }
        if label == selection.label {
            if result.label_count == selection.occurrence {
                result.new_index = result.last_index;
            }
            result.label_count = result.label_count.saturating_add(1);
        }
    }

    /// Draws the item that has just been counted.
    fn draw_item(&mut self, label: &[u8], text: &[u8]) {
        let index = self.result.last_index;
        self.details.state = match index == self.selected {
            false => State::Listed,
            true if self.focus.is_editing() => State::Edited,
            true => State::Selected,
        };
        self.view.place(index, &mut self.details);
        self.paint(label, text);
    }

    pub(super) fn draw_heading(&mut self, text: &str) {
        if self.view.has_heading() {
            (self.details.kind, self.details.row) = (Kind::Heading, 0);
            self.paint(text.as_bytes(), &[]);
        }
    }

    #[inline(never)]
    fn paint(&mut self, label: &[u8], text: &[u8]) {
        if let Pass::Draw(painter) = &mut self.pass {
            painter.paint(label, text, &self.details);
        }
    }

    /// Ends an edit, and tells whether that changed the value.
    pub(super) fn confirm<T: PartialEq>(&mut self, value: &mut T, new: Option<T>) -> bool {
        let is_changed = new
            .filter(|new| new != value)
            .map(|new| *value = new)
            .is_some();
        self.end_edit(is_changed)
    }

    #[inline(never)]
    fn end_edit(&mut self, is_changed: bool) -> bool {
        self.focus.edit = Edit::None;
        self.report(is_changed, MenuEvent::Changed)
    }

    /// Sets the event that `Menu::handle` returns, if it has happened.
    pub(super) fn report(&mut self, has_happened: bool, event: MenuEvent) -> bool {
        if has_happened {
            self.event = Some(event);
        }
        has_happened
    }
}
