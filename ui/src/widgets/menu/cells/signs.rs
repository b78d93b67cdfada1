//! The single characters that a menu adds to a row: its marker, its arrow and the marks of a cut.

use super::Row;
use super::value::BRACKETS;
use crate::layout::MARK;
use crate::widgets::menu::content::{Kind, More, State};

/// The cells beside the marker on a module of 16 columns. A narrower row has none to spare.
const ROOMY_ROW: u8 = 15;

impl Row<'_> {
    /// A `*` tells of an edit whose brackets do not fit.
    pub(super) fn marker(&self) -> u8 {
        let needs_brackets = self.state == State::Edited && self.kind != Kind::Typing;
        if needs_brackets && self.value_len + BRACKETS > self.width() {
            b'*'
        } else {
            b'>'
        }
    }

    /// Keeps the end of the row for an arrow that points to more items.
    pub(super) fn put_arrow(&mut self, more: More, has_triangles: bool) {
        let column = self.line.last_column();
        // The arrow `v` would read as part of the value, so it gets a space where the row can spare one.
        self.line.width -= 1 + u8::from(!has_triangles && self.line.width >= ROOMY_ROW);
        let arrow = match (more, has_triangles) {
            (More::Nowhere | More::Elsewhere, _) => return,
            (More::Above, true) => '▲',
            (More::Below, true) => '▼',
            (More::Above, false) => '^',
            (More::Below, false) => 'v',
        };
        self.put_cell(column, arrow);
    }

    /// A mark covers one cell only, so that text which moves can be read between two of them.
    #[inline(never)]
    pub(super) fn mark(&mut self, marks_start: bool, marks_end: bool) {
        if self.line.width > 0 {
            if marks_start {
                self.put_sign(self.line.left, MARK as u8);
            }
            if marks_end {
                self.put_sign(self.line.last_column(), MARK as u8);
            }
        }
    }

    #[inline(never)]
    pub(super) fn fill(&mut self, sign: u8) {
        for offset in 0..self.line.width {
            self.put_sign(self.line.left + offset, sign);
        }
    }

    /// Shows ASCII in a column of the screen. A byte takes its callers less code than a `char`.
    #[inline(never)]
    pub(super) fn put_sign(&mut self, column: u8, sign: u8) {
        self.put_cell(column, sign.into());
    }

    fn put_cell(&mut self, column: u8, cell: char) {
        self.surface.put_cell(&self.line, column, cell);
    }
}
