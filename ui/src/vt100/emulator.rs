//! Which byte does what.

use lcd_fonts::is_zero_width;

use super::charsets::Charset;
use super::modes::Mode;
use super::sequence::Prefix;
use super::state::{Role, State, TabStops};
use crate::console::parser::{Token, byte_of};
use crate::console::{BACKSPACE, Console, FORM_FEED, Pending, escapes};
use crate::grid::{Size, Surface, Switch};

const VERTICAL_TAB: u8 = 0x0B;
const SHIFT_OUT: u8 = 0x0E;
const SHIFT_IN: u8 = 0x0F;

/// A VT100 together with the screen that it writes to, for the length of one write.
pub(super) struct Emulator<'a, S> {
    pub(super) state: &'a mut State,
    /// Where the primary screen's cells wait while the alternate one shows.
    pub(super) room: &'a mut [u8],
    pub(super) console: &'a mut Console,
    pub(super) surface: &'a mut S,
    pub(super) size: Size,
}

impl<S: Surface> Emulator<'_, S> {
    pub(super) fn write(&mut self, mut bytes: &[u8], mut inspect: impl FnMut(char)) {
        if self.size.columns == 0 || self.size.rows == 0 {
            return;
        }
        self.begin();
        loop {
            let taken = self.print_plain(bytes);
            let (plain, rest) = bytes.split_at_checked(taken.into()).unwrap_or_default();
            plain.iter().for_each(|&byte| inspect(byte.into()));
            let Some((&byte, rest)) = rest.split_first() else {
                return;
            };
            bytes = rest;
            for character in self.console.decoder.feed_lossy(byte) {
                self.feed(character, &mut inspect);
            }
        }
    }

    fn begin(&mut self) {
        if !core::mem::replace(&mut self.state.has_started, true) {
            self.show_cursor_if_tty();
        }
        // A rotation can leave the cursor off the screen.
        let at = self.console.position();
        if at.column >= self.size.columns || at.row >= self.size.rows {
            self.console.set_position(self.size, at);
        }
    }

    #[inline(never)]
    fn feed(&mut self, character: char, inspect: &mut impl FnMut(char)) {
        let byte = byte_of(character);
        if self.continue_dev_lcd(byte, inspect) {
            return;
        }
        // Without autowrap the cursor is in the last cell, once that cell has had its accents.
        if self.is_wrap_pending() && !self.is_on(Mode::Autowrap) && !is_zero_width(character) {
            self.move_to_column(self.console.position().column);
        }
        match self.console.parser.feed(byte) {
            Token::Text => inspect(self.print(character)),
            Token::Control => match self.state.dev_lcd.glyph(byte) {
                Some(glyph) => inspect(self.print(glyph.to_char())),
                None => {
                    self.state.last_printed = None;
                    self.control(byte);
                }
            },
            token => self.continue_escape(token, byte),
        }
    }

    /// Takes a byte of an escape, and obeys the escape if that ends it.
    fn continue_escape(&mut self, token: Token, byte: u8) {
        let prefix = self.state.sequence.push(self.console, token, byte);
        match (token, prefix, byte) {
            (Token::EscapeEnd, ..) => self.escape(byte),
            (Token::EndAfterIntermediate, Prefix::Intermediate(first), _) => {
                self.long_escape(first, byte);
            }
            (Token::EndAfterIntermediate, Prefix::SoftReset, b'p') => self.soft_reset(),
            (Token::SequenceEnd, Prefix::Sequence, b'L') => self.begin_dev_lcd(),
            (Token::SequenceEnd, ..) => self.sequence(byte),
            _ => return,
        }
        self.state.last_printed = None;
    }

    fn control(&mut self, byte: u8) {
        self.console.previous = None;
        match (byte, self.state.role) {
            (b'\r', _) => self.carriage_return(),
            (BACKSPACE, _) => self.move_left(1),
            (b'\t', _) => self.tab_forward(1),
            (SHIFT_OUT | SHIFT_IN, _) => self.state.pen.charsets.is_g1_in_use = byte == SHIFT_OUT,
            (b'\n' | VERTICAL_TAB | FORM_FEED, Role::Tty) => {
                if self.is_on(Mode::Newline) {
                    self.carriage_return();
                }
                self.index();
            }
            // The console's pending scroll would move whole rows, and ignore the side margins.
            (b'\n', Role::Logger) if self.has_side_margins() => self.next_line(),
            _ => self.console.control(self.surface, byte),
        }
    }

    fn escape(&mut self, byte: u8) {
        let (at, rows) = (self.console.position(), self.margins().rows());
        match byte {
            b'7' => self.save_cursor(),
            b'8' => self.restore_cursor(),
            b'D' => self.index(),
            b'E' => self.next_line(),
            b'M' => self.reverse_index(),
            b'H' => self.state.tab_stops.set(at.column, Switch::On),
            b'c' => self.reset(),
            // xterm's memory lock, which holds the rows above the cursor still, and its unlock.
            b'l' => self.set_top_and_bottom(at.row..rows.end),
            b'm' => self.set_top_and_bottom(0..rows.end),
            _ => {}
        }
    }

    fn long_escape(&mut self, intermediate: u8, byte: u8) {
        match (intermediate, byte) {
            (b'(', _) => self.state.pen.charsets.g0 = Charset::named(byte),
            (b')', _) => self.state.pen.charsets.g1 = Charset::named(byte),
            (b'#', b'8') => self.show_alignment_pattern(),
            _ => {}
        }
    }

    fn sequence(&mut self, byte: u8) {
        let [first, second] = self.console.parameters.leading;
        let count = first.max(1);
        match (byte, first) {
            (b'h', _) => self.set_modes(Switch::On),
            (b'l', _) => self.set_modes(Switch::Off),
            _ if self.console.parameters.are_private() => {}
            (b'A' | b'B', _) => self.delegate_to_console(byte),
            (b'C', _) => self.move_right(count),
            (b'D', _) => self.move_left(count),
            (b'E' | b'F', _) => {
                let start = self.reachable_columns().start;
                self.delegate_to_console(byte);
                self.move_to_column(start);
            }
            (b'G' | b'`' | b'd' | b'H' | b'f', _) => self.address(byte),
            (b'I', _) => self.tab_forward(count),
            (b'Z', _) => self.tab_back(count),
            (b'g', 0) => {
                let column = self.console.position().column;
                self.state.tab_stops.set(column, Switch::Off);
            }
            (b'g', 3) => self.state.tab_stops = TabStops::NONE,
            (b'J' | b'K', _) => self.erase(byte, first),
            (b'X', _) => self.erase_characters(count),
            (b'@', _) => self.insert_characters(count),
            (b'P', _) => self.delete_characters(count),
            (b'L', _) => self.insert_lines(count),
            (b'M', _) => self.delete_lines(count),
            (b'S', _) => self.scroll_up(count),
            // With more parameters it starts xterm's mouse tracking.
            (b'T', _) if second == 0 => self.scroll_down(count),
            (b'b', _) => self.repeat(self.state.sequence.number.max(1)),
            (b'm', _) => {
                let pen = &mut self.state.pen;
                pen.is_concealed = self.state.sequence.conceals.unwrap_or(pen.is_concealed);
                self.delegate_to_console(byte);
            }
            (b'r', _) => self.choose_top_and_bottom(first, second),
            (b's', _) if self.is_on(Mode::SideMargins) => self.choose_side_margins(first, second),
            (b's', _) => self.save_cursor(),
            (b'u', _) => self.restore_cursor(),
            _ => {}
        }
    }

    /// Obeys the sequence that `byte` has ended as if there were no VT100.
    #[inline(never)]
    pub(super) fn delegate_to_console(&mut self, byte: u8) {
        escapes::sequence(self.console, self.surface, byte);
    }

    pub(super) fn is_on(&self, mode: Mode) -> bool {
        self.state.modes.contains(mode)
    }

    /// Whether the row is full, and the next character goes to the next.
    pub(super) fn is_wrap_pending(&self) -> bool {
        self.console.cursor.pending() == Pending::Wrap
    }

    /// Call it before rows or the cursor move. Only a logger's newline leaves a scroll pending.
    #[inline(never)]
    pub(super) fn apply_pending_scroll(&mut self) {
        self.console.previous = None;
        self.console.cursor.apply_pending_scroll(self.surface);
    }
}
