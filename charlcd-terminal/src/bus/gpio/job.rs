//! The edges and waits that make one op on a parallel bus, with no I/O.

use crate::bus::op::{Chip, Enable, Op, Register, Transfer};

const BUSY_FLAG: u8 = 0x80;
/// Half a clock of the slowest oscillator, which must pass after the busy flag falls.
const AFTER_BUSY_US: u32 = 3;
/// Polling gives up after this many times the wait that it stands in for.
const PATIENCE: u32 = 8;

/// A change of the pins.
#[derive(Clone, Copy)]
pub(super) enum Edge {
    None,
    /// R/W low, RS and these bits.
    Present(Register, u8),
    /// Data released, R/W high and RS.
    Listen(Register),
    Raise(Enable),
    Lower(Enable),
    /// As `Lower`, once the data pins have been given to [`Job::sampled`].
    Sample(Enable),
    /// R/W low.
    Turn,
}

/// An edge, and the wait that follows it.
pub(super) struct Step {
    pub(super) edge: Edge,
    pub(super) wait_us: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Port {
    pub(super) four_bit: bool,
    pub(super) polls: bool,
    pub(super) pulse_us: u8,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Sync,
    Write,
    Poll,
    Read,
}

#[derive(Clone, Copy)]
enum Stage {
    Select,
    Raise,
    Lower,
    Finish,
    /// Whatever pulse was cut short gets its full width before it ends.
    Pause,
    LowerAll,
    Turn,
    Wait(u32),
    Done,
}

pub(super) struct TimedOut;

pub(super) struct Job {
    port: Port,
    stage: Stage,
    purpose: Purpose,
    transfer: Transfer,
    pulses_left: u8,
    /// Whether the second controller is still to be polled after this one.
    then_second: bool,
    patience_us: u32,
}

impl Job {
    pub(super) fn new(port: Port, op: Op) -> Self {
        let mut job = Self::read(port, Chip::First, Register::Instruction);
        match op {
            Op::Sync(transfer) => job.begin(Purpose::Sync, transfer),
            Op::Write(transfer) => job.begin(Purpose::Write, transfer),
            Op::Connect { .. } => job.stage = Stage::Pause,
            Op::Wait { us } => job.stage = Stage::Wait(us),
            Op::Backlight(_) | Op::Reset(_) => job.stage = Stage::Done,
        }
        job
    }

    pub(super) fn read(port: Port, chip: Chip, register: Register) -> Self {
        Self {
            port,
            stage: Stage::Select,
            purpose: Purpose::Read,
            transfer: Transfer {
                enable: chip.into(),
                register,
                byte: 0,
                busy_us: 0,
            },
            pulses_left: 1 + u8::from(port.four_bit),
            then_second: false,
            patience_us: 0,
        }
    }

    /// The byte that was read.
    pub(super) fn byte(&self) -> u8 {
        self.transfer.byte
    }

    pub(super) fn sampled(&mut self, bits: u8) {
        self.transfer.byte |= bits << (4 * self.pulses_left);
    }

    pub(super) fn step(&mut self) -> Result<Option<Step>, TimedOut> {
        let Transfer {
            enable,
            register,
            byte,
            ..
        } = self.transfer;
        let pulse_us = u32::from(self.port.pulse_us);
        let reads = matches!(self.purpose, Purpose::Poll | Purpose::Read);
        let (edge, wait_us, stage) = match self.stage {
            Stage::Select if reads => (Edge::Listen(register), pulse_us, Stage::Raise),
            Stage::Select => {
                let high =
                    self.port.four_bit && (self.pulses_left == 2 || self.purpose == Purpose::Sync);
                let bits = if high { byte >> 4 } else { byte };
                (Edge::Present(register, bits), pulse_us, Stage::Raise)
            }
            Stage::Raise => (Edge::Raise(enable), pulse_us, Stage::Lower),
            Stage::Lower => {
                self.pulses_left -= 1;
                let edge = if reads {
                    Edge::Sample(enable)
                } else {
                    Edge::Lower(enable)
                };
                let stage = if self.pulses_left == 0 {
                    Stage::Finish
                } else if reads {
                    Stage::Raise
                } else {
                    Stage::Select
                };
                (edge, pulse_us, stage)
            }
            Stage::Finish => {
                return self.finish().map(|wait_us| {
                    Some(Step {
                        edge: Edge::None,
                        wait_us,
                    })
                });
            }
            Stage::Pause => (Edge::None, pulse_us, Stage::LowerAll),
            Stage::LowerAll => (Edge::Lower(Enable::Both), pulse_us, Stage::Turn),
            Stage::Turn => (Edge::Turn, 0, Stage::Done),
            Stage::Wait(us) => (Edge::None, us, Stage::Done),
            Stage::Done => return Ok(None),
        };
        self.stage = stage;
        self.patience_us = self.patience_us.saturating_sub(wait_us);
        Ok(Some(Step { edge, wait_us }))
    }

    fn begin(&mut self, purpose: Purpose, transfer: Transfer) {
        self.purpose = purpose;
        self.transfer = transfer;
        self.stage = Stage::Select;
        self.pulses_left = 1 + u8::from(self.port.four_bit && purpose != Purpose::Sync);
    }

    /// Both controllers would drive the data lines, so they are polled one after the other.
    fn poll(&mut self, enable: Enable) {
        let register = Register::Instruction;
        let is_listening = self.purpose == Purpose::Poll;
        self.begin(
            Purpose::Poll,
            Transfer {
                enable,
                register,
                byte: 0,
                ..self.transfer
            },
        );
        if is_listening {
            self.stage = Stage::Raise;
        }
    }

    /// Decides what follows a whole byte, and gives the wait before it.
    fn finish(&mut self) -> Result<u32, TimedOut> {
        let Transfer {
            enable,
            byte,
            busy_us,
            ..
        } = self.transfer;
        // Enable has been low for one pulse already.
        let rest_us = busy_us.saturating_sub(self.port.pulse_us.into()).into();
        self.stage = Stage::Done;
        match self.purpose {
            _ if !self.port.polls => return Ok(rest_us),
            Purpose::Sync | Purpose::Read => return Ok(rest_us),
            Purpose::Write => {
                self.patience_us = u32::from(busy_us) * PATIENCE;
                self.then_second = enable == Enable::Both;
                self.poll(if self.then_second {
                    Enable::First
                } else {
                    enable
                });
            }
            Purpose::Poll if byte & BUSY_FLAG != 0 && self.patience_us == 0 => {
                return Err(TimedOut);
            }
            Purpose::Poll if byte & BUSY_FLAG != 0 => self.poll(enable),
            Purpose::Poll if core::mem::take(&mut self.then_second) => self.poll(Enable::Second),
            Purpose::Poll => return Ok(AFTER_BUSY_US),
        }
        Ok(0)
    }
}
