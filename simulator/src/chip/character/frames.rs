//! The serial frames of the KS0075: a start byte, then padded pairs to write or bytes to read.

use super::sequencer::Sequencer;
use crate::chip::serial::SerialEvent;
use crate::judge::Judge;
use crate::judge::violation::{Evidence, ViolationKind as Kind};
use crate::wire::levels::bit;
use crate::wire::line::Register;

const SYNC_ONES: u8 = 5;

#[derive(Clone, Copy, Default)]
enum Phase {
    #[default]
    Idle,
    /// The R/W, RS and end bits that follow the five ones.
    Header,
    Write(Register),
    Read(Register),
}

#[derive(Default)]
pub(super) struct FrameDecoder {
    phase: Phase,
    ones: u8,
    /// Bits of this header, pair or byte so far, and their value, the first in bit 0.
    count: usize,
    bits: u16,
    refused: bool,
    last_bit_at: u64,
    /// The level on SOD.
    pub(super) output: Option<bool>,
}

impl FrameDecoder {
    pub(super) fn take(&mut self, event: SerialEvent, chip: &mut Sequencer, judge: &mut Judge) {
        match event {
            SerialEvent::Deselected => *self = Self::default(),
            SerialEvent::ClockFell => {
                if let Phase::Read(register) = self.phase {
                    self.present(register, chip, judge.now);
                }
            }
            SerialEvent::Bit(high) => {
                self.take_bit(high, chip, judge);
                self.last_bit_at = judge.now;
            }
        }
    }

    fn enter(&mut self, phase: Phase) {
        (self.phase, self.count, self.bits, self.refused) = (phase, 0, 0, false);
    }

    fn take_bit(&mut self, high: bool, chip: &mut Sequencer, judge: &mut Judge) {
        let ones_before = self.ones;
        self.ones = if high && !matches!(self.phase, Phase::Header) {
            ones_before + 1
        } else {
            0
        };
        if self.ones == SYNC_ONES {
            (self.ones, self.output) = (0, None);
            return self.enter(Phase::Header);
        }
        match self.phase {
            Phase::Idle if !high && ones_before > 0 => {
                judge.report(
                    Kind::Framing,
                    "serial data with no start byte",
                    Evidence::None,
                );
            }
            Phase::Idle => {}
            Phase::Header => self.take_header_bit(high, judge),
            Phase::Write(register) => self.take_written_bit(high, register, chip, judge),
            Phase::Read(register) => self.clock_out(register, chip, judge),
        }
    }

    fn push(&mut self, high: bool) {
        self.bits |= u16::from(high) << self.count;
        self.count += 1;
    }

    fn take_header_bit(&mut self, high: bool, judge: &mut Judge) {
        self.push(high);
        if self.count < 3 {
            return;
        }
        let register = Register::selected_by(bit(self.bits as u8, 1));
        if high {
            judge.report(Kind::Framing, "a start byte must end in 0", Evidence::None);
            self.enter(Phase::Idle);
        } else if bit(self.bits as u8, 0) {
            self.enter(Phase::Read(register));
        } else {
            self.enter(Phase::Write(register));
        }
    }

    fn take_written_bit(
        &mut self,
        high: bool,
        register: Register,
        chip: &mut Sequencer,
        judge: &mut Judge,
    ) {
        // The last instruction may run on through the first byte of a pair, but no longer.
        if self.count == 8 {
            self.refused = !chip.accepts(judge);
        }
        self.push(high);
        if self.count < 16 {
            return;
        }
        let [lower, upper] = self.bits.to_le_bytes();
        if (lower | upper) & 0xF0 != 0 {
            judge.report(
                Kind::Framing,
                "the four bits after each nibble must be 0",
                Evidence::None,
            );
        } else if !self.refused {
            chip.write(register, upper << 4 | lower, judge);
        }
        self.enter(self.phase);
    }

    fn present(&mut self, register: Register, chip: &Sequencer, now: u64) {
        if self.count == 0 {
            self.bits = chip.peek(register, now).into();
        }
        self.output = Some(self.refused || bit(self.bits as u8, self.count));
    }

    fn clock_out(&mut self, register: Register, chip: &mut Sequencer, judge: &mut Judge) {
        if self.count == 0 {
            // A start byte may follow a read at once, and begins with a one.
            let fetch = if self.ones == 0 {
                chip.controller.timing.data
            } else {
                0
            };
            let fetched = judge.require(
                Some(self.last_bit_at),
                fetch,
                Kind::ReadTooEarly,
                "the pause before a serial read",
            );
            self.refused =
                !fetched || (register == Register::Data && self.ones == 0 && !chip.accepts(judge));
            self.present(register, chip, judge.now);
        }
        self.count += 1;
        if self.count == 8 {
            if !self.refused {
                chip.finish_read(register, judge);
            }
            self.enter(self.phase);
        }
    }
}
