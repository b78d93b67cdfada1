//! Decides when the controller's display shift is cheaper than rewriting.

use super::held::UNKNOWN_CODE;
use super::instruction::{SHIFT_LEFT, SHIFT_RIGHT};
use super::planner::Planner;
use crate::bus::Op;
use crate::content::Lines;
use crate::content::cell::{Cell, SPACE};
use crate::content::modes::Slide;
use crate::module::layout::Addressing;

impl Planner<'_> {
    /// Gives up a KS0075's shift if a dot scroll or other lines need the controller, and tells
    /// whether that takes a Home.
    pub(super) fn drop_shift_in_the_way(&mut self, slide: Slide) -> bool {
        let module = *self.held.module;
        let other_lines = slide.cells_left != 0 && slide.lines != module.shifted_lines;
        if module.laid_out_shift == 0 || !(other_lines || self.picture.scroll().0 != Lines::NONE) {
            return false;
        }
        let length = self.layout().addressing.line_length();
        self.lay_out(module.shifted_lines, length - module.laid_out_shift);
        module.shift != 0
    }

    /// Lays the text out for a shift by `slide`, if that saves writes.
    pub(super) fn weigh_shift(&mut self, slide: Slide) {
        let lines = if self.layout().is_extended() {
            slide.lines
        } else {
            Lines::ALL
        };
        let steps = slide.cells_left.unsigned_abs();
        let length = self.layout().addressing.line_length();
        if steps == 0 || steps >= length || !self.may_shift(slide.lines) {
            return;
        }
        let left = if slide.cells_left > 0 {
            steps
        } else {
            length - steps
        };
        if self.writes_after(lines, left) + u16::from(steps) < self.writes_after(lines, 0) {
            self.lay_out(lines, left);
        }
    }

    fn may_shift(&self, moving: Lines) -> bool {
        // A cell on its way out could not be blanked before its slot is redefined.
        if self.held.chips.iter().any(|chip| chip.slots.replaced != 0) {
            return false;
        }
        if self.layout().is_extended() {
            return self.picture.scroll().0 == Lines::NONE;
        }
        // An HD44780 shifts every row, so one that stands still must have nothing to move.
        let layout = self.layout();
        let is_blank = |row| {
            self.picture
                .row(row)
                .iter()
                .all(|&cell| cell == Cell::BLANK)
                && self
                    .held
                    .row(row, layout.size.columns)
                    .iter()
                    .all(|&code| code == SPACE)
        };
        layout.addressing != Addressing::Split
            && (0..layout.size.rows)
                .all(|row| moving.contains(row) || (!layout.rows_share_lines() && is_blank(row)))
    }

    /// The writes that `lines` would need after a shift of `left` cells.
    fn writes_after(&self, lines: Lines, left: u8) -> u16 {
        let layout = self.layout();
        let mut writes = 0;
        for row in (0..layout.size.rows).filter(|&row| lines.contains(row)) {
            let Some(chip) = self.held.chips.get(usize::from(layout.chip_of(row))) else {
                continue;
            };
            let shown = self.held.row(row, layout.size.columns);
            let mut in_a_run = false;
            for (&cell, column) in self.picture.row(row).iter().zip(0..u8::MAX) {
                let shifted = code_at(shown, column + left, layout.addressing.line_length());
                let differs = self.code(&chip.slots, cell) != shifted;
                writes += u16::from(differs) + u16::from(differs && !in_a_run);
                in_a_run = differs;
            }
        }
        writes
    }

    /// Moves what `lines` hold to where a further shift of `left` cells will show it.
    fn lay_out(&mut self, lines: Lines, left: u8) {
        let size = self.layout().size;
        let length = self.layout().addressing.line_length();
        for row in (0..size.rows).filter(|&row| lines.contains(row)) {
            let shown = self.held.row_mut(row, size.columns);
            let mut before = [UNKNOWN_CODE; 80];
            before
                .iter_mut()
                .zip(&*shown)
                .for_each(|(kept, code)| *kept = *code);
            for (code, column) in shown.iter_mut().zip(0..u8::MAX) {
                *code = code_at(&before, column + left, length);
            }
        }
        let module = &mut *self.held.module;
        module.shifted_lines = lines;
        module.laid_out_shift = wrapped(module.laid_out_shift + left, length);
    }

    /// The next shift towards the one that the text is laid out for, the shorter way round.
    pub(super) fn shift(&mut self) -> Option<Op> {
        let length = self.layout().addressing.line_length();
        let module = &mut *self.held.module;
        let (step, byte) = match wrapped(module.laid_out_shift + length - module.shift, length) {
            0 => return None,
            left if left <= length / 2 => (1, SHIFT_LEFT),
            _ => (length - 1, SHIFT_RIGHT),
        };
        module.shift = wrapped(module.shift + step, length);
        Some(Op::Write(self.broadcast(byte)))
    }
}

/// `place`, which is under two turns, on a ring of `length`.
fn wrapped(place: u8, length: u8) -> u8 {
    place.checked_sub(length).unwrap_or(place)
}

/// The code at `place` on a ring of `length` whose start is `shown`. The rest is hidden RAM.
fn code_at(shown: &[u8], place: u8, length: u8) -> u8 {
    shown
        .get(usize::from(wrapped(place, length)))
        .copied()
        .unwrap_or(UNKNOWN_CODE)
}
