//! The terminal without hardware: UTF-8, controls, escapes, cursor, wrap and scroll.
//!
//! It is not API. It is public for ks0724-graphics, which pins this crate's exact version.

mod controls;
mod cursor;
mod escapes;
pub(crate) mod parser;
pub(crate) mod shaper;
mod surface;
mod utf8;

use core::char::REPLACEMENT_CHARACTER;
use core::ops::Range;

use self::cursor::{Cursor, Deferred};
use self::escapes::Saved;
use self::parser::{ESCAPE, Parser};
use self::shaper::{Shaped, shape};
use self::utf8::{Decoded, Decoder};
use crate::geometry::{Position, Size};
use crate::switch::Switch;

pub use self::controls::Controls;
pub use self::cursor::LongLines;
pub use self::surface::{Surface, Video};

const BACKSPACE: u8 = 0x08;
const FORM_FEED: u8 = 0x0C;
const TAB_STOP: u8 = 8;

/// A terminal's state, apart from the cells. It takes the same few bytes whatever is written.
#[derive(Clone, Debug)]
pub struct Engine {
    controls: Controls,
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
        Self::with_controls(Controls::ESCAPES)
    }

    /// The same, obeying `controls`.
    #[must_use]
    pub const fn with_controls(controls: Controls) -> Self {
        Self {
            controls,
            decoder: Decoder::new(),
            parser: Parser::new(),
            cursor: Cursor::new(),
            saved: Saved::HOME,
            previous: None,
            video: Video::Normal,
            cursor_shown: Switch::Off,
        }
    }

    /// Writes text, and obeys the controls and escapes in it.
    pub fn write_str(&mut self, surface: &mut impl Surface, text: &str) {
        self.write_bytes(surface, text.as_bytes());
    }

    /// Writes UTF-8, which may be split anywhere between calls. Bad bytes become U+FFFD.
    #[inline]
    pub fn write_bytes(&mut self, surface: &mut impl Surface, mut bytes: &[u8]) {
        loop {
            bytes = self.put_plain(surface, bytes);
            let [byte, rest @ ..] = bytes else { return };
            if self.decode(surface, *byte) {
                bytes = rest;
            }
        }
    }

    /// Writes untrusted text: no control in it acts, and each becomes U+FFFD.
    pub fn write_literal(&mut self, surface: &mut impl Surface, text: &str) {
        let broken = self.decoder.interrupt().then_some(REPLACEMENT_CHARACTER);
        for character in broken.into_iter().chain(text.chars()) {
            self.print(surface, character);
        }
    }

    /// Forgets a half-received escape or character, which could otherwise swallow what follows.
    pub fn drop_unfinished(&mut self) {
        self.decoder.interrupt();
        self.parser.interrupt();
    }

    /// Blanks every cell, moves to the top left of the scroll region, and drops what is unfinished.
    pub fn clear(&mut self, surface: &mut impl Surface) {
        erase_rows(surface, 0..surface.size().rows);
        self.drop_unfinished();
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

    /// Gives the surface the run of plain text that `bytes` start with, and returns the rest.
    #[inline(always)]
    fn put_plain<'b>(&mut self, surface: &mut impl Surface, bytes: &'b [u8]) -> &'b [u8] {
        let is_ready = self.cursor.deferred == Deferred::Nothing
            && self.parser.is_idle()
            && self.decoder.is_idle();
        if !is_ready {
            return bytes;
        }
        let taken = surface.put_plain(self.cursor.at, bytes, self.video);
        let Some([last, rest @ ..]) = bytes.get(usize::from(taken).wrapping_sub(1)..) else {
            return bytes;
        };
        self.previous = Some(char::from(*last));
        self.cursor.pass(surface.size(), taken);
        rest
    }

    /// Takes any other byte, and tells whether it was used.
    #[inline(never)]
    fn decode(&mut self, surface: &mut impl Surface, byte: u8) -> bool {
        let (character, is_used) = match self.decoder.feed(byte) {
            Decoded::Unfinished => return true,
            Decoded::Character(character) => (character, true),
            Decoded::Broken => (REPLACEMENT_CHARACTER, false),
        };
        let escapes = (self.controls.escapes).filter(|_| byte == ESCAPE || !self.parser.is_idle());
        match escapes.map_or(Some(character), |escapes| escapes(self, surface, character)) {
            Some(control @ ..' ') => self.control(surface, control as u8),
            None | Some('\x7F'..='\u{9F}') => {}
            Some(character) => self.print(surface, character),
        }
        is_used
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

    /// What shows nothing uses no row: only a newline and a form feed make a scroll that is owed.
    fn control(&mut self, surface: &mut impl Surface, byte: u8) {
        let (size, column) = (surface.size(), self.cursor.at.column);
        self.previous = None;
        if matches!(byte, b'\n' | FORM_FEED) {
            self.cursor.settle(surface);
        }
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
        self.cursor.move_along(size, column);
    }
}

fn erase_rows(surface: &mut (impl Surface + ?Sized), rows: Range<u8>) {
    for row in rows {
        surface.erase(row, 0..surface.size().columns);
    }
}
