//! What a bus is.

use embedded_hal::delay::DelayNs;

use super::op::{Chip, Op, Register};
use crate::error::Error;

/// The wires that a bus has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Wiring {
    pub(crate) four_bit: bool,
    pub(crate) second_enable: bool,
    pub(crate) reset: bool,
    /// A `ReadBus` that was given no R/W line.
    pub(crate) write_only: bool,
}

impl Wiring {
    /// DB4 to DB7.
    pub const FOUR_BIT: Self = Self {
        four_bit: true,
        second_enable: false,
        reset: false,
        write_only: false,
    };
    /// DB0 to DB7, or any link that delivers whole bytes.
    pub const EIGHT_BIT: Self = Self {
        four_bit: false,
        ..Self::FOUR_BIT
    };

    /// The bus has E2 too.
    pub const fn with_second_enable(mut self) -> Self {
        self.second_enable = true;
        self
    }

    /// The bus has the module's reset pin too.
    pub const fn with_reset(mut self) -> Self {
        self.reset = true;
        self
    }
}

/// What blocking and async buses have in common.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a character module's bus",
    note = "wrap I2C in `bus::Backpack` or `bus::NativeI2c`, pins in `bus::Gpio`, or an SPI device in `bus::Serial` or `bus::ShiftRegister`"
)]
pub trait Connection {
    /// The cause that [`Error::Bus`] carries.
    type Error;

    /// Whether this is the KS0075's serial interface, which no other controller understands.
    const KS0075_ONLY: bool = false;

    /// Not API. Whether one `run` of many ops is much faster than a `run` for each.
    #[doc(hidden)]
    const BATCHES: bool = true;

    /// The wires that this bus has.
    fn wiring(&self) -> Wiring;
}

/// A blocking way to reach a module. Implement it for a link that this crate lacks.
///
/// ```
/// use charlcd_terminal::bus::{Bus, Connection, Op, Register, Wiring};
/// use charlcd_terminal::Error;
/// use embedded_hal::{delay::DelayNs, i2c::I2c};
///
/// /// A controller with I2C of its own, which takes a control byte and then the payload.
/// struct ByteAtATime<I>(I);
///
/// impl<I: I2c> Connection for ByteAtATime<I> {
///     type Error = I::Error;
///
///     fn wiring(&self) -> Wiring {
///         Wiring::EIGHT_BIT
///     }
/// }
///
/// impl<I: I2c> Bus for ByteAtATime<I> {
///     fn run(
///         &mut self,
///         ops: impl Iterator<Item = Op>,
///         delay: &mut impl DelayNs,
///     ) -> Result<(), Error<I::Error>> {
///         for op in ops {
///             match op {
///                 Op::Sync(transfer) | Op::Write(transfer) => {
///                     let control = if transfer.register == Register::Data { 0x40 } else { 0x00 };
///                     self.0.write(0x3E, &[control, transfer.byte])?;
///                     delay.delay_us(transfer.busy_us.into());
///                 }
///                 Op::Wait { us } => delay.delay_us(us),
///                 _ => {}
///             }
///         }
///         Ok(())
///     }
/// }
/// ```
pub trait Bus: Connection {
    /// Carries out every one of `ops` in order, and returns once the controller can take another.
    ///
    /// Writes may be gathered into one transaction, but a wait must be over before the next op is
    /// taken from the iterator.
    ///
    /// # Errors
    ///
    /// Stop at the first. The driver then assumes nothing about the module.
    fn run(
        &mut self,
        ops: impl Iterator<Item = Op>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<Self::Error>>;
}

/// A blocking bus that can read the module.
pub trait ReadBus: Bus {
    /// Reads one byte from an idle controller. The driver makes the waits before and after.
    ///
    /// # Errors
    ///
    /// As [`Bus::run`].
    fn read(
        &mut self,
        chip: Chip,
        register: Register,
        delay: &mut impl DelayNs,
    ) -> Result<u8, Error<Self::Error>>;
}

/// [`Bus`], for async. The future may be dropped wherever the HAL's own transfers may be.
#[cfg(feature = "async")]
#[allow(
    async_fn_in_trait,
    reason = "as in embedded-hal-async, futures need not be Send"
)]
pub trait AsyncBus: Connection {
    /// See [`Bus::run`].
    async fn run(
        &mut self,
        ops: impl Iterator<Item = Op>,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Error<Self::Error>>;
}

/// [`ReadBus`], for async.
#[cfg(feature = "async")]
#[allow(
    async_fn_in_trait,
    reason = "as in embedded-hal-async, futures need not be Send"
)]
pub trait AsyncReadBus: AsyncBus {
    /// See [`ReadBus::read`].
    async fn read(
        &mut self,
        chip: Chip,
        register: Register,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<u8, Error<Self::Error>>;
}
