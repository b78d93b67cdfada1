//! Word wrap at the cursor.

use core::ops::Range;

use lcd_fonts::is_zero_width;

use super::console::Console;
use super::cursor::{Deferred, LongLines};
use super::geometry::Position;
use super::screen::TextScreen;
use super::sink::text_sink;
use super::surface::Surface;

/// A screen whose long lines wrap between words, from [`TextScreen::words`].
///
/// A word that passes the right edge moves to the next row, even if it was begun by an earlier
/// write. A word that is longer than a row is broken, and spaces at a break are dropped. On the
/// graphic module an inverse space is not blank, so an inverse run counts as one word.
#[derive(Debug)]
#[must_use = "write into it"]
pub struct Words<'s, S: ?Sized>(pub(super) &'s mut S);

text_sink!([S: TextScreen + ?Sized] Words<'_, S>);

impl<S: TextScreen + ?Sized> Words<'_, S> {
    /// Writes text at the cursor, and obeys the controls and escapes in it.
    pub fn write_str(&mut self, text: &str) {
        let (console, surface) = self.0.parts_mut();
        console.end_character(surface);
        for character in text.chars() {
            let wraps = console.cursor.deferred == Deferred::Wrap
                && console.cursor.long_lines == LongLines::Wrap
                && console.parser.is_idle()
                && !character.is_control()
                && !is_zero_width(character);
            if wraps && character == ' ' {
                console.note_previous(' ');
                continue;
            }
            if wraps && console.previous() != Some(' ') {
                carry_word(console, surface);
            }
            console.feed(surface, character);
        }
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
    if let Some(word) = last_word(surface, row, 0..size.columns).filter(|_| has_next) {
        console.cursor.new_line(size);
        console.cursor.settle(surface);
        let to = console.cursor.at;
        move_cells(surface, to.row - 1, word.clone(), to);
        console.cursor.at.column = word.len() as u8;
    }
}

/// The cells after the last blank of `columns`, if other text comes before that blank.
fn last_word(surface: &impl Surface, row: u8, columns: Range<u8>) -> Option<Range<u8>> {
    let is_blank = |column: &u8| surface.is_blank(Position::new(*column, row));
    let mut before = columns.clone();
    let gap = before.rfind(is_blank)?;
    before
        .any(|column| !is_blank(&column))
        .then_some(gap + 1..columns.end)
}

/// Moves `columns` of `row` so that they start at `to`, and blanks what they leave.
pub(super) fn move_cells(surface: &mut impl Surface, row: u8, columns: Range<u8>, to: Position) {
    let (start, len) = (columns.start, columns.len() as u8);
    if len == 0 || to == Position::new(start, row) {
        return;
    }
    for step in 0..len {
        // Each cell is read before another lands on it.
        let step = if to.column > start {
            len - 1 - step
        } else {
            step
        };
        surface.copy_cell(
            Position::new(start + step, row),
            Position::new(to.column + step, to.row),
        );
    }
    let left = match (to.row == row, to.column > start) {
        (false, _) => columns,
        (true, true) => start..columns.end.min(to.column),
        (true, false) => start.max(to.column + len)..columns.end,
    };
    surface.erase(row, left);
}
