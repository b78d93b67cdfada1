//! Pins, buses and a delay for programs that are measured and not flashed.
//!
//! Each is zero-sized and does one volatile access for a level or a byte, as a HAL would, so the
//! optimiser must keep the driver above it.

#![no_std]

use core::convert::Infallible;
use core::marker::PhantomData;

use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::{delay::DelayNs, i2c, spi};

/// The nRF51's GPIO output register.
const PORT: *mut u32 = 0x5000_0504 as *mut u32;

/// A value that the optimiser cannot know.
pub fn input() -> u32 {
    // SAFETY: the register is aligned, and lies outside Rust's memory.
    unsafe { PORT.read_volatile() }
}

/// Makes the optimiser compute `value`.
pub fn output(value: u32) {
    // SAFETY: as in `input`.
    unsafe { PORT.write_volatile(value) }
}

/// How an access to a stub ends.
pub trait Outcome: Sized + digital::Error + i2c::Error + spi::Error {
    /// The result of one access.
    fn of_access() -> Result<(), Self>;
}

impl Outcome for Infallible {
    fn of_access() -> Result<(), Self> {
        Ok(())
    }
}

/// A pin, an I2C bus or an SPI device whose accesses can fail with `E`.
pub struct Stub<E = Infallible>(PhantomData<E>);

/// A stub that never fails.
pub const STUB: Stub = Stub::NEW;

impl<E: Outcome> Stub<E> {
    /// The stub.
    pub const NEW: Self = Self(PhantomData);

    fn send(bytes: &[u8]) {
        bytes.iter().for_each(|&byte| output(byte.into()));
    }

    fn receive(bytes: &mut [u8]) {
        bytes.fill_with(|| input() as u8);
    }
}

impl<E: Outcome> digital::ErrorType for Stub<E> {
    type Error = E;
}

impl<E: Outcome> OutputPin for Stub<E> {
    fn set_low(&mut self) -> Result<(), E> {
        output(0);
        E::of_access()
    }

    fn set_high(&mut self) -> Result<(), E> {
        output(1);
        E::of_access()
    }
}

impl<E: Outcome> InputPin for Stub<E> {
    fn is_high(&mut self) -> Result<bool, E> {
        E::of_access().map(|()| input() != 0)
    }

    fn is_low(&mut self) -> Result<bool, E> {
        self.is_high().map(|high| !high)
    }
}

impl<E: Outcome> i2c::ErrorType for Stub<E> {
    type Error = E;
}

impl<E: Outcome> i2c::I2c for Stub<E> {
    fn transaction(&mut self, _: u8, operations: &mut [i2c::Operation<'_>]) -> Result<(), E> {
        for operation in operations {
            match operation {
                i2c::Operation::Write(bytes) => Self::send(bytes),
                i2c::Operation::Read(bytes) => Self::receive(bytes),
            }
        }
        E::of_access()
    }
}

impl<E: Outcome> spi::ErrorType for Stub<E> {
    type Error = E;
}

impl<E: Outcome> spi::SpiDevice for Stub<E> {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), E> {
        for operation in operations {
            match operation {
                spi::Operation::Write(bytes) => Self::send(bytes),
                spi::Operation::Read(bytes) | spi::Operation::TransferInPlace(bytes) => {
                    Self::receive(bytes);
                }
                spi::Operation::Transfer(received, sent) => {
                    Self::send(sent);
                    Self::receive(received);
                }
                spi::Operation::DelayNs(ns) => output(*ns),
            }
        }
        E::of_access()
    }
}

/// A delay that returns at once.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        output(ns);
    }

    fn delay_us(&mut self, us: u32) {
        output(us);
    }

    fn delay_ms(&mut self, ms: u32) {
        output(ms);
    }
}
