//! Brings a controller from any state to a known one.

use super::held::{HeldExtended, Trust, UNKNOWN, UNKNOWN_CODE};
use super::instruction::{
    CLEAR, COUNT_UP, DDRAM_ADDRESS, DISPLAY_CONTROL, EIGHT_BIT, HOME, ks0075,
};
use super::planner::Planner;
use crate::bus::{Op, Transfer};
use crate::content::cell::SPACE;
use crate::module::Controller;
use crate::switch::Switch;

/// Hitachi's waits after the first sync, and after each of the others.
const FIRST_SYNC_US: u16 = 4_100;
const SYNC_US: u16 = 100;
const RESET_US: u32 = 10_000;
/// A KS0075 that noise or a lone nibble has put in low-power mode is up to this much slower.
const LOW_POWER_FACTOR: u16 = 4;

const ALL_LINES: u8 = ks0075::LINE_MASK | 0xF;

#[derive(Clone, Copy)]
pub(super) enum Step {
    Connect,
    AwaitPower,
    Backlight,
    Reset(Switch),
    HoldReset,
    AwaitReset,
    /// Lowering enable may have started anything, a Clear included.
    AwaitIdle,
    FirstSync,
    Sync,
    EnterFourBit,
    /// A function set, with these bits too.
    Function(u8),
    /// A function set with RE, which also ends low-power mode.
    Extend,
    Send(u8),
    SendIfCold(u8),
    /// A sleeping module is woken to be restored, and must stay dark meanwhile.
    HideIfAsleep,
}

const HD44780_STEPS: &[Step] = &[
    Step::Connect,
    Step::AwaitPower,
    Step::Backlight,
    Step::AwaitIdle,
    Step::FirstSync,
    Step::Sync,
    Step::Sync,
    Step::EnterFourBit,
    Step::Function(0),
    Step::SendIfCold(DISPLAY_CONTROL),
    Step::SendIfCold(CLEAR),
    Step::Send(COUNT_UP),
    Step::Send(HOME),
];

const KS0075_STEPS: &[Step] = &[
    Step::Connect,
    Step::AwaitPower,
    Step::Backlight,
    Step::Reset(Switch::On),
    Step::HoldReset,
    Step::Reset(Switch::Off),
    Step::AwaitReset,
    Step::AwaitIdle,
    Step::FirstSync,
    Step::Sync,
    Step::Sync,
    Step::EnterFourBit,
    Step::Extend,
    Step::Function(0),
    Step::HideIfAsleep,
    Step::Extend,
    Step::Send(ks0075::WAKE),
    Step::Send(ks0075::FOUR_LINES),
    // Every line is scrolled to zero, and then shifted to zero by Home, whichever had been moved.
    Step::Send(ALL_LINES),
    Step::Send(ks0075::SCROLL_QUANTITY),
    Step::Function(ks0075::SHIFT_MODE),
    Step::Extend,
    Step::Send(ALL_LINES),
    Step::Function(ks0075::SHIFT_MODE),
    Step::SendIfCold(DISPLAY_CONTROL),
    Step::SendIfCold(CLEAR),
    Step::Send(COUNT_UP),
    Step::Send(HOME),
];

pub(super) const fn steps<C: Controller>() -> &'static [Step] {
    if C::EXTENDED {
        KS0075_STEPS
    } else {
        HD44780_STEPS
    }
}

impl Planner<'_> {
    /// Assumes what the steps of [`start`](Self::start) will leave, and the worst about the rest.
    pub(super) fn forget<C: Controller>(&mut self, trust: Trust) {
        let cold = trust == Trust::Cold;
        self.held
            .codes
            .fill(if cold { SPACE } else { UNKNOWN_CODE });
        for chip in &mut *self.held.chips {
            chip.address = DDRAM_ADDRESS;
            chip.display_control = UNKNOWN;
            chip.slots.unsent = u8::MAX;
        }
        let module = &mut *self.held.module;
        module.backlight = self.picture.modes().backlight;
        module.shift = 0;
        if cold {
            module.laid_out_shift = 0;
        }
        if C::EXTENDED {
            let mode = ks0075::SHIFT_MODE | self.picture.modes().inverted.bit(ks0075::REVERSE);
            self.held.module.extended = HeldExtended {
                function: self.function_set() | mode,
                shift_mode_and_reverse: mode,
                power: ks0075::WAKE,
                scroll: ks0075::SCROLL_QUANTITY,
                ..HeldExtended::UNKNOWN
            };
        }
    }

    /// The op of one step, if this module needs it.
    ///
    /// Three syncs end in 8-bit mode from either mode and either nibble phase. A half-sent byte
    /// makes the first of them one arbitrary instruction, at worst Home, never Clear.
    pub(super) fn start<C: Controller>(&self, step: Step, trust: Trust) -> Option<Op> {
        let timing = &self.layout().timing;
        let modes = self.picture.modes();
        let slowed = |us: u16| {
            if C::EXTENDED {
                us.saturating_mul(LOW_POWER_FACTOR)
            } else {
                us
            }
        };
        let long_us = slowed(timing.clear_us);
        let short_us = slowed(timing.instruction_us).max(SYNC_US);
        let function = self.function_set()
            | if C::EXTENDED {
                modes.inverted.bit(ks0075::REVERSE)
            } else {
                0
            };
        let sync = |byte, busy_us| {
            Op::Sync(Transfer {
                busy_us,
                ..self.broadcast(byte)
            })
        };
        let write = |byte| Op::Write(self.broadcast(byte));
        let cold = trust == Trust::Cold;
        let resets = C::EXTENDED && cold && self.wiring.reset;
        let power_on = Op::Wait {
            us: u32::from(timing.power_on_ms) * 1_000,
        };
        Some(match step {
            Step::Connect => Op::Connect {
                backlight: modes.backlight,
            },
            Step::AwaitPower => power_on,
            Step::Backlight => Op::Backlight(modes.backlight),
            Step::Reset(switch) if resets => Op::Reset(switch),
            Step::HoldReset if resets => Op::Wait { us: RESET_US },
            Step::AwaitReset if resets => power_on,
            Step::AwaitIdle => Op::Wait { us: long_us.into() },
            Step::FirstSync => sync(function | EIGHT_BIT, long_us.max(FIRST_SYNC_US)),
            Step::Sync => sync(function | EIGHT_BIT, short_us),
            Step::EnterFourBit if self.wiring.four_bit => sync(function, short_us),
            Step::Function(bits) => write(function | bits),
            Step::Extend if C::EXTENDED => Op::Write(Transfer {
                busy_us: short_us,
                ..self.broadcast(self.extended_function_set())
            }),
            Step::Send(byte) => write(byte),
            Step::SendIfCold(byte) if cold => write(byte),
            Step::HideIfAsleep if C::EXTENDED && modes.asleep == Switch::On => {
                write(DISPLAY_CONTROL)
            }
            _ => return None,
        })
    }
}
