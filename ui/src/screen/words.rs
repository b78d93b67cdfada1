//! Word wrap at the cursor.

use core::num::NonZeroU8;

use super::sink::text_sink;
use super::text_screen::TextScreen;
use crate::console::{Console, Deferred, LongLines};
use crate::grid::{Position, Surface, move_cells};
use crate::layout::{Shaped, shape};

/// A screen whose long lines wrap between words, from [`TextScreen::words`].
///
/// A word that passes the right edge moves to the next row, even if it was begun by an earlier
/// write. A word that is longer than a row is broken, and spaces at a break are dropped. A
/// no-break space joins two words. On the graphic module an inverse space is not blank, so an inverse
/// run counts as one word too.
#[derive(Debug)]
#[must_use = "write into it"]
pub struct Words<'s, S: ?Sized>(pub(crate) &'s mut S);

text_sink!([S: TextScreen + ?Sized] Words<'_, S>);

impl<S: TextScreen + ?Sized> Words<'_, S> {
    /// Writes text at the cursor, and obeys the controls and escapes in it.
    pub fn write_str(&mut self, text: &str) {
        let (console, surface) = self.0.parts_mut();
        console.end_character(surface);
        for character in text.chars() {
            let is_text = console.parser.is_idle() && !character.is_control();
            match shape(surface.font(), console.previous(), character) {
                Shaped::Cells('\t', _) if console.parser.is_idle() => tab(console, surface),
                Shaped::Cells(first, second) if is_text => {
                    put(console, surface, first);
                    second
                        .into_iter()
                        .for_each(|second| put(console, surface, second));
                }
                _ => console.feed(surface, character),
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
    if console.cursor.deferred == Deferred::Wrap && console.cursor.long_lines == LongLines::Wrap {
        if cell == ' ' {
            console.note_previous(' ');
            console.cursor.break_at = NonZeroU8::new(columns);
            return;
        }
        if console.previous() != Some(' ') {
            carry_word(console, surface);
        }
    }
    console.put_next(surface, cell);
    let (at, break_at) = (console.cursor.previous(), &mut console.cursor.break_at);
    match break_at {
        Some(_) if cell == ' ' => *break_at = NonZeroU8::new(at.column.saturating_add(1)),
        None if !cell.is_ascii() && at.column < columns && surface.is_blank(at) => {
            *break_at = NonZeroU8::new(word_start(surface, at).unwrap_or(columns));
        }
        _ => {}
    }
}

/// Moves the word that ends the cursor's row to the start of the next.
fn carry_word(console: &mut Console, surface: &mut impl Surface) {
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
        console.cursor.settle(surface);
        let to = console.cursor.at;
        move_cells(surface, to.row - 1, start..size.columns, to);
        console.cursor.at.column = size.columns - start;
        // The word may have blank cells in it, and is now too far left to move again.
        console.cursor.break_at = noted.and(NonZeroU8::new(size.columns));
    }
}

/// The column after the last blank before `end`, if other text comes before that blank.
fn word_start(surface: &impl Surface, end: Position) -> Option<u8> {
    let is_blank = |column: &u8| surface.is_blank(Position::new(*column, end.row));
    let mut before = 0..end.column;
    let gap = before.rfind(is_blank)?;
    before.any(|column| !is_blank(&column)).then_some(gap + 1)
}
