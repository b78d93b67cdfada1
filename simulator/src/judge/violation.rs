//! Broken data sheet limits.

use std::fmt;
use std::time::Duration;

/// The rule that a [`Violation`] broke.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ViolationKind {
    /// An access during power-on or reset. It is lost.
    NotReady,
    /// An access while the last instruction was still running. It is lost.
    Busy,
    /// E was high or low for too short a time.
    EnableWidth,
    /// E pulses followed each other too closely.
    EnableCycle,
    /// RS or R/W changed too shortly before it was sampled.
    AddressSetup,
    /// RS or R/W changed while E was high, or too soon after it was sampled.
    AddressHold,
    /// Data changed too shortly before it was sampled.
    DataSetup,
    /// Data changed too soon after it was sampled.
    DataHold,
    /// Data was read before the module had it ready.
    ReadTooEarly,
    /// Two outputs drove one line against each other.
    Contention,
    /// A serial or I2C clock was too fast, or one of its pulses too short.
    ClockTooFast,
    /// A serial clock was too slow within a byte.
    ClockTooSlow,
    /// The first clock came too soon after chip select fell.
    ChipSelectSetup,
    /// Chip select rose too soon after the last clock.
    ChipSelectHold,
    /// The reset pulse was too short.
    ResetWidth,
    /// A malformed serial frame, a read between two nibbles of a write, or data in place of an
    /// instruction's parameter.
    Framing,
    /// An instruction that the data sheet forbids. It is ignored.
    ForbiddenInstruction,
    /// Data for an address at which there is no RAM.
    NoSuchAddress,
}

/// What a violation measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Evidence {
    None,
    Byte(u8),
    TooShort { ns: u64, least: u64 },
    TooLong { ns: u64, most: u64 },
    TooFast { hz: u32, most: u32 },
}

/// One broken limit. It prints what happened, when, and what the limit was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Violation {
    pub(crate) kind: ViolationKind,
    pub(crate) at: u64,
    pub(crate) what: &'static str,
    pub(crate) evidence: Evidence,
}

impl Violation {
    /// The rule that was broken.
    #[must_use]
    pub const fn kind(&self) -> ViolationKind {
        self.kind
    }

    /// The virtual time at which it was broken.
    #[must_use]
    pub const fn at(&self) -> Duration {
        Duration::from_nanos(self.at)
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let time = Duration::from_nanos;
        write!(f, "{:?} at {:?}: {}", self.kind, self.at(), self.what)?;
        match self.evidence {
            Evidence::None => Ok(()),
            Evidence::Byte(byte) => write!(f, " ({byte:#04X})"),
            Evidence::TooShort { ns, least } => {
                write!(
                    f,
                    " was {:?}, and must be at least {:?}",
                    time(ns),
                    time(least)
                )
            }
            Evidence::TooLong { ns, most } => {
                write!(
                    f,
                    " was {:?}, and must be at most {:?}",
                    time(ns),
                    time(most)
                )
            }
            Evidence::TooFast { hz, most } => {
                write!(f, " was {hz} Hz, and must be at most {most} Hz")
            }
        }
    }
}

/// The first few violations of each kind, and the number of all.
#[derive(Default)]
pub(crate) struct ViolationLog {
    pub(crate) kept: Vec<Violation>,
    pub(crate) total: u64,
}

impl ViolationLog {
    const KEPT_PER_KIND: usize = 8;

    pub(crate) fn push(&mut self, violation: Violation) {
        self.total += 1;
        let alike = self.kept.iter().filter(|kept| kept.kind == violation.kind);
        if alike.count() < Self::KEPT_PER_KIND {
            self.kept.push(violation);
        }
    }
}
