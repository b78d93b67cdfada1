//! What the escape sequences do.

use super::cursor::Deferred;
use super::parser::Token;
use super::surface::{Surface, Video};
use super::{Engine, erase_rows};
use crate::geometry::Position;
use crate::switch::Switch;

const PAST_THE_END: u8 = u8::MAX;

/// What `ESC 7` keeps.
#[derive(Clone, Copy, Debug)]
pub(super) struct Saved {
    /// Its column is `PAST_THE_END` while a wrap is owed.
    at: Position,
    video: Video,
}

impl Saved {
    pub(super) const HOME: Self = Self {
        at: Position::new(0, 0),
        video: Video::Normal,
    };
}

pub(super) fn obey(engine: &mut Engine, surface: &mut dyn Surface, byte: u8) -> bool {
    match engine.parser.feed(byte) {
        Token::Text | Token::Control => return false,
        Token::Escape(b'7') | Token::Sequence(b's') => {
            engine.saved = Saved {
                at: engine.cursor.at,
                video: engine.video,
            };
            if engine.cursor.deferred == Deferred::Wrap {
                engine.saved.at.column = PAST_THE_END;
            }
        }
        Token::Escape(b'8') | Token::Sequence(b'u') => {
            go_to(engine, surface, engine.saved.at);
            if engine.saved.at.column == PAST_THE_END {
                engine.cursor.settle(surface);
                engine.cursor.deferred = Deferred::Wrap;
            }
            engine.video = engine.saved.video;
        }
        Token::Sequence(byte) => sequence(engine, surface, byte),
        Token::CursorMode(b'h') => engine.cursor_shown = Switch::On,
        Token::CursorMode(b'l') => engine.cursor_shown = Switch::Off,
        Token::Swallowed | Token::Escape(_) | Token::CursorMode(_) => {}
    }
    true
}

fn sequence(engine: &mut Engine, surface: &mut dyn Surface, byte: u8) {
    let size = surface.size();
    let Position {
        mut column,
        mut row,
    } = engine.cursor.at;
    let [first, second] = engine.parser.parameters.leading;
    let count = first.max(1);
    match byte {
        b'A' | b'F' => row = engine.cursor.row_above(size, count),
        b'B' | b'E' => row = engine.cursor.row_below(size, count),
        b'C' => column = column.saturating_add(count),
        b'D' => column = column.saturating_sub(count),
        b'G' | b'`' => column = count - 1,
        b'd' => row = count - 1,
        b'H' | b'f' => (row, column) = (count - 1, second.saturating_sub(1)),
        b'J' | b'K' if first <= 2 => {
            let (columns, rows) = match first {
                0 => (column..size.columns, row.saturating_add(1)..size.rows),
                1 => (0..size.columns.min(column.saturating_add(1)), 0..row),
                _ => (0..size.columns, 0..size.rows),
            };
            if byte == b'J' {
                if first > 0 {
                    engine.cursor.settle(surface);
                }
                erase_rows(surface, rows);
            }
            // While a scroll is owed the cursor is in the row that it will make, which is blank.
            if row < size.rows && engine.cursor.deferred != Deferred::Scroll {
                surface.erase(row, columns);
            }
        }
        b'm' => {
            engine.video = engine.parser.parameters.video.unwrap_or(engine.video);
            return;
        }
        _ => return,
    }
    if matches!(byte, b'E' | b'F') {
        column = 0;
    }
    go_to(engine, surface, Position::new(column, row));
}

/// Moves the cursor. A scroll that is owed is made only if the cursor leaves its row.
fn go_to(engine: &mut Engine, surface: &mut dyn Surface, to: Position) {
    let size = surface.size();
    let row = to.row.min(size.rows.saturating_sub(1));
    if row != engine.cursor.at.row {
        engine.cursor.settle(surface);
        engine.cursor.at.row = row;
    }
    engine.previous = None;
    engine.cursor.move_along(size, to.column);
}
