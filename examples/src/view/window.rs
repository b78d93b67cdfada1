//! The SDL window.

use anyhow::{Context, Result};
use lcd_panel_sim::{self as sim, Window};

use super::viewer::Viewer;
use crate::key::Key;
use crate::rig::{self, Rig};

pub(super) fn open(rigs: &[Rig]) -> Result<Window> {
    Window::open("lcd-preview", &rig::picture(rigs))
        .context("cannot open a window (--png needs none)")
}

impl Viewer for Window {
    fn show(&mut self, rigs: &[Rig]) -> Result<Vec<Key>> {
        let pressed = Self::show(self, &rig::picture(rigs));
        let closed = (!self.is_open()).then_some(Key::Quit);
        Ok(pressed
            .into_iter()
            .filter_map(meaning)
            .chain(closed)
            .collect())
    }
}

fn meaning(key: sim::Key) -> Option<Key> {
    match key {
        sim::Key::Up => Some(Key::Up),
        sim::Key::Down => Some(Key::Down),
        sim::Key::Left => Some(Key::Left),
        sim::Key::Right | sim::Key::Enter | sim::Key::Char(' ') => Some(Key::Right),
        sim::Key::Char('q') => Some(Key::Quit),
        _ => None,
    }
}
