//! Where the user is in a menu, and what each key does there.

use core::num::NonZeroU16;

use super::items::{Items, Job};
use super::rows::Painter;
use crate::text::geometry::Region;
use crate::text::{TextScreen, Video};
use crate::ui::{Key, Marquee};

/// The top menu and seven levels of submenus.
const LEVELS: usize = 8;

/// What a key did to a [`Menu`]. The item's own call in [`Items`] tells which item it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum MenuEvent {
    /// An action was chosen.
    Chosen,
    /// A value was changed and confirmed, so this is the time to store it.
    Changed,
    /// An edit was given up, and the value is as it was.
    Cancelled,
    /// The user went back from the top menu.
    Closed,
}

/// The user's place in a menu: the selected item, the submenus that lead to it, and any edit.
///
/// The items are not stored. A function lists them, and [`handle`](Self::handle) and
/// [`draw`](Self::draw) call it, so they can borrow the application's values and depend on them.
///
/// ```
/// use charlcd_terminal::ui::{Items, Key, Menu, MenuEvent, Steps};
///
/// struct Settings { target: u8, eco: bool }
///
/// impl Settings {
///     fn items(&mut self, items: &mut Items<'_>) {
///         items.number("Target", &mut self.target, 40..=80, Steps::of(1).with_unit("°C"));
///         items.toggle("Eco", &mut self.eco);
///     }
/// }
///
/// let (mut menu, mut settings) = (Menu::new(), Settings { target: 60, eco: false });
/// let events = [Key::Select, Key::Up, Key::Select].map(|key| menu.handle(key, |items| settings.items(items)));
/// assert_eq!((events[2], settings.target), (Some(MenuEvent::Changed), 61));
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Menu {
    pub(super) place: Place,
    /// The item in the first row.
    top: u8,
    label: Marquee,
}

/// A hash of a label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Mark(NonZeroU16);

impl Mark {
    pub(super) fn of(label: &str) -> Self {
        let hash = label.bytes().fold(0_u16, |hash, byte| {
            hash.wrapping_mul(251).wrapping_add(byte.into())
        });
        Self(NonZeroU16::new(hash).unwrap_or(NonZeroU16::MIN))
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    /// The selected item of each open menu, from the top one down to `depth`.
    path: [u8; LEVELS],
    /// Their labels, by which they are found again when other items come and go.
    marks: [Option<Mark>; LEVELS],
    pub(super) depth: u8,
    /// While a value is edited: what it would become.
    pub(super) draft: Option<i64>,
}

impl Place {
    pub(super) fn selected(&self, level: u8) -> u8 {
        self.path[usize::from(level) % LEVELS]
    }

    pub(super) fn mark(&self) -> Option<Mark> {
        self.marks[usize::from(self.depth) % LEVELS]
    }

    /// With no `mark`, the next survey takes that of whatever item is there.
    fn select(&mut self, item: u8, mark: Option<Mark>) {
        let level = usize::from(self.depth) % LEVELS;
        (self.path[level], self.marks[level]) = (item, mark);
    }

    pub(super) fn enter(&mut self) {
        if usize::from(self.depth) + 1 < LEVELS {
            self.depth += 1;
            self.select(0, None);
        }
    }

    pub(super) fn leave(&mut self) -> Option<MenuEvent> {
        let is_top = self.depth == 0;
        (self.depth, self.draft) = (self.depth.saturating_sub(1), None);
        is_top.then_some(MenuEvent::Closed)
    }
}

/// What a run of the items' function finds out about the open menu.
#[derive(Clone, Copy, Default)]
pub(super) struct Survey {
    pub(super) count: u8,
    pub(super) is_found: bool,
    /// Where the item with the selected one's label now is, and the label that is in its old place.
    pub(super) moved_to: Option<u8>,
    pub(super) mark: Option<Mark>,
    /// The selected item has gone since the last survey.
    pub(super) is_lost: bool,
    pub(super) has_heading: bool,
    pub(super) has_back: bool,
    /// The selected item is of a kind that is edited.
    pub(super) can_edit: bool,
    pub(super) event: Option<MenuEvent>,
}

impl Default for Menu {
    fn default() -> Self {
        Self::new()
    }
}

impl Menu {
    /// A menu with its first item selected.
    pub const fn new() -> Self {
        Self {
            place: Place {
                path: [0; LEVELS],
                marks: [None; LEVELS],
                depth: 0,
                draft: None,
            },
            top: 0,
            label: Marquee::new().with_pause(18),
        }
    }

    /// Goes back to the first item of the top menu, and gives up any edit.
    pub fn restart(&mut self) {
        *self = Self::new();
    }

    /// Whether a value is being edited, as for repeating a held key faster.
    #[must_use]
    pub const fn is_editing(&self) -> bool {
        self.place.draft.is_some()
    }

    /// Moves a selected label that is too long for its row. Call it about 20 times a second.
    pub fn tick(&mut self) {
        self.label.tick();
    }

    /// Acts on `key`. `items` is called more than once, and must list the same items each time.
    pub fn handle(&mut self, key: Key, mut items: impl FnMut(&mut Items<'_>)) -> Option<MenuEvent> {
        let event = self.act(key, &mut items);
        self.survey(&mut items);
        event
    }

    /// Fills `region` with the open menu, scrolled so that the selected item shows.
    pub fn draw(
        &mut self,
        screen: &mut impl TextScreen,
        region: Region,
        mut items: impl FnMut(&mut Items<'_>),
    ) {
        let survey = self.survey(&mut items);
        let region = region.clipped(screen.size());
        screen.erase(region);
        let has_heading = survey.has_heading && region.height() >= 3;
        let rows = region.height() - u8::from(has_heading);
        if rows == 0 || region.width() == 0 {
            return;
        }
        let selected = self.place.selected(self.place.depth);
        let top = self.top.min(survey.count.saturating_sub(rows));
        self.top = top.min(selected).max(selected.saturating_sub(rows - 1));
        let mut painter = Painter {
            surface: screen.parts_mut().1,
            region,
            has_heading,
            top: self.top,
            count: survey.count,
            selected,
            is_editing: self.place.draft.is_some(),
            label: &mut self.label,
            row: 0,
            video: Video::Normal,
        };
        Items::run(&mut self.place, Job::Draw(&mut painter), &mut items);
    }

    fn act(&mut self, key: Key, items: &mut dyn FnMut(&mut Items<'_>)) -> Option<MenuEvent> {
        let survey = self.survey(items);
        let last = survey.count.saturating_sub(1);
        let place = &mut self.place;
        let selected = place.selected(place.depth);
        self.label.restart();
        match (key, place.draft) {
            // The key was meant for an item that is no longer there.
            _ if survey.is_lost => return None,
            (Key::Back, None) => return place.leave(),
            (Key::Back, Some(_)) => return place.draft.take().map(|_| MenuEvent::Cancelled),
            (Key::Select, _) | (_, Some(_)) => {}
            _ => {
                let next = selected.checked_add_signed(key.rows()).unwrap_or(last);
                place.select(if next > last { 0 } else { next }, None);
                return None;
            }
        }
        Items::run(place, Job::Press(key), items).event
    }

    /// Follows the selected item of each open menu to where it now is, and counts the innermost one's
    /// items. If one has gone, the user is left beside where it was, and any edit is given up.
    #[inline(never)]
    fn survey(&mut self, items: &mut dyn FnMut(&mut Items<'_>)) -> Survey {
        let place = &mut self.place;
        let (mut depth, mut is_lost) = (core::mem::take(&mut place.depth), false);
        loop {
            let mut survey = Items::run(place, Job::Count, items);
            let (selected, last) = (place.selected(place.depth), survey.count.saturating_sub(1));
            match survey.moved_to {
                _ if !survey.is_found => {
                    place.leave();
                    (depth, is_lost) = (place.depth, true);
                }
                Some(item) if item != selected => place.select(item, place.mark()),
                None if place.mark().is_some() => {
                    place.select(selected.min(last), None);
                    (depth, is_lost) = (place.depth, true);
                }
                _ if place.depth < depth => place.depth += 1,
                _ => {
                    place.select(selected.min(last), survey.mark);
                    place.draft = place.draft.filter(|_| survey.can_edit && !is_lost);
                    survey.is_lost = is_lost;
                    return survey;
                }
            }
        }
    }
}
