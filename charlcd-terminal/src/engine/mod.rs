//! The terminal without hardware: UTF-8, controls, escapes, cursor, wrap and scroll.
//!
//! It is not API. It is public for ks0724-graphics, which pins this crate's exact version.

mod cursor;
pub(crate) mod parser;
pub(crate) mod shaper;
mod surface;
mod utf8;

use core::ops::Range;

use self::cursor::{Cursor, Deferred};
use self::parser::{Parser, Token};
use self::shaper::{Shaped, shape};
use self::utf8::Decoder;
use crate::geometry::{Position, Size};
use crate::switch::Switch;

pub use self::cursor::LongLines;
pub use self::surface::{Surface, Video};

const BACKSPACE: u8 = 0x08;
const FORM_FEED: u8 = 0x0C;
const TAB_STOP: u8 = 8;

#[derive(Clone, Copy, Debug)]
struct Saved {
    at: Position,
    deferred: Deferred,
    video: Video,
}

/// A terminal's state, apart from the cells. It takes the same few bytes whatever is written.
#[derive(Clone, Debug)]
pub struct Engine {
    decoder: Decoder,
    parser: Parser,
    cursor: Cursor,
    saved: Saved,
    /// The letter just before the cursor, which an accent may still change.
    previous: Option<char>,
    video: Video,
    cursor_shown: Switch,
}

impl Default for Engine {
    fn default() -> Self {
        Self::new()
    }
}

impl Engine {
    /// A terminal with its cursor hidden at the top left, that wraps lines and scrolls all rows.
    #[must_use]
    pub const fn new() -> Self {
        Self {
            decoder: Decoder::new(),
            parser: Parser::new(),
            cursor: Cursor::new(),
            saved: Saved {
                at: Position::new(0, 0),
                deferred: Deferred::Nothing,
                video: Video::Normal,
            },
            previous: None,
            video: Video::Normal,
            cursor_shown: Switch::Off,
        }
    }

    /// Writes text, and obeys the controls and escapes in it.
    pub fn write_str(&mut self, surface: &mut impl Surface, text: &str) {
        for character in self.decoder.interrupt().into_iter().chain(text.chars()) {
            self.feed(surface, character);
        }
    }

    /// Writes UTF-8, which may be split anywhere between calls. Bad bytes become U+FFFD.
    pub fn write_bytes(&mut self, surface: &mut impl Surface, bytes: &[u8]) {
        for &byte in bytes {
            for character in self.decoder.feed(byte).into_iter().flatten() {
                self.feed(surface, character);
            }
        }
    }

    /// Writes untrusted text: no control in it acts, and each becomes U+FFFD.
    pub fn write_literal(&mut self, surface: &mut impl Surface, text: &str) {
        for character in self.decoder.interrupt().into_iter().chain(text.chars()) {
            self.print(surface, character);
        }
    }

    /// Blanks every cell, and moves to the top left of the scroll region.
    pub fn clear(&mut self, surface: &mut impl Surface) {
        erase_rows(surface, 0..surface.size().rows);
        self.home(surface.size());
    }

    /// The cell that the cursor is in.
    #[must_use]
    pub const fn position(&self) -> Position {
        self.cursor.at
    }

    /// Moves the cursor, no further than the edges. A scroll that was waiting does not happen.
    pub fn set_position(&mut self, size: Size, to: Position) {
        self.previous = None;
        self.cursor.move_to(size, to);
    }

    /// The rows that scroll.
    #[must_use]
    pub fn scroll_region(&self, size: Size) -> Range<u8> {
        self.cursor.region(size)
    }

    /// Scrolls only `rows` from now on, and moves to their top left.
    ///
    /// A range with no row on the surface means all rows.
    pub fn set_scroll_region(&mut self, size: Size, rows: Range<u8>) {
        self.cursor.set_region(rows);
        self.home(size);
    }

    /// Chooses between wrapping and cutting.
    pub fn set_long_lines(&mut self, long_lines: LongLines) {
        self.cursor.long_lines = long_lines;
    }

    /// Whether the cursor should show. Drawing it is up to the engine's owner.
    #[must_use]
    pub const fn cursor(&self) -> Switch {
        self.cursor_shown
    }

    /// Shows or hides the cursor.
    pub fn set_cursor(&mut self, shown: Switch) {
        self.cursor_shown = shown;
    }

    /// Moves to the top left of the scroll region.
    pub fn home(&mut self, size: Size) {
        self.set_position(size, Position::new(0, self.cursor.region(size).start));
    }

    fn feed(&mut self, surface: &mut impl Surface, character: char) {
        let token = self.parser.feed(character);
        if !matches!(token, Token::Text) {
            self.cursor.settle(surface);
        }
        match token {
            Token::Text => self.print(surface, character),
            Token::Control(byte) => self.control(surface, byte),
            Token::Escape(b'7') | Token::Sequence(b's') => {
                self.saved = Saved {
                    at: self.cursor.at,
                    deferred: self.cursor.deferred,
                    video: self.video,
                };
            }
            Token::Escape(b'8') | Token::Sequence(b'u') => {
                self.set_position(surface.size(), self.saved.at);
                self.cursor.deferred = self.saved.deferred;
                self.video = self.saved.video;
            }
            Token::Sequence(byte) => self.sequence(surface, byte),
            Token::CursorMode(b'h') => self.cursor_shown = Switch::On,
            Token::CursorMode(b'l') => self.cursor_shown = Switch::Off,
            Token::Swallowed | Token::Escape(_) | Token::CursorMode(_) => {}
        }
    }

    fn print(&mut self, surface: &mut impl Surface, character: char) {
        match shape(surface.font(), self.previous, character) {
            Shaped::Nothing => {}
            Shaped::Accented(letter) => self.put(surface, Some(self.cursor.previous()), letter),
            Shaped::Cells(first, mut second) => {
                let mut next = Some(first);
                while let Some(character) = next {
                    let at = self.cursor.advance(surface);
                    self.put(surface, at, character);
                    next = second.take();
                }
            }
        }
    }

    fn put(&mut self, surface: &mut impl Surface, at: Option<Position>, character: char) {
        self.previous = at.map(|at| {
            surface.put(at, character, self.video);
            character
        });
    }

    fn control(&mut self, surface: &mut impl Surface, byte: u8) {
        let size = surface.size();
        let Position { column, row } = self.cursor.at;
        self.previous = None;
        let column = match byte {
            b'\n' => return self.cursor.new_line(size),
            FORM_FEED => {
                erase_rows(surface, self.cursor.region(size));
                return self.home(size);
            }
            b'\r' => 0,
            BACKSPACE => column.saturating_sub(1),
            b'\t' if self.cursor.deferred != Deferred::Wrap => {
                (column | (TAB_STOP - 1)).saturating_add(1)
            }
            _ => return,
        };
        self.set_position(size, Position::new(column, row));
    }

    fn sequence(&mut self, surface: &mut impl Surface, byte: u8) {
        let size = surface.size();
        let Position {
            mut column,
            mut row,
        } = self.cursor.at;
        let [first, second] = self.parser.parameters.leading;
        let count = first.max(1);
        match byte {
            b'A' | b'F' => row = self.cursor.row_above(size, count),
            b'B' | b'E' => row = self.cursor.row_below(size, count),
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
                if row < size.rows {
                    surface.erase(row, columns);
                }
                if byte == b'J' {
                    erase_rows(surface, rows);
                }
            }
            b'm' => {
                if let Some(inverse) = self.parser.parameters.inverse {
                    self.video = if inverse {
                        Video::Inverse
                    } else {
                        Video::Normal
                    };
                }
                return;
            }
            _ => return,
        }
        if matches!(byte, b'E' | b'F') {
            column = 0;
        }
        self.set_position(size, Position::new(column, row));
    }
}

fn erase_rows(surface: &mut impl Surface, rows: Range<u8>) {
    for row in rows {
        surface.erase(row, 0..surface.size().columns);
    }
}
