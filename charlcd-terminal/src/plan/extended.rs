//! Brings a KS0075's registers in line with the picture, one instruction at a time.
//!
//! The data sheets do not say how dot scroll and line shift combine, or what a line does when it
//! leaves a mask. So the mode and the mask change only while nothing is scrolled or shifted.

use super::held::{HeldExtended, UNKNOWN};
use super::instruction::{DDRAM_ADDRESS, HOME, ks0075};
use super::planner::Planner;
use crate::bus::Op;
use crate::content::Lines;
use crate::switch::Switch;

type Field = fn(&mut HeldExtended) -> &mut u8;

impl Planner<'_> {
    /// Blinking is always enabled: a glyph blinks only if its rows ask for it.
    pub(super) fn extended_function_set(&self) -> u8 {
        self.function_set() | ks0075::EXTENDED | ks0075::BLINK_ENABLE
    }

    /// The next instruction towards the picture's modes. It ends with RE clear.
    pub(super) fn extended_modes(&mut self) -> Option<Op> {
        let modes = *self.picture.modes();
        let module = *self.held.module;
        let (scrolled_lines, scroll) = self.picture.scroll();
        let scrolls = scrolled_lines != Lines::NONE;
        let shifts = module.laid_out_shift != 0 || module.shift != 0;
        let shift_mode = if scrolls {
            0
        } else if shifts {
            ks0075::SHIFT_MODE
        } else {
            module.extended.shift_mode_and_reverse & ks0075::SHIFT_MODE
        };
        let lines = if scrolls {
            scrolled_lines
        } else {
            module.shifted_lines
        };
        let mask = if scrolls || shifts {
            ks0075::LINE_MASK | lines.0
        } else {
            module.extended.line_mask
        };
        let inverts_cursor = self
            .picture
            .cursor
            .map_or(Switch::Off, |_| modes.inverting_cursor);
        let segments = match modes.mirrored {
            Switch::Off => ks0075::SEGMENTS_NORMAL,
            Switch::On => ks0075::SEGMENTS_MIRRORED,
        };
        let mode = shift_mode | modes.inverted.bit(ks0075::REVERSE);
        let flips = (module.extended.shift_mode_and_reverse ^ mode) & ks0075::SHIFT_MODE != 0;

        if flips || mask != module.extended.line_mask {
            if let Some(op) = self.set_extended(|held| &mut held.scroll, ks0075::SCROLL_QUANTITY) {
                return Some(op);
            }
        }
        if mode != module.extended.shift_mode_and_reverse {
            let held = &mut self.held.module.extended;
            held.shift_mode_and_reverse = mode;
            if flips {
                held.line_mask = UNKNOWN;
            }
            return self.leave_extended();
        }
        let wanted: [(Field, u8); 4] = [
            (|held| &mut held.line_mask, mask),
            (|held| &mut held.scroll, ks0075::SCROLL_QUANTITY | scroll.0),
            (
                |held| &mut held.four_lines,
                ks0075::FOUR_LINES | inverts_cursor.bit(ks0075::INVERTING_CURSOR),
            ),
            (|held| &mut held.segments, segments),
        ];
        let op = wanted
            .iter()
            .find_map(|&(field, byte)| self.set_extended(field, byte));
        op.or_else(|| self.leave_extended())
    }

    /// The next instruction that wakes the controller, or undoes its display shift while the mask
    /// still names the shifted lines.
    pub(super) fn wake_and_home(&mut self, owes_home: &mut bool) -> Option<Op> {
        let wake = self.set_extended(|held| &mut held.power, ks0075::WAKE);
        if wake.is_some() || !*owes_home {
            return wake;
        }
        self.leave_extended().or_else(|| {
            *owes_home = false;
            self.held.module.shift = 0;
            self.held.module.extended.line_mask = UNKNOWN;
            self.held.chips.first_mut()?.address = DDRAM_ADDRESS;
            Some(Op::Write(self.broadcast(HOME)))
        })
    }

    /// The next instruction towards power-down, if that is wanted.
    pub(super) fn power_down(&mut self) -> Option<Op> {
        if self.picture.modes().asleep == Switch::Off {
            return None;
        }
        self.set_extended(|held| &mut held.power, ks0075::POWER_DOWN)
            .or_else(|| self.leave_extended())
    }

    /// Whether the controller is powered down and is to stay so.
    pub(super) fn stays_asleep(&self) -> bool {
        self.picture.modes().asleep == Switch::On
            && self.held.module.extended.power == ks0075::POWER_DOWN
    }

    fn set_extended(&mut self, field: Field, byte: u8) -> Option<Op> {
        if *field(&mut self.held.module.extended) == byte {
            return None;
        }
        self.set_function(self.extended_function_set()).or_else(|| {
            *field(&mut self.held.module.extended) = byte;
            Some(Op::Write(self.broadcast(byte)))
        })
    }

    fn leave_extended(&mut self) -> Option<Op> {
        self.set_function(self.function_set() | self.held.module.extended.shift_mode_and_reverse)
    }

    fn set_function(&mut self, byte: u8) -> Option<Op> {
        let changes = core::mem::replace(&mut self.held.module.extended.function, byte) != byte;
        changes.then(|| Op::Write(self.broadcast(byte)))
    }
}
