//! Operations that are made to fail.

use std::fmt;

use embedded_hal::{digital, i2c, spi};

/// How much of a failing operation takes effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Failure {
    /// None of it.
    Before,
    /// The first half of an I2C or SPI transaction's bytes, rounded down. A pin does not change.
    Midway,
    /// This many of an I2C or SPI transaction's bytes, addresses aside. A pin changes unless it
    /// is 0.
    AfterBytes(usize),
    /// All of it.
    After,
}

impl Failure {
    /// The failures that a sweep should try at each operation.
    pub const SWEEP: [Self; 3] = [Self::Before, Self::Midway, Self::After];

    /// How many of an operation's `bytes` get through.
    pub(crate) const fn allowance(self, bytes: usize) -> usize {
        match self {
            Self::Before => 0,
            Self::Midway => bytes / 2,
            Self::AfterBytes(allowed) => allowed,
            Self::After => usize::MAX,
        }
    }
}

/// The error of a simulated pin or bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BusError {
    /// The test asked for it.
    Injected,
    /// Nothing answered at the I2C address.
    NoAcknowledge,
    /// An I2C write was longer than the [longest](crate::I2c::with_longest_write). None was sent.
    TooLong,
    /// A device is holding the I2C bus.
    Hung,
}

impl fmt::Display for BusError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "an injected failure",
            Self::NoAcknowledge => "no device acknowledged the I2C address",
            Self::TooLong => "the I2C write is too long for the bridge",
            Self::Hung => "a device is holding the I2C bus",
        })
    }
}

impl std::error::Error for BusError {}

impl digital::Error for BusError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for BusError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for BusError {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::Injected | Self::TooLong => i2c::ErrorKind::Other,
            Self::Hung => i2c::ErrorKind::Bus,
            Self::NoAcknowledge => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct FailurePlan {
    /// Operations that still succeed.
    pub(crate) countdown: u64,
    pub(crate) failure: Failure,
    /// Every later operation fails too.
    pub(crate) lasting: bool,
}

impl FailurePlan {
    /// Counts one operation off `plan`, and says how it fails.
    #[inline]
    pub(crate) fn next(plan: &mut Option<Self>) -> Option<Failure> {
        let current = plan.as_mut()?;
        if current.countdown > 0 {
            current.countdown -= 1;
            return None;
        }
        let failure = current.failure;
        *plan = current.lasting.then_some(Self {
            failure: Failure::Before,
            ..*current
        });
        Some(failure)
    }
}
