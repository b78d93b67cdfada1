//! A value in its room. Every cut is marked.

use super::Row;
use super::line::Cells;
use crate::layout::MARK;
use crate::widgets::menu::content::State;

/// The cells around a value that is being edited.
pub(super) const BRACKETS: Cells = 2;

impl Row<'_> {
    /// Shows the value at the right edge, with its text from the cell `skipped` on. A number's digits are
    /// whole or not there, and a unit that is cut needs `shortest_unit` cells to show at all.
    #[inline(never)]
    pub(super) fn put_value(&mut self, skipped: Cells, shortest_unit: u8) {
        let (spare, digits) = (self.width() - self.value_len, self.digits.len());
        let width = self.line.width;
        if self.state == State::Edited && spare >= BRACKETS {
            self.line.pass(spare as u8 - 1);
            self.put_sign(self.line.left - 1, b'[');
            self.put_sign(self.line.last_column(), b']');
        } else if spare >= 0 {
            self.line.pass(spare as u8);
        } else if digits > width {
            return self.fill(MARK as u8);
        } else if digits > 0 && width - digits < shortest_unit {
            self.line.pass(width - digits);
        }
        self.line.start_drawing(0);
        self.write_digits();
        self.line.pass(self.digits.len());
        self.line.start_drawing(skipped);
        self.end_with_text(skipped);
    }

    /// Shows a text that is being entered. It keeps the choice in sight, and clear of the mark for what
    /// follows.
    pub(super) fn put_typing(&mut self) {
        let needed = self.value_len.min(Cells::from(self.digits.len()) + 1);
        let skipped = self.moved(self.label_len + needed, self.label_len);
        self.write_label(skipped);
        self.write_digits();
        self.end_with_text(skipped);
    }

    #[inline(never)]
    fn write_digits(&mut self) {
        self.write(self.digits.as_bytes());
    }

    fn end_with_text(&mut self, skipped: Cells) {
        self.write(self.text);
        self.mark(skipped > 0, self.line.is_cut());
    }
}
