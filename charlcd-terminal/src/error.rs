//! What can go wrong.

use core::fmt;

/// A failure to reach the module. `E` is the error of the bus's pins, I2C or SPI.
///
/// A terminal keeps its screen, and its next flush that succeeds repairs the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The bus failed, with this cause.
    Bus(E),
    /// The busy flag stayed set. Check the module's power, R/W and DB7.
    Timeout,
    /// The module has two controllers and the bus has one enable line. Add the other with
    /// `Gpio::with_second_enable`, or give a backpack a pin map such as `PinMap::COMMON_40X4`.
    NoSecondEnable,
    /// A backpack's pin map gives one pin two jobs.
    PinUsedTwice,
    /// A backpack's pin map has no R/W pin, so the module cannot be read.
    WriteOnly,
    /// A call named a controller, a cell or an address that the module does not have.
    NoSuchLocation,
}

impl<E> Error<E> {
    pub(crate) fn map<F>(self, convert: impl FnOnce(E) -> F) -> Error<F> {
        match self {
            Self::Bus(cause) => Error::Bus(convert(cause)),
            Self::Timeout => Error::Timeout,
            Self::NoSecondEnable => Error::NoSecondEnable,
            Self::PinUsedTwice => Error::PinUsedTwice,
            Self::WriteOnly => Error::WriteOnly,
            Self::NoSuchLocation => Error::NoSuchLocation,
        }
    }
}

impl<E> From<E> for Error<E> {
    fn from(cause: E) -> Self {
        Self::Bus(cause)
    }
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Bus(cause) => return write!(f, "the bus failed: {cause:?}"),
            Self::Timeout => "the busy flag stayed set; check the module's power, R/W and DB7",
            Self::NoSecondEnable => "the module needs a second enable; use Gpio::with_second_enable or PinMap::COMMON_40X4",
            Self::PinUsedTwice => "the pin map gives one pin two jobs",
            Self::WriteOnly => "the pin map has no R/W pin, so the module cannot be read",
            Self::NoSuchLocation => "the module has no such controller or address",
        })
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
