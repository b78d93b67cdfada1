//! Moves text sideways with the display shift, where that is cheaper than rewriting it.
//!
//! A marquee leaves a hint of how far its rows have moved. If a shift by that much saves writes,
//! the shadow of DDRAM is shifted at once. `Cells` then compares as usual, and finds only the cells
//! that will slide into view. `Shift` sends the instructions last.

use core::iter::zip;

use super::{Home, Phase, Planner, UNKNOWN_CODE};
use crate::controller::instruction::{ControllerByte, DDRAM_ADDRESS, HOME, SHIFT_DISPLAY};
use crate::controller::{Addressing, Lines, Shift};
use crate::picture::{Cell, SPACE, ShiftHint};

impl Planner<'_> {
    /// Decides the shift that the pass ends with, and tells whether that takes any writes.
    pub(super) fn decide_shift(&mut self) -> bool {
        let hint = core::mem::replace(&mut self.view.grid.state.shift_hint, ShiftHint::NONE);
        if self.must_undo_shift(hint) {
            // Going the rest of the way round the line brings the target back to zero.
            let rest = self.shape().addressing.line_length() - self.shadow.target_shift;
            self.shift_shadow(self.shadow.shifted_rows, rest);
            if self.shadow.shift != 0 {
                self.shadow.home = Home::Pending;
            }
        }
        if !self.shadow.pass.begins_with_start_up() && self.shadow.home != Home::Pending {
            self.shift_if_cheaper(hint);
        }
        let shadow = &mut *self.shadow;
        let uses_shift = shadow.target_shift != 0 || shadow.shift != 0;
        shadow.home = match shadow.home {
            Home::BeforeNextShift if uses_shift => Home::Pending,
            // An earlier pass sent that one.
            Home::NeedsReshift if !shadow.pass.begins_with_start_up() => Home::NotNeeded,
            home => home,
        };
        shadow.target_shift != shadow.shift || shadow.home == Home::Pending
    }

    /// The next write of the `Home`, `Reshift` or `Shift` phase.
    pub(super) fn shift_write(&mut self) -> Option<ControllerByte> {
        let shadow = &mut *self.shadow;
        match (shadow.pass.phase, shadow.home) {
            (Phase::Home, Home::Pending) => {
                shadow.home = Home::NeedsReshift;
                shadow.shift = 0;
                shadow.address = [DDRAM_ADDRESS; 2];
                Some(ControllerByte::instruction(self.shape().every_chip(), HOME))
            }
            (Phase::Reshift, Home::NeedsReshift) | (Phase::Shift, _) => self.shift_towards_target(),
            _ => None,
        }
    }

    /// A KS0075 can shift one set of rows, or scroll by dots. A shift must be undone before it is
    /// used for other rows or for a scroll, since the data sheets do not say how those combine.
    fn must_undo_shift(&self, hint: ShiftHint) -> bool {
        let other_rows_move = hint.cells_leftward != 0 && hint.lines != self.shadow.shifted_rows;
        self.shape().shifts_rows_apart()
            && self.shadow.target_shift != 0
            && (other_rows_move || self.view.dot_scroll().is_some())
    }

    fn shift_if_cheaper(&mut self, hint: ShiftHint) {
        let rows = if self.shape().shifts_rows_apart() {
            hint.lines
        } else {
            Lines::ALL
        };
        let steps = hint.cells_leftward.unsigned_abs();
        let length = self.shape().addressing.line_length();
        if steps == 0 || steps >= length || !self.may_shift(hint.lines) {
            return;
        }
        let leftward = u8::try_from(hint.cells_leftward).unwrap_or(length - steps);
        if self.writes_after(rows, leftward) + u16::from(steps) < self.writes_after(rows, 0) {
            self.shift_shadow(rows, leftward);
        }
    }

    fn may_shift(&self, moving: Lines) -> bool {
        // The shifted shadow drops the cells that slide out of view, so `Evict` would miss them.
        if self.cgram.iter().any(|slots| slots.reassigned != 0) {
            return false;
        }
        if self.shape().shifts_rows_apart() {
            return self.view.dot_scroll().is_none();
        }
        // An HD44780 shifts every row, so those that should stand still must be blank.
        let shape = self.shape();
        let is_blank = |row| {
            self.view.row(row).iter().all(|cell| cell == Cell::BLANK)
                && self.ddram_row(row).iter().all(|&code| code == SPACE)
        };
        shape.addressing != Addressing::Split
            && (0..shape.size.rows)
                .all(|row| moving.contains(row) || (!shape.rows_share_lines() && is_blank(row)))
    }

    /// The writes that `rows` would need after a shift of `leftward` cells, addresses included.
    fn writes_after(&self, rows: Lines, leftward: u8) -> u16 {
        let shape = self.shape();
        let mut writes = 0;
        for row in (0..shape.size.rows).filter(|&row| rows.contains(row)) {
            let (chip, visible) = (shape.chip_of(row), self.ddram_row(row));
            let mut in_a_run = false;
            for (cell, column) in self.view.row(row).iter().zip(0..u8::MAX) {
                let shifted = code_at(visible, column + leftward, shape.addressing.line_length());
                let differs = self.widget_code(chip, cell) != shifted;
                writes += u16::from(differs) + u16::from(differs && !in_a_run);
                in_a_run = differs;
            }
        }
        writes
    }

    /// Adds `leftward` cells to the target shift, and moves the shadow of `rows` to match.
    fn shift_shadow(&mut self, rows: Lines, leftward: u8) {
        let shape = self.shape();
        let length = shape.addressing.line_length();
        for row in (0..shape.size.rows).filter(|&row| rows.contains(row)) {
            let visible = self.ddram.get_mut(shape.span(row)).unwrap_or_default();
            let mut before = [UNKNOWN_CODE; 80];
            zip(&mut before, &*visible).for_each(|(copy, code)| *copy = *code);
            for (code, column) in visible.iter_mut().zip(0..u8::MAX) {
                *code = code_at(&before, column + leftward, length);
            }
        }
        self.view.grid.state.dirty.mark(Lines::ALL);
        self.shadow.shifted_rows = rows;
        self.shadow.target_shift = wrapped(self.shadow.target_shift + leftward, length);
    }

    /// Shifts by one cell, the shorter way round, unless the target has been reached.
    fn shift_towards_target(&mut self) -> Option<ControllerByte> {
        let length = self.shape().addressing.line_length();
        let shadow = &mut *self.shadow;
        let (step, way) = match wrapped(shadow.target_shift + length - shadow.shift, length) {
            0 => return None,
            leftward if leftward <= length / 2 => (1, Shift::Left),
            _ => (length - 1, Shift::Right),
        };
        shadow.shift = wrapped(shadow.shift + step, length);
        let (chips, shift) = (self.shape().every_chip(), SHIFT_DISPLAY | way.bit());
        Some(ControllerByte::instruction(chips, shift))
    }
}

/// `column % length` without a division. `column` must be less than twice `length`.
fn wrapped(column: u8, length: u8) -> u8 {
    column.checked_sub(length).unwrap_or(column)
}

/// The code at `column` of a line of DDRAM, of which only the visible part, `visible`, is known.
fn code_at(visible: &[u8], column: u8, length: u8) -> u8 {
    let code = visible.get(usize::from(wrapped(column, length)));
    code.copied().unwrap_or(UNKNOWN_CODE)
}
