//! The kinds of item, and what each does when it is counted, drawn or given a key.

use core::fmt;

use super::event::MenuEvent;
use super::place::{Draft, LabelHash, Place};
use super::rows::{Painter, Value};
use crate::widgets::Key;

/// The index of a `Back` item that comes after as many others as a menu holds.
const SPARE_INDEX: u8 = u8::MAX;

pub(super) enum Job<'a> {
    Count,
    Press(Key),
    Draw(&'a mut Painter<'a>),
}

/// What a run of the items' function finds out about the open menu.
#[derive(Clone, Copy, Default)]
pub(super) struct Survey {
    /// The index of the last item, or zero if there is none.
    pub(super) last: u8,
    pub(super) is_found: bool,
    /// The label at the selected index.
    pub(super) label: Option<LabelHash>,
    /// Of the items with the selection's label: how many there are, how many come before the selected
    /// index, and the index of the one that has the selection's rank.
    pub(super) namesakes: u8,
    pub(super) rank: u8,
    pub(super) index: u8,
    pub(super) has_heading: bool,
    pub(super) has_back: bool,
    /// The selected item goes on with the edit.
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
    pub(super) place: &'a mut Place,
    job: Job<'a>,
    /// How deep in submenus the function has come, and how many items it has listed there.
    level: u8,
    listed: u8,
    survey: &'a mut Survey,
}

impl fmt::Debug for Items<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Items").finish_non_exhaustive()
    }
}

impl<'a> Items<'a> {
    /// Fills in `survey`, since returning one would link `memcpy`.
    #[inline(never)]
    pub(super) fn run(
        place: &'a mut Place,
        job: Job<'a>,
        survey: &'a mut Survey,
        list: &mut dyn FnMut(&mut Items<'_>),
    ) {
        *survey = Survey {
            is_found: place.depth == 0,
            ..Survey::default()
        };
        list(&mut Self {
            place,
            job,
            level: 0,
            listed: 0,
            survey,
        });
    }

    /// Names this menu, in a first row that shows if the region has three or more. A submenu is
    /// named by its label unless it has this.
    pub fn heading(&mut self, text: &str) {
        if self.is_open() {
            self.survey.has_heading = true;
            if let Job::Draw(painter) = &mut self.job {
                painter.heading(text);
            }
        }
    }

    /// An item that does something.
    pub fn action(&mut self, label: &str) -> bool {
        let is_chosen = self.list(label, &Value::NONE) == Some(Key::Select);
        self.report(is_chosen, MenuEvent::Chosen)
    }

    /// An item that only shows `text`, such as a version.
    pub fn info(&mut self, label: &str, text: &str) {
        self.list(label, &Value::Text(text.as_bytes()));
    }

    /// An item that is `On` or `Off`, and flips when it is chosen.
    pub fn toggle(&mut self, label: &str, value: &mut bool) -> bool {
        let flips = self.list(label, &Value::Text(if *value { b"On" } else { b"Off" }))
            == Some(Key::Select);
        *value ^= flips;
        self.report(flips, MenuEvent::Changed)
    }

    /// An item that opens the menu which `items` lists, up to seven deep. That menu ends with a
    /// `Back` item, unless it has [its own](Self::back).
    pub fn submenu(&mut self, label: &str, items: impl FnOnce(&mut Self)) {
        let index = self.listed;
        let leads_on = self.level < self.place.depth && index == self.place.selected_at(self.level);
        if self.list(label, &Value::Sign(b">")) == Some(Key::Select) {
            self.place.enter();
        } else if leads_on {
            (self.level, self.listed) = (self.level + 1, 0);
            self.survey.is_found |= self.is_open();
            self.heading(label);
            items(self);
            if !self.survey.has_back {
                self.back("Back");
            }
            (self.level, self.listed) = (self.level - 1, index.saturating_add(1));
        }
    }

    /// An item that leaves this menu, as [`Key::Back`] does.
    pub fn back(&mut self, label: &str) {
        let is_first = self.is_open() && !core::mem::replace(&mut self.survey.has_back, true);
        let has_room = is_first || self.listed < SPARE_INDEX;
        if has_room && self.add(label, &Value::NONE) == Some(Key::Select) {
            self.survey.event = self.place.leave();
        }
    }

    fn is_open(&self) -> bool {
        self.level == self.place.depth
    }

    #[inline(never)]
    pub(super) fn is_next_selected(&self) -> bool {
        self.is_open() && self.listed == self.place.selected_at(self.level)
    }

    pub(super) fn is_drawing(&self) -> bool {
        matches!(self.job, Job::Draw(_))
    }

    /// The draft, if the next item is the one that is being edited.
    #[inline(never)]
    pub(super) fn draft(&self) -> &Draft {
        if self.is_next_selected() {
            &self.place.draft
        } else {
            &Draft::None
        }
    }

    /// An edit is given up unless its item says that it goes on.
    pub(super) fn keep_edit(&mut self, goes_on: bool) {
        self.survey.keeps_edit |= goes_on;
    }

    /// Counts or draws an item if the menu has room for it, and gives the key that is pressed on it.
    #[inline(never)]
    pub(super) fn list(&mut self, label: &str, value: &Value<'_>) -> Option<Key> {
        if self.listed < SPARE_INDEX {
            self.add(label, value)
        } else {
            None
        }
    }

    fn add(&mut self, label: &str, value: &Value<'_>) -> Option<Key> {
        let (index, is_selected) = (self.listed, self.is_next_selected());
        self.listed = index.saturating_add(1);
        if !self.is_open() {
            return None;
        }
        let survey = &mut *self.survey;
        survey.last = index;
        match &mut self.job {
            Job::Count => {
                let (label, selection) = (Some(LabelHash::of(label)), self.place.selection());
                if is_selected {
                    (survey.label, survey.rank) = (label, survey.namesakes);
                }
                if label == selection.label {
                    if survey.namesakes == selection.rank {
                        survey.index = index;
                    }
                    survey.namesakes = survey.namesakes.saturating_add(1);
                }
            }
            Job::Draw(painter) => painter.item(index, label, value),
            &mut Job::Press(key) if is_selected => {
                // The key may open or leave a menu, whose items must not get it too.
                self.job = Job::Count;
                return Some(key);
            }
            Job::Press(_) => {}
        }
        None
    }

    /// Ends an edit, and tells whether that changed the value.
    pub(super) fn confirm<T: PartialEq>(&mut self, value: &mut T, new: Option<T>) -> bool {
        self.place.draft = Draft::None;
        let is_changed = new
            .filter(|new| new != value)
            .map(|new| *value = new)
            .is_some();
        self.report(is_changed, MenuEvent::Changed)
    }

    pub(super) fn report(&mut self, has_happened: bool, event: MenuEvent) -> bool {
        if has_happened {
            self.survey.event = Some(event);
        }
        has_happened
    }
}
