//! Decides when the controller's display shift is cheaper than rewriting.

use super::planner::Planner;
use super::shadow::{Homing, Phase, UNKNOWN_CODE};
use crate::controller::instruction::{ControllerByte, DDRAM_ADDRESS, HOME, SHIFT_DISPLAY};
use crate::controller::{Addressing, Lines, Shift};
use crate::picture::cell::{Cell, SPACE};
use crate::picture::modes::Slide;

impl Planner<'_> {
    /// Decides the shift that the lap ends with, and tells whether that takes any writes.
    pub(super) fn prepare_shift(&mut self) -> bool {
        let slide = core::mem::replace(&mut self.picture.grid.settings.slide, Slide::NONE);
        let laid_out_before = self.held.module.laid_out_shift;
        if self.is_shift_in_the_way(slide) {
            let length = self.shape().addressing.line_length();
            self.lay_out(self.held.module.shifted_lines, length - laid_out_before);
            if self.held.module.shift != 0 {
                self.held.module.homing = Homing::Owed;
            }
        }
        if self.held.module.lap.phase == Phase::Backlight && self.held.module.homing != Homing::Owed
        {
            self.weigh_shift(slide);
        }
        let module = &mut *self.held.module;
        let uses_shift = module.laid_out_shift != 0 || module.shift != 0;
        module.homing = match module.homing {
            Homing::BeforeNextShift if uses_shift => Homing::Owed,
            Homing::Made if module.lap.phase == Phase::Backlight => Homing::Nothing,
            homing => homing,
        };
        module.laid_out_shift != module.shift || module.homing == Homing::Owed
    }

    pub(super) fn write_shift(&mut self) -> Option<ControllerByte> {
        let module = &mut *self.held.module;
        match (module.lap.phase, module.homing) {
            (Phase::Home, Homing::Owed) => {
                (module.homing, module.shift, module.address) =
                    (Homing::Made, 0, [DDRAM_ADDRESS; 2]);
                Some(ControllerByte::instruction(self.shape().every_chip(), HOME))
            }
            (Phase::Reshift, Homing::Made) | (Phase::Shift, _) => self.shift(),
            _ => None,
        }
    }

    /// Whether a dot scroll or other rows need the controller that is shifting some.
    fn is_shift_in_the_way(&self, slide: Slide) -> bool {
        let module = &*self.held.module;
        let other_lines = slide.cells_left != 0 && slide.lines != module.shifted_lines;
        self.shape().shifts_rows_apart()
            && module.laid_out_shift != 0
            && (other_lines || self.picture.scroll().is_some())
    }

    /// Lays the text out for a shift by `slide`, if that saves writes.
    fn weigh_shift(&mut self, slide: Slide) {
        let lines = if self.shape().shifts_rows_apart() {
            slide.lines
        } else {
            Lines::ALL
        };
        let steps = slide.cells_left.unsigned_abs();
        let length = self.shape().addressing.line_length();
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
        if self.held.slots.iter().any(|slots| slots.replaced != 0) {
            return false;
        }
        if self.shape().shifts_rows_apart() {
            return self.picture.scroll().is_none();
        }
        // Every row shifts, so one that stands still must have nothing to move.
        let shape = self.shape();
        let is_blank = |row| {
            self.picture.row(row).iter().all(|cell| cell == Cell::BLANK)
                && self.codes(row).iter().all(|&code| code == SPACE)
        };
        shape.addressing != Addressing::Split
            && (0..shape.size.rows)
                .all(|row| moving.contains(row) || (!shape.rows_share_lines() && is_blank(row)))
    }

    /// The writes that `lines` would need after a shift of `left` cells.
    fn writes_after(&self, lines: Lines, left: u8) -> u16 {
        let shape = self.shape();
        let mut writes = 0;
        for row in (0..shape.size.rows).filter(|&row| lines.contains(row)) {
            let (chip, shown) = (shape.chip_of(row), self.codes(row));
            let mut in_a_run = false;
            for (cell, column) in self.picture.row(row).iter().zip(0..u8::MAX) {
                let shifted = code_at(shown, column + left, shape.addressing.line_length());
                let differs = self.widget_code(chip, cell) != shifted;
                writes += u16::from(differs) + u16::from(differs && !in_a_run);
                in_a_run = differs;
            }
        }
        writes
    }

    /// Moves what `lines` hold to where a further shift of `left` cells will show it.
    fn lay_out(&mut self, lines: Lines, left: u8) {
        let size = self.shape().size;
        let length = self.shape().addressing.line_length();
        for row in (0..size.rows).filter(|&row| lines.contains(row)) {
            let shown = self.codes_mut(row);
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
        self.picture.grid.settings.changes.touch(Lines::ALL);
        module.shifted_lines = lines;
        module.laid_out_shift = wrapped(module.laid_out_shift + left, length);
    }

    /// The next shift towards the one that the text is laid out for, the shorter way round.
    fn shift(&mut self) -> Option<ControllerByte> {
        let length = self.shape().addressing.line_length();
        let module = &mut *self.held.module;
        let (step, way) = match wrapped(module.laid_out_shift + length - module.shift, length) {
            0 => return None,
            left if left <= length / 2 => (1, Shift::Left),
            _ => (length - 1, Shift::Right),
        };
        module.shift = wrapped(module.shift + step, length);
        Some(ControllerByte::instruction(
            self.shape().every_chip(),
            SHIFT_DISPLAY | way.bit(),
        ))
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
