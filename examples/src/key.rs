//! The keys that mean something to a scene.

use lcd_panel_sim as sim;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Key {
    Up,
    Down,
    Left,
    Right,
}

impl Key {
    pub(crate) const fn of(pressed: sim::Key) -> Option<Self> {
        match pressed {
            sim::Key::Up => Some(Self::Up),
            sim::Key::Down => Some(Self::Down),
            sim::Key::Left | sim::Key::Backspace => Some(Self::Left),
            sim::Key::Right | sim::Key::Enter | sim::Key::Char(' ') => Some(Self::Right),
            _ => None,
        }
    }
}
