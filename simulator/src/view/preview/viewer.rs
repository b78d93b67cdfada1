//! What every way of watching can do.

use std::io;

use crate::panel::Panel;
use crate::view::key::Key;
use crate::view::picture::Picture;

/// What matters most where a terminal has no room for large dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Detail {
    Text,
    Dots,
}

/// What there is to watch.
#[derive(Debug)]
pub(super) struct Stage {
    pub(super) panels: Vec<(String, Panel)>,
    pub(super) detail: Detail,
    pub(super) help: String,
}

impl Stage {
    pub(super) fn picture(&self) -> Picture {
        Picture::sheet(self.panels.iter().map(|(label, panel)| (label, panel)))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Event {
    Press(Key),
    Quit,
}

impl From<Key> for Event {
    fn from(key: Key) -> Self {
        match key {
            Key::Char('q' | 'Q') => Self::Quit,
            _ => Self::Press(key),
        }
    }
}

pub(super) trait Viewer {
    /// Shows the glass as it is now, and returns what the user has done since the last call.
    fn show(&mut self, stage: &Stage) -> io::Result<Vec<Event>>;

    /// Says that something else has written to the terminal.
    fn disturb(&mut self) {}
}

#[cfg(feature = "sdl")]
impl Viewer for crate::view::window::Window {
    fn show(&mut self, stage: &Stage) -> io::Result<Vec<Event>> {
        let pressed = Self::show(self, &stage.picture());
        let closed = (!self.is_open()).then_some(Event::Quit);
        Ok(pressed.into_iter().map(Event::from).chain(closed).collect())
    }
}
