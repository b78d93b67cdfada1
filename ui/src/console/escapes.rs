//! What the escape sequences do.

use super::cursor::Pending;
use super::parser::Token;
use super::state::{Console, erase_rows};
use crate::grid::{DynSurface, Position, Switch};

/// Takes a byte that starts an escape or comes within one, and tells whether it was part of that.
pub(super) fn obey(console: &mut Console, surface: &mut dyn DynSurface, byte: u8) -> bool {
    let (token, parameters) = (console.parser.feed(byte), &mut console.parameters);
    match token {
        Token::Text | Token::Control => return false,
        Token::SequenceStart => parameters.clear(),
        Token::PrivateMarker => parameters.set_private(),
        Token::Digit => parameters.push_digit(byte),
        Token::Separator | Token::SequenceEnd => parameters.end_parameter(),
        _ => {}
    }
    match (token, byte) {
        (Token::SequenceEnd, b'h' | b'l') if parameters.name_cursor_mode() => {
            console.cursor_shown = Switch::from(byte == b'h');
        }
        (Token::SequenceEnd, _) if parameters.are_private() => {}
        (Token::EscapeEnd, b'7') | (Token::SequenceEnd, b's') => console.save_packed(),
        (Token::EscapeEnd, b'8') | (Token::SequenceEnd, b'u') => console.restore_packed(surface),
        (Token::SequenceEnd, _) => sequence(console, surface, byte),
        _ => {}
    }
    true
}

/// Obeys the control sequence that `byte` ends.
#[inline(never)]
pub(crate) fn sequence(console: &mut Console, surface: &mut dyn DynSurface, byte: u8) {
    let size = surface.bounds();
    let Position {
        mut column,
        mut row,
    } = console.cursor.at;
    let [first, second] = console.parameters.leading;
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
                    console.cursor.apply_pending_scroll(surface);
                }
                erase_rows(surface, rows, size.columns);
            }
            // The row that a pending scroll will bring is blank already.
            if row < size.rows && console.cursor.pending != Pending::Scroll {
                surface.erase_cells(row, columns);
            }
        }
        b'm' => {
            console.video = console.parameters.video.unwrap_or(console.video);
            return;
        }
        _ => return,
    }
    if matches!(byte, b'E' | b'F') {
        column = 0;
    }
    console.go_to(surface, Position::new(column, row));
}
