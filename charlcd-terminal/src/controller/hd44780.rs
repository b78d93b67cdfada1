//! The HD44780, whose instructions every other controller has too.

use core::convert::Infallible;

use lcd_fonts::{Rom, rom};

use super::instruction::{CLEAR, COUNT_UP, DISPLAY_CONTROL, ENTRY_MODE, HOME};
use super::profile::{Controller, Profile, Sealed};
use super::start::{Setup, Step};
use crate::bus::Op;

/// Hitachi's sequence, which unlike Samsung's does not presume a chip that has just powered up.
pub(super) const fn steps<Own>() -> [Step<Own>; 13] {
    [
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
        Step::Send(ENTRY_MODE | COUNT_UP),
        // Clear may leave the display shifted.
        Step::Send(HOME),
    ]
}

/// The direct driver counts these too, to unroll them.
const STEPS: [Step<Infallible>; 13] = steps();

/// The HD44780 and its clones, such as the KS0066U and the AIP31066.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Hd44780 {}

impl Controller for Hd44780 {}

impl Sealed for Hd44780 {
    type Profile = Hd44780Profile;
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Hd44780Profile;

impl Profile for Hd44780Profile {
    const NEW: Self = Self;
    const ROM: &'static Rom = &rom::A00;
    const HAS_PLAIN_START: bool = true;

    type OwnStep = Infallible;

    #[inline(always)]
    fn step(&self, index: u8) -> Option<Step<Infallible>> {
        STEPS.get(usize::from(index)).copied()
    }

    fn own_step(&self, step: Infallible, _: &Setup<'_>) -> Option<Op> {
        match step {}
    }
}
