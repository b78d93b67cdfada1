//! Views that are printed like any output, and change no mode of the terminal.

use std::io;

use crossterm::cursor::MoveToPreviousLine;
use crossterm::queue;

use super::sheet::{Room, Sheet};
use super::stdout;
use super::viewer::{Event, Stage, Viewer};

/// Prints the glass once: in colour on a terminal, and as plain text anywhere else.
pub(super) fn print(stage: &Stage) -> io::Result<()> {
    if stdout::is_live() {
        let room = Room::of_terminal();
        stdout::print(for_terminal(
            &Sheet::fitting(stage, room).coloured(room.of_any_height()),
        ))
    } else {
        stdout::print(Sheet::for_file(stage).plain().join("\n") + "\n")
    }
}

/// With CR too, since another program of the pipeline may have put the terminal in raw mode.
fn for_terminal(lines: &[String]) -> String {
    lines.join("\r\n") + "\r\n"
}

/// A live view that prints each picture over the one before.
#[derive(Default)]
pub(super) struct Inline {
    shown: Vec<String>,
    is_disturbed: bool,
}

impl Viewer for Inline {
    fn show(&mut self, stage: &Stage) -> io::Result<Vec<Event>> {
        let room = Room::of_terminal();
        let lines = Sheet::fitting(stage, room).coloured(room);
        if lines != self.shown {
            let mut output = Vec::new();
            if !self.is_disturbed && lines.len() == self.shown.len() {
                let height = lines.len().try_into().map_err(io::Error::other)?;
                queue!(output, MoveToPreviousLine(height))?;
            }
            output.extend(for_terminal(&lines).bytes());
            stdout::print(output)?;
            (self.shown, self.is_disturbed) = (lines, false);
        }
        Ok(Vec::new())
    }

    fn disturb(&mut self) {
        self.is_disturbed = true;
    }
}
