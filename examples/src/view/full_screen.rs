//! A live view that takes over the terminal, and gives it back as it was.

use std::io;
use std::time::Duration;

use anyhow::Result;
use crossterm::cursor::{Hide, MoveTo, Show};
use crossterm::event::{self, KeyCode, KeyEvent, KeyModifiers};
use crossterm::style::Print;
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{execute, queue};

use super::sheet::{Detail, Room, Sheet};
use super::viewer::Viewer;
use crate::console;
use crate::key::Key;
use crate::rig::Rig;

pub(crate) struct FullScreen {
    detail: Detail,
    help: String,
    /// False where the process has no controlling terminal to read.
    has_keyboard: bool,
    room: Room,
    shown: Vec<String>,
}

impl FullScreen {
    /// `keys` describes the keys that the scene answers.
    pub(crate) fn enter(detail: Detail, keys: &str) -> Result<Self> {
        let view = Self {
            detail,
            help: format!("q quits. {keys}"),
            has_keyboard: terminal::enable_raw_mode().is_ok(),
            room: Room::of_terminal(),
            shown: Vec::new(),
        };
        execute!(
            io::stdout(),
            EnterAlternateScreen,
            Hide,
            Clear(ClearType::All)
        )?;
        Ok(view)
    }

    fn draw(&mut self, rigs: &[Rig]) -> Result<()> {
        let (room, mut output) = (Room::of_terminal(), Vec::new());
        if room != self.room {
            (self.room, self.shown) = (room, Vec::new());
            queue!(output, Clear(ClearType::All))?;
        }
        let sheet = Sheet::fitting(rigs, self.detail, room);
        let help = if sheet.fits(room) {
            &self.help
        } else {
            "q quits. Enlarge the terminal to see it all."
        };
        let mut lines = sheet.coloured(room);
        lines.push(help.chars().take(room.columns - 1).collect());
        for (row, line) in (0..).zip(&lines) {
            if self.shown.get(usize::from(row)) != Some(line) {
                queue!(output, MoveTo(0, row), Print(line))?;
            }
        }
        self.shown = lines;
        console::print(output)
    }
}

impl Viewer for FullScreen {
    fn show(&mut self, rigs: &[Rig]) -> Result<Vec<Key>> {
        self.draw(rigs)?;
        let mut keys = Vec::new();
        while self.has_keyboard && event::poll(Duration::ZERO)? {
            keys.extend(event::read()?.as_key_press_event().and_then(meaning));
        }
        Ok(keys)
    }
}

impl Drop for FullScreen {
    fn drop(&mut self) {
        // These fail only if the terminal is gone.
        let _ = execute!(io::stdout(), Show, LeaveAlternateScreen);
        let _ = terminal::disable_raw_mode();
    }
}

fn meaning(key: KeyEvent) -> Option<Key> {
    match key.code {
        KeyCode::Up => Some(Key::Up),
        KeyCode::Down => Some(Key::Down),
        KeyCode::Left => Some(Key::Left),
        KeyCode::Right | KeyCode::Enter | KeyCode::Char(' ') => Some(Key::Right),
        KeyCode::Esc | KeyCode::Char('q' | 'Q') => Some(Key::Quit),
        KeyCode::Char('c' | 'd') if key.modifiers == KeyModifiers::CONTROL => Some(Key::Quit),
        _ => None,
    }
}
