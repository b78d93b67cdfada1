//! The kinds of item, and what each does when it is counted, drawn or given a key.

use core::fmt;
use core::ops::RangeInclusive;

use super::rows::{Paint, Value};
use super::state::{Mark, MenuEvent, Place, Survey};
use crate::ui::{Key, Number};

/// How a number in a menu is stepped and shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Steps<'a> {
    step: u32,
    decimals: u8,
    unit: &'a str,
}

impl<'a> Steps<'a> {
    /// Each key changes the number by `step`.
    pub const fn of(step: u32) -> Self {
        Self {
            step,
            decimals: 0,
            unit: "",
        }
    }

    /// Shows the last `decimals` digits after a point, so that 215 with one is 21.5.
    pub const fn with_decimals(self, decimals: u8) -> Self {
        Self { decimals, ..self }
    }

    /// Shows `unit` right after the number.
    pub const fn with_unit(self, unit: &'a str) -> Self {
        Self { unit, ..self }
    }
}

pub(super) enum Job<'a> {
    Count,
    Press(Key),
    Draw(&'a mut dyn Paint),
}

/// Lists a [`Menu`](super::Menu)'s items, a call for each, up to 255 in one menu.
///
/// A call returns `true` once, during [`Menu::handle`](super::Menu::handle), when the user has chosen
/// that item or changed its value. A value is not changed until its edit is confirmed.
///
/// An item is known by its label, so the selection follows it when others come and go. Keep what
/// changes out of a label: a new one ends an edit, and leaves a submenu.
pub struct Items<'a> {
    pub(super) place: Place,
    job: Job<'a>,
    /// How deep in submenus the function has come, and how many items it has listed there.
    level: u8,
    listed: u8,
    survey: Survey,
}

impl fmt::Debug for Items<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Items").finish_non_exhaustive()
    }
}

/// What a key means to an item that is edited.
pub(super) enum Edit {
    Begin,
    Change(i64, Key),
    Select(i64),
}

impl<'a> Items<'a> {
    pub(super) fn run(
        place: &mut Place,
        job: Job<'a>,
        list: &mut dyn FnMut(&mut Items<'_>),
    ) -> Survey {
        let survey = Survey {
            is_found: place.depth == 0,
            ..Survey::default()
        };
        let mut items = Self {
            place: *place,
            job,
            level: 0,
            listed: 0,
            survey,
        };
        list(&mut items);
        *place = items.place;
        items.survey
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

    /// An item that only shows a number and its unit, such as a live reading.
    pub fn reading(&mut self, label: &str, number: Number, unit: &str) {
        let mut digits = [0; 16];
        let shown = self.number_value(number, unit, &mut digits);
        self.list(label, &shown);
    }

    /// An item that is `On` or `Off`, and flips when it is chosen.
    pub fn toggle(&mut self, label: &str, value: &mut bool) -> bool {
        let flips = self.list(label, &Value::Text(if *value { b"On" } else { b"Off" }))
            == Some(Key::Select);
        *value ^= flips;
        self.report(flips, MenuEvent::Changed)
    }

    /// An item that takes one of `options`, each given with its name.
    pub fn choice<T: Copy + PartialEq>(
        &mut self,
        label: &str,
        value: &mut T,
        options: &[(T, &str)],
    ) -> bool {
        let present = options.iter().position(|(option, _)| option == value);
        let shown = self.draft().map(|draft| draft as usize).or(present);
        let name = shown
            .and_then(|index| options.get(index))
            .map_or("?", |(_, name)| name);
        let last = options.len() as isize - 1;
        match self.edit(label, &Value::Text(name.as_bytes())) {
            Some(Edit::Begin) => self.place.draft = Some(present.unwrap_or(0) as i64),
            Some(Edit::Change(draft, key)) => {
                let next = draft as isize + isize::from(key.rows());
                self.place.draft = Some(if next < 0 {
                    last
                } else if next > last {
                    0
                } else {
                    next
                } as i64);
            }
            Some(Edit::Select(draft)) => {
                return self.confirm(
                    value,
                    options.get(draft as usize).map(|&(option, _)| option),
                );
            }
            None => {}
        }
        false
    }

    /// An item that takes an integer of up to 32 bits within `range`. It stops at the range's ends.
    pub fn number<T>(
        &mut self,
        label: &str,
        value: &mut T,
        range: RangeInclusive<T>,
        steps: Steps<'_>,
    ) -> bool
    where
        T: Copy + PartialEq + Into<i64> + TryFrom<i64>,
    {
        let range = [*range.start(), *range.end()].map(T::into);
        let confirmed = self.edit_number(label, (*value).into(), &range, &steps);
        confirmed.is_some_and(|number| self.confirm(value, T::try_from(number).ok()))
    }

    /// An item that opens the menu which `items` lists, up to seven deep. That menu ends with a
    /// `Back` item, unless it has [its own](Self::back).
    pub fn submenu(&mut self, label: &str, items: impl FnOnce(&mut Self)) {
        let index = self.listed;
        let leads_on = self.level < self.place.depth && index == self.place.selected(self.level);
        if self.list(label, &Value::Text(b">")) == Some(Key::Select) {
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
        self.survey.has_back |= self.is_open();
        if self.list(label, &Value::NONE) == Some(Key::Select) {
            self.survey.event = self.place.leave();
        }
    }

    /// Compiled once for all types of number. It gives a number that has been confirmed.
    #[inline(never)]
    fn edit_number(
        &mut self,
        label: &str,
        value: i64,
        &[low, high]: &[i64; 2],
        steps: &Steps<'_>,
    ) -> Option<i64> {
        let number = Number::new(self.draft().unwrap_or(value)).with_decimals(steps.decimals);
        let mut digits = [0; 16];
        let shown = self.number_value(number, steps.unit, &mut digits);
        let draft = match self.edit(label, &shown)? {
            _ if low > high => return None,
            Edit::Begin => value,
            Edit::Change(draft, key) if key.steps() > 0 => draft.saturating_add(steps.step.into()),
            Edit::Change(draft, _) => draft.saturating_sub(steps.step.into()),
            Edit::Select(draft) => return Some(draft.min(high).max(low)),
        };
        self.place.draft = Some(draft.min(high).max(low));
        None
    }

    /// Only a drawing looks at the digits, so no other run of the items works them out.
    fn number_value<'v>(&self, number: Number, unit: &'v str, digits: &'v mut [u8]) -> Value<'v> {
        match self.job {
            Job::Draw(_) => Value::Number {
                digits: number.spelt(digits),
                unit,
            },
            Job::Count | Job::Press(_) => Value::NONE,
        }
    }

    fn is_open(&self) -> bool {
        self.level == self.place.depth
    }

    fn is_next_selected(&self) -> bool {
        self.is_open() && self.listed == self.place.selected(self.level)
    }

    /// The draft, if the next item is the one that is being edited.
    pub(super) fn draft(&self) -> Option<i64> {
        self.place.draft.filter(|_| self.is_next_selected())
    }

    /// Counts or draws an item, and gives the key that is pressed on it.
    #[inline(never)]
    fn list(&mut self, label: &str, value: &Value<'_>) -> Option<Key> {
        let (index, is_selected) = (self.listed, self.is_next_selected());
        self.listed = index.saturating_add(1);
        if !self.is_open() || index == u8::MAX {
            return None;
        }
        self.survey.count = self.listed;
        match &mut self.job {
            Job::Count => {
                let mark = Some(Mark::of(label));
                if mark == self.place.mark() && (is_selected || self.survey.moved_to.is_none()) {
                    self.survey.moved_to = Some(index);
                }
                self.survey.mark = if is_selected { mark } else { self.survey.mark };
            }
            Job::Draw(painter) => painter.item(index, label, value),
            &mut Job::Press(key) if is_selected => {
                // The key may open or leave a menu, whose items must not get it too.
                self.job = Job::Count;
                return Some(key);
            }
            _ => {}
        }
        None
    }

    pub(super) fn edit(&mut self, label: &str, value: &Value<'_>) -> Option<Edit> {
        self.survey.can_edit |= self.is_next_selected();
        Some(match (self.list(label, value)?, self.place.draft) {
            (_, None) => Edit::Begin,
            (Key::Select, Some(draft)) => Edit::Select(draft),
            (key, Some(draft)) => Edit::Change(draft, key),
        })
    }

    /// Ends an edit, and tells whether that changed the value.
    pub(super) fn confirm<T: PartialEq>(&mut self, value: &mut T, new: Option<T>) -> bool {
        self.place.draft = None;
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
