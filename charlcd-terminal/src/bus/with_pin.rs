//! A backlight or reset pin beside any bus.

use core::fmt;

use embedded_hal::digital::{OutputPin, PinState};
use lcd_ui::grid::Switch;

use super::op::{Chip, Op, Register};
use super::traits::{Connection, Wiring};
use super::twins::blocking_and_async;
use crate::error::Error;

/// What the pin is wired to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PinRole {
    Backlight { lit: PinState },
    Reset,
}

/// A bus and one more pin, made by [`Terminal::with_backlight`](crate::Terminal::with_backlight) or
/// [`Terminal::with_reset`](crate::Terminal::with_reset).
#[derive(Debug)]
pub struct WithPin<B, P> {
    bus: B,
    pin: P,
    role: PinRole,
}

/// Which part of a [`WithPin`] failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum WithPinError<B, P> {
    /// The bus.
    Bus(B),
    /// The backlight or reset pin.
    Pin(P),
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for WithPinError<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(cause) => write!(f, "the bus failed: {cause:?}"),
            Self::Pin(cause) => write!(f, "the backlight or reset pin failed: {cause:?}"),
        }
    }
}

impl<B: fmt::Debug, P: fmt::Debug> core::error::Error for WithPinError<B, P> {}

impl<B, P> WithPin<B, P> {
    pub(crate) const fn new(bus: B, pin: P, role: PinRole) -> Self {
        Self { bus, pin, role }
    }

    /// Gives back the bus and the pin.
    pub fn release(self) -> (B, P) {
        (self.bus, self.pin)
    }
}

impl<B: Connection, P: OutputPin> Connection for WithPin<B, P> {
    type Error = WithPinError<B::Error, P::Error>;

    const KS0075_ONLY: bool = B::KS0075_ONLY;
    const BATCHES: bool = B::BATCHES;

    fn wiring(&self) -> Wiring {
        match self.role {
            PinRole::Backlight { .. } => self.bus.wiring(),
            PinRole::Reset => self.bus.wiring().with_reset(),
        }
    }
}

/// Passes ops on to the bus, moves the pin for those that concern it, and stops if that fails.
struct Tap<'a, I, P: OutputPin> {
    ops: I,
    pin: &'a mut P,
    role: PinRole,
    outcome: Result<(), P::Error>,
}

impl<'a, I, P: OutputPin> Tap<'a, I, P> {
    fn new(ops: I, pin: &'a mut P, role: PinRole) -> Self {
        Self {
            ops,
            pin,
            role,
            outcome: Ok(()),
        }
    }

    fn finish<E>(self, bus: Result<(), Error<E>>) -> Result<(), Error<WithPinError<E, P::Error>>> {
        self.outcome.map_err(WithPinError::Pin)?;
        bus.map_err(|error| error.map(WithPinError::Bus))
    }
}

impl<I: Iterator<Item = Op>, P: OutputPin> Iterator for Tap<'_, I, P> {
    type Item = Op;

    fn next(&mut self) -> Option<Op> {
        self.outcome.as_ref().ok()?;
        let op = self.ops.next()?;
        let (switch, active) = match (op, self.role) {
            (
                Op::Backlight(switch) | Op::Connect { backlight: switch },
                PinRole::Backlight { lit },
            ) => (switch, lit),
            (Op::Reset(switch), PinRole::Reset) => (switch, PinState::Low),
            _ => return Some(op),
        };
        let is_on = switch == Switch::On;
        self.outcome = self.pin.set_state(if is_on { active } else { !active });
        self.outcome.is_ok().then_some(op)
    }
}

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<B: Bus, P: OutputPin> Bus for WithPin<B, P> {
            $($async)? fn run(
                &mut self,
                ops: impl Iterator<Item = Op>,
                delay: &mut impl DelayNs,
            ) -> Result<(), Error<Self::Error>> {
                let mut tap = Tap::new(ops, &mut self.pin, self.role);
                let outcome = self.bus.run(&mut tap, delay)$(.$await)?;
                tap.finish(outcome)
            }
        }

        impl<B: ReadBus, P: OutputPin> ReadBus for WithPin<B, P> {
            $($async)? fn read(
                &mut self,
                chip: Chip,
                register: Register,
                delay: &mut impl DelayNs,
            ) -> Result<u8, Error<Self::Error>> {
                let outcome = self.bus.read(chip, register, delay)$(.$await)?;
                outcome.map_err(|error| error.map(WithPinError::Bus))
            }
        }
    };
}

blocking_and_async!(io);
