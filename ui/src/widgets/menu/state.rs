//! The menu itself, which starts the passes for a key or a drawing.

use super::cells::{PACE, Painter};
use super::content::Paint;
use super::event::MenuEvent;
use super::focus::Focus;
use super::pass::{Items, List};
use crate::grid::{Region, blank};
use crate::screen::TextScreen;
use crate::widgets::Key;
use crate::widgets::progress::Progress;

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
    /// How far the selected item's text has moved.
    progress: Progress,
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
            progress: Progress::START,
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
        self.progress.tick(PACE);
    }

    /// Acts on `key`. `items` is called more than once, and must list the same items each time.
    pub fn handle(&mut self, key: Key, mut items: impl FnMut(&mut Items<'_>)) -> Option<MenuEvent> {
        self.progress.restart();
        serve(&mut self.focus, &mut items, Request::Key(key))
    }

    /// Fills `region` with the visible menu, scrolled so that the selected item shows.
    pub fn draw(
        &mut self,
        screen: &mut impl TextScreen,
        region: Region,
        mut items: impl FnMut(&mut Items<'_>),
    ) {
        let surface = screen.parts_mut().1;
        let region = blank(surface, region);
        let mut painter = Painter::new(surface, region, &mut self.progress);
        let height = if region.width() > 0 {
            region.height()
        } else {
            0
        };
        serve(
            &mut self.focus,
            &mut items,
            Request::Draw {
                painter: &mut painter,
                height,
            },
        );
    }
}

enum Request<'a> {
    Key(Key),
    Draw {
        painter: &'a mut dyn Paint,
        height: u8,
    },
}

/// One function for both requests, so that the passes' state is set up by one piece of code.
#[inline(never)]
fn serve<'a>(focus: &'a mut Focus, list: &mut List<'_>, request: Request<'a>) -> Option<MenuEvent> {
    let mut items = Items::new(focus);
    let is_lost = items.find_selection(list);
    match request {
        Request::Key(key) => {
            // The key may have been meant for an item that is no longer there.
            if !is_lost {
                items.event = items.act(key, list);
            }
            items.find_selection(list);
        }
        Request::Draw { height: 0, .. } => {}
        Request::Draw { painter, height } => items.draw(painter, height, list),
    }
    items.event
}
