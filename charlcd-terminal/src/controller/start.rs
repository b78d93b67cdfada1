//! The steps that bring a controller from any state to a known one.

use lcd_ui::grid::Switch;

use super::instruction::{ControllerByte, EIGHT_BIT, FUNCTION_SET, TALL_FONT, TWO_LINES};
use super::profile::Profile;
use super::{Addressing, Shape, Timing};
use crate::bus::{Enable, Op, Wiring};

/// Hitachi's waits after the first sync, and after each of the others.
const FIRST_SYNC_US: u16 = 4_100;
const SYNC_US: u16 = 100;

/// Whether a start-up blanks the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Start {
    /// It initialises the module from nothing.
    Cold,
    /// It restores a module that may be showing text, and blanks nothing.
    Warm,
}

/// Whether the module is known to be in the state that the driver remembers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Trust {
    /// It is not, until this start-up has run.
    NeedsStartUp(Start),
    /// It is.
    InSync,
}

impl Trust {
    /// Makes a recovery due. Call it before I/O, which may fail or be dropped half done.
    pub(crate) fn lose(&mut self) {
        if *self == Self::InSync {
            *self = Self::NeedsStartUp(Start::Warm);
        }
    }

    /// As [`lose`](Self::lose), and gives the value to put back once the operation has finished.
    #[inline(always)]
    pub(crate) fn suspend(&mut self) -> Self {
        let before = *self;
        self.lose();
        before
    }
}

/// One step of a start-up. `Own` is for those that only one kind of controller has.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
#[allow(unreachable_pub, reason = "Rust 1.85 misses its use in a sealed trait")]
pub enum Step<Own> {
    Connect,
    AwaitPower,
    Backlight,
    /// Lowering enable may have started anything, a Clear included.
    AwaitIdle,
    /// Three syncs end in 8-bit mode from either mode and either nibble phase. A half-sent byte
    /// makes the first of them one arbitrary instruction, at worst Home, never Clear.
    FirstSync,
    Sync,
    EnterFourBit,
    /// A function set, with these bits too.
    Function(u8),
    Send(u8),
    SendIfCold(u8),
    Own(Own),
}

/// What a step comes to on one module and bus.
pub(crate) enum Action {
    Skip,
    Send(ControllerByte),
    /// A sync, and the microseconds to wait after it.
    Sync(ControllerByte, u16),
    WaitUs(u16),
    Run(Op),
}

/// The facts about a module and its bus that turn a start-up's steps into ops.
#[doc(hidden)]
#[derive(Debug)]
#[allow(unreachable_pub, reason = "Rust 1.85 misses its use in a sealed trait")]
pub struct Setup<'a> {
    pub(crate) start: Start,
    pub(crate) timing: &'a Timing,
    pub(crate) wiring: Wiring,
    pub(crate) backlight: Switch,
    pub(crate) enable: Enable,
    /// The function set for this bus and module.
    pub(crate) function: u8,
}

impl<'a> Setup<'a> {
    #[inline(always)]
    pub(crate) fn new(
        start: Start,
        shape: Shape,
        timing: &'a Timing,
        wiring: Wiring,
        backlight: Switch,
    ) -> Self {
        Self {
            start,
            timing,
            wiring,
            backlight,
            enable: shape.every_chip(),
            function: function_set(shape, wiring),
        }
    }

    pub(super) fn write(&self, byte: u8) -> ControllerByte {
        ControllerByte::instruction(self.enable, byte)
    }

    pub(super) fn await_power(&self) -> Op {
        Op::Wait {
            us: u32::from(self.timing.power_on_ms) * 1_000,
        }
    }

    /// How long an instruction may take before the controller's state is known.
    pub(super) fn worst_case_us<P: Profile>(&self) -> u16 {
        (self.timing.instruction_us.saturating_mul(P::MAX_SLOWDOWN)).max(SYNC_US)
    }

    /// The op of the first step from `index` on that this module needs. `index` moves past it.
    #[inline(always)]
    pub(crate) fn next<P: Profile>(&self, profile: &P, index: &mut u8) -> Option<Op> {
        loop {
            let step = profile.step(*index)?;
            *index += 1;
            return Some(match self.action(profile, step) {
                Action::Skip => continue,
                Action::Send(write) => write.op(self.timing),
                Action::Sync(pulse, busy_us) => pulse.op_taking(busy_us),
                Action::WaitUs(us) => Op::Wait { us: us.into() },
                Action::Run(op) => op,
            });
        }
    }

    #[inline(always)]
    pub(crate) fn action<P: Profile>(&self, profile: &P, step: Step<P::OwnStep>) -> Action {
        let (function, backlight) = (self.function | profile.function_bits(), self.backlight);
        let longest_us = self.timing.clear_us.saturating_mul(P::MAX_SLOWDOWN);
        let sync = |byte, busy_us| Action::Sync(ControllerByte::sync(self.enable, byte), busy_us);
        let send = |byte| Action::Send(self.write(byte));
        match step {
            Step::Connect => Action::Run(Op::Connect { backlight }),
            Step::AwaitPower => Action::Run(self.await_power()),
            Step::Backlight => Action::Run(Op::Backlight(backlight)),
            Step::AwaitIdle => Action::WaitUs(longest_us),
            Step::FirstSync => sync(function | EIGHT_BIT, longest_us.max(FIRST_SYNC_US)),
            Step::Sync => sync(function | EIGHT_BIT, self.worst_case_us::<P>()),
            Step::EnterFourBit if self.wiring.four_bit => sync(function, self.worst_case_us::<P>()),
            Step::Function(bits) => send(function | bits),
            Step::Send(byte) => send(byte),
            Step::SendIfCold(byte) if self.start == Start::Cold => send(byte),
            Step::Own(step) => profile
                .own_step(step, self)
                .map_or(Action::Skip, Action::Run),
            Step::EnterFourBit | Step::SendIfCold(_) => Action::Skip,
        }
    }
}

#[inline(always)]
pub(crate) fn function_set(shape: Shape, wiring: Wiring) -> u8 {
    let width = if wiring.four_bit { 0 } else { EIGHT_BIT };
    let lines = match shape.addressing {
        Addressing::OneLine => 0,
        Addressing::OneTallLine => TALL_FONT,
        _ => TWO_LINES,
    };
    FUNCTION_SET | width | lines
}
