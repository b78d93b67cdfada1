//! Views that are printed like any output, and change no mode of the terminal.

use anyhow::Result;
use crossterm::cursor::MoveToPreviousLine;
use crossterm::queue;

use super::sheet::{Detail, Room, Sheet};
use super::viewer::Viewer;
use crate::console;
use crate::key::Key;
use crate::rig::Rig;

/// Prints the glass once: in colour on a terminal, and as plain text anywhere else.
pub(crate) fn print(rigs: &[Rig], detail: Detail) -> Result<()> {
    let lines = if console::is_live() {
        let room = Room::of_terminal();
        Sheet::fitting(rigs, detail, room).coloured(room.of_any_height())
    } else {
        Sheet::for_file(rigs).plain()
    };
    console::print(lines.join("\n") + "\n")
}

/// A live view that prints each picture over the one before.
#[derive(Default)]
pub(crate) struct Inline {
    shown: Vec<String>,
    is_disturbed: bool,
}

impl Viewer for Inline {
    fn show(&mut self, rigs: &[Rig]) -> Result<Vec<Key>> {
        let room = Room::of_terminal();
        let lines = Sheet::fitting(rigs, Detail::Text, room).coloured(room);
        if lines != self.shown {
            let mut output = Vec::new();
            if !self.is_disturbed && lines.len() == self.shown.len() {
                let height = lines.len().try_into()?;
                queue!(output, MoveToPreviousLine(height))?;
            }
            output.extend((lines.join("\n") + "\n").bytes());
            console::print(output)?;
            (self.shown, self.is_disturbed) = (lines, false);
        }
        Ok(Vec::new())
    }

    fn disturb(&mut self) {
        self.is_disturbed = true;
    }
}
