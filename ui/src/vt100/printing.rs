//! Text, under the modes that change where and how it goes.

use super::charsets::Charset;
use super::emulator::Emulator;
use super::modes::Mode;
use crate::console::LongLines;
use crate::grid::{Position, Region, Surface, Video};
use crate::layout::Shaped;

impl<S: Surface> Emulator<'_, S> {
    /// Shows the run of ASCII that `bytes` start with, if no mode is in the way, and tells how long
    /// it was.
    pub(super) fn print_plain(&mut self, bytes: &[u8]) -> u8 {
        let pen = self.state.pen;
        let is_plain = self.console.decoder.is_idle()
            && pen.charsets.in_use() == Charset::Ascii
            && !(pen.is_concealed || self.is_on(Mode::Insert) || self.is_on(Mode::SideMargins));
        if !is_plain {
            return 0;
        }
        let taken = self.console.put_plain(self.surface, bytes);
        if taken > 0 {
            self.state.last_printed = self.console.previous();
        }
        taken
    }

    /// Shows a character that is not a control, and tells what it is in the set in use.
    #[inline(never)]
    pub(super) fn print(&mut self, character: char) -> char {
        let pen = self.state.pen;
        let character = pen.charsets.in_use().translate(character);
        match Shaped::of(self.surface.font(), self.console.previous(), character) {
            Shaped::Nothing => {}
            Shaped::Accented(letter) => {
                self.console.print(self.surface, character);
                self.state.last_printed = Some(letter);
            }
            Shaped::Cells(first, second) => {
                self.fill(first, 1);
                if let Some(second) = second {
                    self.fill(second, 1);
                }
            }
        }
        character
    }

    /// Prints the last character `count` times more.
    #[inline(always)]
    pub(super) fn repeat(&mut self, count: u16) {
        let Some(character) = self.state.last_printed else {
            return;
        };
        // Once it has filled the screen, each further row leaves the same picture.
        let width = u16::from(self.margins().width());
        let full = u16::from(self.size.columns) + width * u16::from(self.size.rows);
        let rest = count.saturating_sub(full).checked_rem(width).unwrap_or(0);
        self.fill(character, count.min(full) + rest);
    }

    /// Prints `character` in the next `count` cells, a row's worth at a time.
    #[inline(never)]
    fn fill(&mut self, character: char, mut count: u16) {
        let is_concealed = self.state.pen.is_concealed;
        let shown = if is_concealed { ' ' } else { character };
        self.state.last_printed = Some(character);
        while count > 0 && self.prepare_cell() {
            let (at, end) = (self.console.position(), self.reachable_columns().end);
            let run = count.min(end.saturating_sub(at.column).max(1).into()) as u8;
            if self.is_on(Mode::Insert) {
                self.insert_characters(run);
            }
            for _ in 0..run {
                self.console.put_next(self.surface, shown);
            }
            if at.column.saturating_add(run) >= end {
                self.console.cursor.wrap_after(end.saturating_sub(1));
            }
            count = if self.is_on(Mode::Autowrap) {
                count - u16::from(run)
            } else {
                0
            };
        }
    }

    /// Applies any pending wrap or scroll, and tells whether there is then a cell to print in.
    fn prepare_cell(&mut self) -> bool {
        self.apply_pending_scroll();
        if self.is_wrap_pending() {
            match (self.is_on(Mode::Autowrap), self.console.cursor.long_lines()) {
                (false, _) => self.console.cursor.cancel_wrap(),
                (true, LongLines::Wrap) => self.next_line(),
                (true, LongLines::Cut) => return false,
            }
        }
        true
    }

    /// Fills the screen with `E`, takes the margins away and goes to the top left.
    pub(super) fn show_alignment_pattern(&mut self) {
        self.remove_margins();
        self.console.set_position(self.size, Position::new(0, 0));
        for at in Region::ALL.clipped(self.size).positions() {
            self.surface.put(at, 'E', Video::Normal);
        }
    }
}
