//! Word wrap at the cursor.
//!
//! A word is moved only once it has passed the right edge. Its start is then found from the blank
//! cells of the row, so a word may arrive in any number of writes.

use core::num::NonZeroU8;

use super::cursor::{LongLines, Pending};
use super::state::Console;
use crate::grid::{Position, Surface, move_cells};
use crate::layout::{LineBreaks, Shaped, shape};

impl Console {
    /// Writes text, obeys the controls and escapes in it, and wraps between words.
    pub(crate) fn write_words(&mut self, surface: &mut impl Surface, text: &str) {
        self.replace_partial_character(surface);
        for character in text.chars() {
            let is_text = self.parser.is_idle() && !character.is_control();
            match shape(surface.font(), self.previous(), character) {
                Shaped::Cells('\t', _) if self.parser.is_idle() => tab(self, surface),
                Shaped::Cells(first, second) if is_text => {
                    put(self, surface, first);
                    if let Some(second) = second {
                        put(self, surface, second);
                    }
                }
                _ => self.feed(surface, character),
            }
        }
    }
}

fn tab(console: &mut Console, surface: &mut impl Surface) {
    let before = console.cursor;
    if before.at.column.saturating_add(1) >= surface.size().columns {
        return put(console, surface, ' ');
    }
    console.feed(surface, '\t');
    console.cursor.break_at = before
        .break_at
        .and(NonZeroU8::new(console.cursor.at.column));
}

/// Writes one cell, and notes where the row may break if the cells will not show it.
fn put(console: &mut Console, surface: &mut impl Surface, cell: char) {
    let columns = surface.size().columns;
    if console.cursor.pending == Pending::Wrap && console.cursor.long_lines == LongLines::Wrap {
        if cell == ' ' {
            console.set_previous(' ');
            console.cursor.break_at = NonZeroU8::new(columns);
            return;
        }
        if console.previous() != Some(' ') {
            move_word_down(console, surface);
        }
    }
    console.put_next(surface, cell);
    let (at, break_at) = (console.cursor.previous_cell(), &mut console.cursor.break_at);
    match break_at {
        Some(_) if cell == ' ' => *break_at = NonZeroU8::new(at.column.saturating_add(1)),
        None if !cell.is_ascii() && at.column < columns && surface.is_blank(at) => {
            *break_at = NonZeroU8::new(word_start(surface, at).unwrap_or(columns));
        }
        _ => {}
    }
}

/// Moves the word that ends the cursor's row to the start of the next.
fn move_word_down(console: &mut Console, surface: &mut impl Surface) {
    let (size, row) = (surface.size(), console.cursor.at.row);
    let rows = console.cursor.region(size);
    let has_next = if row + 1 == rows.end {
        rows.len() > 1
    } else {
        row + 1 < size.rows
    };
    let noted = console.cursor.break_at;
    let start = (noted.map(NonZeroU8::get))
        .or_else(|| word_start(surface, Position::new(size.columns, row)));
    if let Some(start) = start.filter(|&start| has_next && start < size.columns) {
        console.cursor.new_line(size);
        console.cursor.apply_pending_scroll(surface);
        let to = console.cursor.at;
        move_cells(surface, to.row - 1, start..size.columns, to);
        console.cursor.at.column = size.columns - start;
        // The word may have blank cells in it, and is now too far left to move again.
        console.cursor.break_at = noted.and(NonZeroU8::new(size.columns));
    }
}

/// The column after the last place before `end` at which its row may break.
fn word_start(surface: &impl Surface, end: Position) -> Option<u8> {
    let (mut breaks, mut start) = (LineBreaks::new(), None);
    for column in 0..end.column {
        if breaks.allows_break_at(surface.is_blank(Position::new(column, end.row))) {
            start = Some(column + 1);
        }
    }
    start
}
