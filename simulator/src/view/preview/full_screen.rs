//! A live view that takes over the terminal, and gives it back as it was.

use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
use std::{io, panic};

use crossterm::cursor::{Hide, MoveTo, Show};
use crossterm::event::{self, KeyCode, KeyEvent, KeyModifiers};
use crossterm::style::Print;
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{execute, queue};

use super::sheet::{Room, Sheet};
use super::stdout;
use super::viewer::{Event, Stage, Viewer};
use crate::view::key::Key;

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

#[derive(Default)]
pub(super) struct FullScreen {
    /// False where the process has no controlling terminal to read.
    has_keyboard: bool,
    /// `None` until the first frame.
    room: Option<Room>,
    shown: Vec<String>,
}

impl FullScreen {
    fn take_terminal(&mut self) -> io::Result<()> {
        // A panic's message would vanish with the alternate screen.
        static HOOK: Once = Once::new();
        HOOK.call_once(|| {
            let report = panic::take_hook();
            panic::set_hook(Box::new(move |panic| {
                give_back_terminal();
                report(panic);
            }));
        });
        IS_TAKEN.store(true, Ordering::Relaxed);
        self.has_keyboard = terminal::enable_raw_mode().is_ok();
        self.room = None;
        execute!(io::stdout(), EnterAlternateScreen, Hide)
    }

    fn draw(&mut self, stage: &Stage) -> io::Result<()> {
        let (room, mut output) = (Room::of_terminal(), Vec::new());
        if self.room.replace(room) != Some(room) {
            self.shown.clear();
            queue!(output, Clear(ClearType::All))?;
        }
        let sheet = Sheet::fitting(stage, room);
        let help = if sheet.fits(room) {
            &stage.help
        } else {
            "Enlarge the terminal to see it all."
        };
        let mut lines = sheet.coloured(room);
        let last_line = "q quits. ".chars().chain(help.chars());
        lines.push(last_line.take(room.columns - 1).collect());
        for (row, line) in (0..).zip(&lines) {
            if self.shown.get(usize::from(row)) != Some(line) {
                queue!(output, MoveTo(0, row), Print(line))?;
            }
        }
        self.shown = lines;
        stdout::print(output)
    }
}

impl Viewer for FullScreen {
    fn show(&mut self, stage: &Stage) -> io::Result<Vec<Event>> {
        if !IS_TAKEN.load(Ordering::Relaxed) {
            self.take_terminal()?;
        }
        self.draw(stage)?;
        let mut events = Vec::new();
        while self.has_keyboard && event::poll(Duration::ZERO)? {
            events.extend(event::read()?.as_key_press_event().and_then(meaning));
        }
        Ok(events)
    }
}

impl Drop for FullScreen {
    fn drop(&mut self) {
        give_back_terminal();
    }
}

fn give_back_terminal() {
    if IS_TAKEN.swap(false, Ordering::Relaxed) {
        // These fail only if the terminal is gone.
        let _ = execute!(io::stdout(), Show, LeaveAlternateScreen);
        let _ = terminal::disable_raw_mode();
    }
}

fn meaning(key: KeyEvent) -> Option<Event> {
    let is_control = key.modifiers == KeyModifiers::CONTROL;
    Some(Event::from(match key.code {
        KeyCode::Esc => return Some(Event::Quit),
        KeyCode::Char('c' | 'd') if is_control => return Some(Event::Quit),
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Enter => Key::Enter,
        KeyCode::Backspace => Key::Backspace,
        // Some terminals send Ctrl-H for that key.
        KeyCode::Char('h') if is_control => Key::Backspace,
        KeyCode::Char(character) if !is_control => Key::Char(character),
        _ => return None,
    }))
}
