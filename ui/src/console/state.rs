//! The cursor, and the meaning of each byte that is written at it.

use core::char::REPLACEMENT_CHARACTER;
use core::num::NonZeroU16;
use core::ops::Range;

use super::controls::Controls;
use super::cursor::{Cursor, LongLines, Pending};
use super::parameters::Parameters;
use super::parser::{self, ESCAPE, Parser};
use super::saved::PackedCursor;
use super::utf8::Decoder;
use crate::grid::{DynSurface, Position, Size, Surface, Switch, Video};
use crate::layout::Shaped;

pub(crate) const FORM_FEED: u8 = 0x0C;

/// A terminal's state apart from its cells: the cursor, and any half-received escape or character.
///
/// Whoever implements [`TextScreen`](crate::TextScreen) keeps one, and that trait changes it.
#[derive(Clone, Debug)]
pub struct Console {
    controls: Controls,
    pub(crate) decoder: Decoder,
    pub(crate) parser: Parser,
    pub(crate) parameters: Parameters,
    pub(crate) cursor: Cursor,
    pub(crate) saved: PackedCursor,
    /// The letter just before the cursor, which an accent may still change.
    pub(crate) previous: Option<NonZeroU16>,
    pub(crate) video: Video,
    pub(super) cursor_shown: Switch,
}

impl Default for Console {
    fn default() -> Self {
        Self::new()
    }
}

impl Console {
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
            parameters: Parameters::UNUSED,
            cursor: Cursor::new(),
            saved: PackedCursor::HOME,
            previous: None,
            video: Video::Normal,
            cursor_shown: Switch::Off,
        }
    }

    /// Writes text, and obeys the controls and escapes in it.
    #[inline]
    pub(crate) fn write_str(&mut self, surface: &mut impl Surface, text: &str) {
        self.replace_partial_character(surface);
        self.write_valid(surface, text.as_bytes());
    }

    /// Writes UTF-8, which may be split anywhere between calls. Bad bytes become U+FFFD, as they do
    /// in `String::from_utf8_lossy`.
    pub(crate) fn write_bytes(&mut self, surface: &mut impl Surface, mut bytes: &[u8]) {
        loop {
            let taken = if self.decoder.is_idle() {
                self.put_plain(surface, bytes)
            } else {
                0
            };
            let Some([byte, rest @ ..]) = bytes.get(taken.into()..) else {
                return;
            };
            bytes = rest;
            for character in self.decoder.feed_lossy(*byte) {
                self.feed(surface, character);
            }
        }
    }

    /// Writes untrusted text: no control in it acts, and each becomes U+FFFD.
    pub(crate) fn write_literal(&mut self, surface: &mut impl Surface, text: &str) {
        self.replace_partial_character(surface);
        for character in text.chars() {
            let shown = if character.is_control() {
                REPLACEMENT_CHARACTER
            } else {
                character
            };
            self.print(surface, shown);
        }
    }

    /// Forgets a half-received escape or character, which could otherwise swallow what follows.
    pub fn drop_unfinished(&mut self) {
        self.decoder.interrupt();
        self.parser.interrupt();
    }

    /// The cell that the cursor is in.
    #[must_use]
    pub(crate) const fn position(&self) -> Position {
        self.cursor.at
    }

    /// Moves the cursor, no further than the edges. A pending scroll is dropped.
    pub(crate) fn set_position(&mut self, size: Size, to: Position) {
        self.previous = None;
        self.cursor.move_to(size, to);
    }

    /// Moves the cursor for an escape. A pending scroll is applied only if the cursor leaves its row.
    pub(super) fn go_to(&mut self, surface: &mut dyn DynSurface, to: Position) {
        let size = surface.bounds();
        let row = to.row.min(size.rows.saturating_sub(1));
        if row != self.cursor.at.row {
            self.cursor.apply_pending_scroll(surface);
            self.cursor.move_to_row(row);
        }
        self.previous = None;
        self.cursor.move_to_column(size, to.column);
    }

    /// The rows that scroll.
    #[must_use]
    pub fn scroll_region(&self, size: Size) -> Range<u8> {
        self.cursor.region(size)
    }

    /// Scrolls only `rows` from now on, and moves to their top left.
    ///
    /// A range with no row on the surface means all rows.
    pub(crate) fn set_scroll_region(&mut self, size: Size, rows: Range<u8>) {
        self.cursor.set_region(rows);
        self.home(size);
    }

    /// Chooses between wrapping and cutting.
    pub(crate) fn set_long_lines(&mut self, long_lines: LongLines) {
        self.cursor.long_lines = long_lines;
    }

    /// Where the cursor should show, if it should. Drawing it is up to the console's owner.
    #[must_use]
    pub const fn visible_cursor(&self) -> Option<Position> {
        match self.cursor_shown {
            Switch::On => Some(self.cursor.at),
            Switch::Off => None,
        }
    }

    pub(crate) fn reset(&mut self) {
        *self = Self::with_controls(self.controls);
    }

    /// The letter just before the cursor.
    #[inline(always)]
    pub(crate) fn previous(&self) -> Option<char> {
        self.previous
            .and_then(|code| char::from_u32(code.get().into()))
    }

    #[inline(always)]
    pub(super) fn set_previous(&mut self, character: char) {
        self.previous = u16::try_from(character).ok().and_then(NonZeroU16::new);
    }

    /// Shows or hides the cursor.
    pub(crate) fn set_cursor(&mut self, surface: &mut impl Surface, shown: Switch) {
        surface.expect_cursor();
        self.cursor_shown = shown;
    }

    /// Moves to the top left of the scroll region.
    pub(crate) fn home(&mut self, size: Size) {
        self.previous = None;
        self.cursor.home(size);
    }

    /// Replaces a character whose last bytes never came.
    #[inline(always)]
    pub(super) fn replace_partial_character(&mut self, surface: &mut impl Surface) {
        if !self.decoder.is_idle() {
            self.decoder.interrupt();
            self.feed(surface, REPLACEMENT_CHARACTER);
        }
    }

    /// Writes valid UTF-8. The work is in calls that are not inlined, so that on a small CPU the loop
    /// has few registers to save.
    #[inline]
    fn write_valid(&mut self, surface: &mut impl Surface, mut bytes: &[u8]) {
        while !bytes.is_empty() {
            let taken = self.put_plain(surface, bytes);
            let Some([byte, rest @ ..]) = bytes.get(taken.into()..) else {
                return;
            };
            bytes = rest;
            self.decode(surface, *byte);
        }
    }

    /// Gives the surface the run of plain text that `bytes` start with, and tells how long it was.
    #[inline(never)]
    pub(crate) fn put_plain(&mut self, surface: &mut impl Surface, bytes: &[u8]) -> u8 {
        if self.cursor.pending != Pending::Nothing || !self.parser.is_idle() {
            return 0;
        }
        let taken = surface.put_plain(self.cursor.at, bytes, self.video);
        if let Some(&last) = bytes.get(usize::from(taken).wrapping_sub(1)) {
            self.previous = NonZeroU16::new(last.into());
            self.cursor.advance(surface.size(), taken);
        }
        taken
    }

    #[inline(never)]
    fn decode(&mut self, surface: &mut impl Surface, byte: u8) {
        if let Some(character) = self.decoder.feed(byte) {
            self.feed(surface, character);
        }
    }

    /// Takes one character: part of an escape, a control or text.
    #[inline(never)]
    pub(super) fn feed(&mut self, surface: &mut impl Surface, character: char) {
        let byte = parser::byte_of(character);
        if let Some(escapes) = self.controls.escapes {
            if (byte == ESCAPE || !self.parser.is_idle()) && escapes(self, surface, byte) {
                return;
            }
        }
        match byte {
            ..b' ' => self.control(surface, byte),
            0x7F..=0x9F => {}
            _ => self.print(surface, character),
        }
    }

    /// Shows a character that is not a control.
    #[inline]
    pub(crate) fn print(&mut self, surface: &mut impl Surface, character: char) {
        match Shaped::of(surface.font(), self.previous(), character) {
            Shaped::Nothing => {}
            Shaped::Accented(letter) => self.put(surface, self.cursor.previous_cell(), letter),
            Shaped::Cells(first, second) => {
                self.put_next(surface, first);
                if let Some(second) = second {
                    self.put_next(surface, second);
                }
            }
        }
    }

    #[inline(never)]
    pub(crate) fn put_next(&mut self, surface: &mut impl Surface, character: char) {
        self.previous = None;
        if let Some(at) = self.cursor.take_cell(surface) {
            self.put(surface, at, character);
        }
    }

    #[inline(always)]
    fn put(&mut self, surface: &mut impl Surface, at: Position, character: char) {
        self.set_previous(character);
        surface.put(at, character, self.video);
    }

    /// Obeys a control character. Only a newline and a form feed apply a pending scroll: the others
    /// show nothing, so they need no new row.
    pub(crate) fn control(&mut self, surface: &mut impl Surface, byte: u8) {
        let size = surface.size();
        self.previous = None;
        if matches!(byte, b'\n' | FORM_FEED) {
            self.cursor.apply_pending_scroll(surface);
        }
        match byte {
            b'\n' => self.cursor.new_line(size),
            FORM_FEED => {
                erase_rows(surface, self.cursor.region(size), size.columns);
                self.home(size);
            }
            _ => self.cursor.move_in_row(size, byte),
        }
    }
}

pub(crate) fn erase_rows(surface: &mut (impl DynSurface + ?Sized), rows: Range<u8>, columns: u8) {
    for row in rows {
        surface.erase_cells(row, 0..columns);
    }
}
