//! The menu itself: what a key does, and which of its items show.

use super::event::MenuEvent;
use super::focus::{Edit, Focus, Selection};
use super::items::{Items, Pass, PassResult};
use super::line::Line;
use super::rows::Painter;
use crate::grid::{Region, Surface, Video, blank};
use crate::screen::TextScreen;
use crate::widgets::{Key, Marquee};

/// A settings menu. It holds only the selected item, the submenus that lead to it, and any edit.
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
    focus: Focus,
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
            focus: Focus::TOP,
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
        self.focus.is_editing()
    }

    /// Moves a selected label or value that is too long for its row. Call it about 20 times a second.
    pub fn tick(&mut self) {
        self.marquee.tick();
    }

    /// Acts on `key`. `items` is called more than once, and must list the same items each time.
    pub fn handle(&mut self, key: Key, mut items: impl FnMut(&mut Items<'_>)) -> Option<MenuEvent> {
        let event = self.act(key, &mut items);
        self.find_selection(&mut PassResult::default(), &mut items);
        event
    }

    /// Fills `region` with the visible menu, scrolled so that the selected item shows.
    pub fn draw(
        &mut self,
        screen: &mut impl TextScreen,
        region: Region,
        mut items: impl FnMut(&mut Items<'_>),
    ) {
        let result = &mut PassResult::default();
        self.find_selection(result, &mut items);
        let surface = screen.parts_mut().1;
        let region = blank(surface, region);
        let has_heading = result.has_heading && region.height() >= 3;
        let rows = region.height() - u8::from(has_heading);
        if rows == 0 || region.width() == 0 {
            return;
        }
        let selected = self.focus.selection().index;
        let top = self.top.min(result.last_index.saturating_sub(rows - 1));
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
            last: result.last_index,
            is_editing: self.focus.is_editing(),
        };
        Items::run(
            &mut self.focus,
            Pass::Draw(&mut painter),
            result,
            &mut items,
        );
    }

    fn act(&mut self, key: Key, items: &mut dyn FnMut(&mut Items<'_>)) -> Option<MenuEvent> {
        let result = &mut PassResult::default();
        let is_lost = self.find_selection(result, items);
        let focus = &mut self.focus;
        self.marquee.restart();
        match (key, focus.is_editing()) {
            // The key was meant for an item that is no longer there.
            _ if is_lost => return None,
            (Key::Back, false) => return focus.leave(),
            (Key::Back, true) => {
                focus.edit = Edit::None;
                return Some(MenuEvent::Cancelled);
            }
            // These keys are for the selected item.
            (Key::Select, _) | (_, true) => {}
            _ => {
                let (selection, is_down) = (focus.selection(), key.rows() > 0);
                *selection = Selection::at(match selection.index {
                    index if is_down && index >= result.last_index => 0,
                    0 if !is_down => result.last_index,
                    index => index.wrapping_add_signed(key.rows()),
                });
                return None;
            }
        }
        Items::run(focus, Pass::Press(key), result, items);
        result.event
    }

    /// Finds the selected item of each menu on the path again, from the top down, and leaves in `result`
    /// what the visible menu holds. It tells whether one of those items has gone. The selection then
    /// stays at that item's index, the menus below it close, and any edit is given up.
    #[inline(never)]
    fn find_selection(
        &mut self,
        result: &mut PassResult,
        items: &mut dyn FnMut(&mut Items<'_>),
    ) -> bool {
        let focus = &mut self.focus;
        let mut wanted_depth = core::mem::take(&mut focus.depth);
        let mut is_lost = false;
        // Each round scans one menu, and either corrects one thing about its selection or goes deeper.
        loop {
            Items::run(focus, Pass::Scan, result, items);
            if !result.is_menu_listed {
                focus.leave();
                wanted_depth = focus.depth;
                is_lost = true;
                continue;
            }
            let (depth, selection) = (focus.depth, focus.selection());
            if selection.label.is_some() && selection.label_count == 0 {
                // This is the first scan since the label was noted.
                selection.label_count = result.label_count;
                selection.occurrence = result.matches_before_old_index;
                result.new_index = selection.index;
            }
            match selection.label {
                // A new selection needs an index within the menu, and then that item's label.
                None if selection.index > result.last_index => selection.index = result.last_index,
                None if result.label_at_old_index.is_some() => {
                    selection.label = result.label_at_old_index
                }
                // The item has gone, or cannot be told from another with its label.
                Some(_) if result.label_count != selection.label_count => {
                    *selection = Selection::at(selection.index);
                    wanted_depth = depth;
                    is_lost = true;
                }
                // Items have come or gone above it.
                Some(_) if result.new_index != selection.index => {
                    selection.index = result.new_index
                }
                _ if depth < wanted_depth => focus.depth += 1,
                _ => {
                    // The item cannot go on with an edit if its kind or its options have changed.
                    is_lost |= focus.is_editing() && !result.keeps_edit;
                    if is_lost {
                        focus.edit = Edit::None;
                    }
                    return is_lost;
                }
            }
        }
    }
}
