//! The instructions that every controller has.

use super::Timing;
use crate::bus::{Enable, Op, Register, Transfer};

pub(crate) const CLEAR: u8 = 0x01;
pub(crate) const HOME: u8 = 0x02;

pub(crate) const ENTRY_MODE: u8 = 0x04;
pub(crate) const COUNT_UP: u8 = 0x02;
pub(crate) const SHIFT_ON_WRITE: u8 = 0x01;

pub(crate) const DISPLAY_CONTROL: u8 = 0x08;
pub(crate) const DISPLAY_ON: u8 = 0x04;
pub(crate) const UNDERLINE: u8 = 0x02;
pub(crate) const BLINK: u8 = 0x01;

pub(crate) const MOVE_CURSOR: u8 = 0x10;
pub(crate) const SHIFT_DISPLAY: u8 = 0x18;
pub(crate) const TO_THE_RIGHT: u8 = 0x04;

pub(crate) const FUNCTION_SET: u8 = 0x20;
pub(crate) const EIGHT_BIT: u8 = 0x10;
pub(crate) const TWO_LINES: u8 = 0x08;
/// Only with one line.
pub(crate) const TALL_FONT: u8 = 0x04;

pub(crate) const CGRAM_ADDRESS: u8 = 0x40;
pub(crate) const CGRAM_BYTES: u8 = 64;
pub(crate) const DDRAM_ADDRESS: u8 = 0x80;

/// Where a [`ControllerByte`] goes: the enable lines in its low two bits, and RS above them.
/// The bit above that makes it a sync.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Target {
    First = 1,
    Second = 2,
    Both = 3,
    FirstData = 5,
    SecondData = 6,
    BothData = 7,
    FirstSync = 9,
    BothSync = 11,
}

/// An instruction or a data byte, and the controllers that take it. Even in an `Option` it fits
/// two CPU registers.
#[derive(Clone, Copy)]
pub(crate) struct ControllerByte {
    target: Target,
    byte: u8,
}

impl ControllerByte {
    #[inline(always)]
    pub(crate) fn instruction(to: impl Into<Enable>, byte: u8) -> Self {
        let target = match to.into() {
            Enable::First => Target::First,
            Enable::Second => Target::Second,
            Enable::Both => Target::Both,
        };
        Self { target, byte }
    }

    #[inline(always)]
    pub(crate) fn data(to: impl Into<Enable>, byte: u8) -> Self {
        let target = match to.into() {
            Enable::First => Target::FirstData,
            Enable::Second => Target::SecondData,
            Enable::Both => Target::BothData,
        };
        Self { target, byte }
    }

    /// One enable pulse of a start-up, for one controller or both.
    #[inline(always)]
    pub(crate) fn sync(to: Enable, byte: u8) -> Self {
        let target = match to {
            Enable::Both => Target::BothSync,
            _ => Target::FirstSync,
        };
        Self { target, byte }
    }

    #[inline(always)]
    fn register(self) -> Register {
        match self.target as u8 & 4 {
            0 => Register::Instruction,
            _ => Register::Data,
        }
    }

    #[inline(always)]
    pub(crate) fn with_busy_us(self, busy_us: u16) -> Transfer {
        Transfer {
            enable: match self.target as u8 & 3 {
                1 => Enable::First,
                2 => Enable::Second,
                _ => Enable::Both,
            },
            register: self.register(),
            byte: self.byte,
            busy_us,
        }
    }

    /// How long the controller takes over this instruction or data.
    #[inline(always)]
    pub(crate) fn busy_us(self, timing: &Timing) -> u16 {
        match (self.register(), self.byte) {
            (Register::Data, _) => timing.data_us,
            // Home ignores its lowest bit. Other instructions this low just wait longer.
            (Register::Instruction, ..ENTRY_MODE) => timing.clear_us,
            (Register::Instruction, _) => timing.instruction_us,
        }
    }

    /// The op that sends this instruction or data, and waits for it.
    #[inline(always)]
    pub(crate) fn op(self, timing: &Timing) -> Op {
        Op::Write(self.with_busy_us(self.busy_us(timing)))
    }

    /// The op that sends this, which may be a sync, and waits for `busy_us`.
    #[inline(always)]
    pub(crate) fn op_taking(self, busy_us: u16) -> Op {
        match self.target as u8 & 8 {
            0 => Op::Write(self.with_busy_us(busy_us)),
            _ => Op::Sync(self.with_busy_us(busy_us)),
        }
    }
}
