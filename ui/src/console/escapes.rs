//! What the escape sequences do.

use core::num::NonZeroU8;

use super::cursor::Deferred;
use super::parser::Token;
use super::state::{Console, erase_rows};
use crate::grid::{Erase, Position, Switch, Video};

/// The saved column of a full row whose last word may go on. One more means that a space ended it.
const IN_LAST_WORD: u8 = u8::MAX - 1;

/// What `ESC 7` keeps.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Saved {
    at: Position,
    video: Video,
}

impl Saved {
    pub(crate) const HOME: Self = Self {
        at: Position::new(0, 0),
        video: Video::Normal,
    };
}

pub(crate) fn obey(console: &mut Console, surface: &mut dyn Erase, byte: u8) -> bool {
    match console.parser.feed(byte) {
        Token::Text | Token::Control => return false,
        Token::Escape(b'7') | Token::Sequence(b's') => save(console),
        Token::Escape(b'8') | Token::Sequence(b'u') => restore(console, surface),
        Token::Sequence(byte) => sequence(console, surface, byte),
        Token::CursorMode(b'h') => console.cursor_shown = Switch::On,
        Token::CursorMode(b'l') => console.cursor_shown = Switch::Off,
        Token::Swallowed | Token::Escape(_) | Token::CursorMode(_) => {}
    }
    true
}

#[inline]
pub(crate) fn save(console: &mut Console) {
    console.saved = Saved {
        at: console.cursor.at,
        video: console.video,
    };
    if console.cursor.deferred == Deferred::Wrap {
        let break_at = console.cursor.break_at.map_or(0, NonZeroU8::get);
        console.saved.at.column = IN_LAST_WORD + u8::from(break_at > console.cursor.at.column);
    }
}

#[inline]
pub(crate) fn restore(console: &mut Console, surface: &mut dyn Erase) {
    let Saved { at, video } = console.saved;
    console.video = video;
    go_to(console, surface, at);
    if at.column >= IN_LAST_WORD {
        console.cursor.settle(surface);
        console.cursor.deferred = Deferred::Wrap;
        console.cursor.break_at = NonZeroU8::new(IN_LAST_WORD.wrapping_sub(at.column));
    }
}

/// Obeys `ESC [`, the parser's parameters and `byte`.
#[inline(never)]
pub(crate) fn sequence(console: &mut Console, surface: &mut dyn Erase, byte: u8) {
    let size = surface.bounds();
    let Position {
        mut column,
        mut row,
    } = console.cursor.at;
    let [first, second] = console.parser.parameters.leading;
    let count = first.max(1);
    match byte {
        b'A' | b'F' => row = console.cursor.row_above(size, count),
        b'B' | b'E' => row = console.cursor.row_below(size, count),
        b'C' => column = column.saturating_add(count),
        b'D' => column = column.saturating_sub(count),
        b'G' | b'`' => column = count - 1,
        b'd' => row = count - 1,
        b'H' | b'f' => (row, column) = (count - 1, second.saturating_sub(1)),
        b'J' | b'K' if first <= 2 => {
            let (columns, rows) = match first {
                0 => (column..size.columns, row.wrapping_add(1)..size.rows),
                1 => (0..size.columns.min(column.wrapping_add(1)), 0..row),
                _ => (0..size.columns, 0..size.rows),
            };
            if byte == b'J' {
                if first > 0 {
                    console.cursor.settle(surface);
                }
                erase_rows(surface, rows, size.columns);
            }
            // While a scroll is owed the cursor is in the row that it will make, which is blank.
            if row < size.rows && console.cursor.deferred != Deferred::Scroll {
                surface.erase_cells(row, columns);
            }
        }
        b'm' => {
            console.video = console.parser.parameters.video.unwrap_or(console.video);
            return;
        }
        _ => return,
    }
    if matches!(byte, b'E' | b'F') {
        column = 0;
    }
    go_to(console, surface, Position::new(column, row));
}

/// Moves the cursor. A scroll that is owed is made only if the cursor leaves its row.
fn go_to(console: &mut Console, surface: &mut dyn Erase, to: Position) {
    let size = surface.bounds();
    let row = to.row.min(size.rows.saturating_sub(1));
    if row != console.cursor.at.row {
        console.cursor.settle(surface);
        console.cursor.at.row = row;
    }
    console.previous = None;
    console.cursor.move_along(size, to.column);
}
