//! The menu itself: what a key does, and which of its items show.

use super::event::MenuEvent;
use super::items::{Items, Job, Survey};
use super::line::Line;
use super::place::{Draft, Place, Selection};
use super::rows::Painter;
use crate::grid::{Region, Surface, Video, blank};
use crate::screen::TextScreen;
use crate::widgets::{Key, Marquee};

/// The user's place in a menu: the selected item, the submenus that lead to it, and any edit.
///
/// The items are not stored. A function lists them, and [`handle`](Self::handle) and
/// [`draw`](Self::draw) call it, so they can borrow the application's values and depend on them.
///
/// ```
/// use lcd_ui::{Items, Key, Menu, MenuEvent, Steps};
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
    place: Place,
    /// The item in the first row.
    top: u8,
    marquee: Marquee,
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
            place: Place::TOP,
            top: 0,
            marquee: Marquee::new().with_pause(18),
        }
    }

    /// Goes back to the first item of the top menu, and gives up any edit.
    pub fn restart(&mut self) {
        *self = Self::new();
    }

    /// Whether a value is being edited, as for repeating a held key faster.
    #[must_use]
    pub const fn is_editing(&self) -> bool {
        self.place.is_editing()
    }

    /// Moves a selected label or value that is too long for its row. Call it about 20 times a second.
    pub fn tick(&mut self) {
        self.marquee.tick();
    }

    /// Acts on `key`. `items` is called more than once, and must list the same items each time.
    pub fn handle(&mut self, key: Key, mut items: impl FnMut(&mut Items<'_>)) -> Option<MenuEvent> {
        let event = self.act(key, &mut items);
        self.survey(&mut Survey::default(), &mut items);
        event
    }

    /// Fills `region` with the open menu, scrolled so that the selected item shows.
    pub fn draw(
        &mut self,
        screen: &mut impl TextScreen,
        region: Region,
        mut items: impl FnMut(&mut Items<'_>),
    ) {
        let survey = &mut Survey::default();
        self.survey(survey, &mut items);
        let surface = screen.parts_mut().1;
        let region = blank(surface, region);
        let has_heading = survey.has_heading && region.height() >= 3;
        let rows = region.height() - u8::from(has_heading);
        if rows == 0 || region.width() == 0 {
            return;
        }
        let selected = self.place.selection().index;
        let top = self.top.min(survey.last.saturating_sub(rows - 1));
        self.top = top.min(selected).max(selected.saturating_sub(rows - 1));
        let mut painter = Painter {
            line: Line {
                font: surface.font(),
                surface,
                marquee: &mut self.marquee,
                row: 0,
                video: Video::Normal,
            },
            region,
            has_heading,
            top: self.top,
            selected,
            last: survey.last,
            is_editing: self.place.is_editing(),
        };
        Items::run(&mut self.place, Job::Draw(&mut painter), survey, &mut items);
    }

    fn act(&mut self, key: Key, items: &mut dyn FnMut(&mut Items<'_>)) -> Option<MenuEvent> {
        let survey = &mut Survey::default();
        let is_lost = self.survey(survey, items);
        let place = &mut self.place;
        self.marquee.restart();
        match (key, place.is_editing()) {
            // The key was meant for an item that is no longer there.
            _ if is_lost => return None,
            (Key::Back, false) => return place.leave(),
            (Key::Back, true) => {
                place.draft = Draft::None;
                return Some(MenuEvent::Cancelled);
            }
            (Key::Select, _) | (_, true) => {}
            _ => {
                let (selection, is_down) = (place.selection(), key.rows() > 0);
                *selection = Selection::at(match selection.index {
                    index if is_down && index >= survey.last => 0,
                    0 if !is_down => survey.last,
                    index => index.wrapping_add_signed(key.rows()),
                });
                return None;
            }
        }
        Items::run(place, Job::Press(key), survey, items);
        survey.event
    }

    /// Follows the selected item of each open menu to where it now is, and counts the innermost one's
    /// items. It tells whether one has gone: the user is then left beside where it was, and any edit
    /// is given up.
    #[inline(never)]
    fn survey(&mut self, survey: &mut Survey, items: &mut dyn FnMut(&mut Items<'_>)) -> bool {
        let place = &mut self.place;
        let (mut depth, mut is_lost) = (core::mem::take(&mut place.depth), false);
        loop {
            Items::run(place, Job::Count, survey, items);
            if !survey.is_found {
                place.leave();
                (depth, is_lost) = (place.depth, true);
                continue;
            }
            let (level, selection) = (place.depth, place.selection());
            if selection.label.is_some() && selection.namesakes == 0 {
                (selection.namesakes, selection.rank) = (survey.namesakes, survey.rank);
                survey.index = selection.index;
            }
            match selection.label {
                None if selection.index > survey.last => selection.index = survey.last,
                // The selection has moved. This run found its label, and the next counts the namesakes.
                None if survey.label.is_some() => selection.label = survey.label,
                Some(_) if survey.namesakes != selection.namesakes => {
                    *selection = Selection::at(selection.index);
                    (depth, is_lost) = (level, true);
                }
                Some(_) if survey.index != selection.index => selection.index = survey.index,
                _ if level < depth => place.depth += 1,
                _ => {
                    // An item that does not go on with the edit is another one, of the same label.
                    is_lost |= place.is_editing() && !survey.keeps_edit;
                    if is_lost {
                        place.draft = Draft::None;
                    }
                    return is_lost;
                }
            }
        }
    }
}
