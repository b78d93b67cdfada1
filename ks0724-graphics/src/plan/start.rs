//! The fixed commands and the waits of powering up and down.

use crate::controller::instruction as op;

/// Many delays count timer ticks and return up to one early. This is a tick at 32,768 Hz.
const TICK_US: u32 = 31;
/// The sheet asks for 1 us; the rest lets a supply that has just come on settle.
pub(super) const RESET_LOW_US: u32 = 10_000;
/// A reset takes 2 us at 2.7 V, and this is over three ticks.
pub(super) const RESET_END_US: u32 = 100;
/// Between the starts of two power circuits.
pub(super) const POWER_STAGE_US: u32 = 2_000 + TICK_US;
/// From the start of the last power circuit until the display may come on.
pub(super) const POWER_SETTLE_US: u32 = 50_000 + TICK_US;
/// From entering power save until V0 has fallen. No sheet gives a figure.
pub(super) const DISCHARGE_US: u32 = 250_000 + TICK_US;

// Without a reset pin the controller can be in any state, even halfway through an instruction.
pub(super) const SOFT_RESET: [u8; 4] = [op::NOP, op::SHOW_RAM, op::DISPLAY_OFF, op::RESET];
/// Divides a page of RAM evenly, and is short because AVR keeps constants in RAM.
pub(super) const BLANKS: [u8; 12] = [0; 12];
