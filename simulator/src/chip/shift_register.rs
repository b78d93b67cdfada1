//! The 74HC595. It has no chip select: it shifts at every clock, and that line works its latch.

use crate::judge::violation::ViolationKind;
use crate::judge::{Judge, Moment};
use crate::noise::Noise;
use crate::wire::levels::Change;
use crate::wire::line::Line;

const CLOCK_TO_LATCH: u64 = 25;

pub(super) struct ShiftRegister {
    shifted: u8,
    pub(super) outputs: u8,
    shortest_period: u64,
    clock_rose: Moment,
}

impl ShiftRegister {
    pub(super) fn power_on(fastest_hz: u32, noise: &mut Noise) -> Self {
        Self {
            shifted: noise.next() as u8,
            outputs: noise.next() as u8,
            shortest_period: 1_000_000_000 / u64::from(fastest_hz),
            clock_rose: None,
        }
    }

    /// Says whether the outputs have been latched.
    pub(super) fn sense(&mut self, change: Change, judge: &mut Judge) -> bool {
        if change.rose(Line::Sclk) {
            let kind = ViolationKind::ClockTooFast;
            judge.require(self.clock_rose, self.shortest_period, kind, "SCLK's period");
            self.clock_rose = Some(judge.now);
            self.shifted = self.shifted << 1 | u8::from(Line::Sid.is_in(change.before));
        }
        if change.rose(Line::Cs) {
            let kind = ViolationKind::ChipSelectHold;
            judge.require(self.clock_rose, CLOCK_TO_LATCH, kind, "the latch's lag");
            self.outputs = self.shifted;
        }
        change.rose(Line::Cs)
    }
}
