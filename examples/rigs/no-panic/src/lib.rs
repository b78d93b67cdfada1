//! A panic handler that cannot be linked, and the calls that must not need it.
//!
//! Every argument and the driver's own state are hidden from the optimiser, and every bus access
//! can fail, so a program links only if no input and no history leads to a panic.

#![no_std]

pub mod character;
pub mod direct;
pub mod graphic;
pub mod ui;

use core::hint::black_box;

use embedded_hal::{digital, i2c, spi};

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        /// Defined nowhere.
        safe fn a_panic_is_reachable() -> !;
    }
    a_panic_is_reachable()
}

/// Any value of its type, as far as the optimiser knows.
pub fn any<T: Default>() -> T {
    black_box(T::default())
}

/// A pin or a bus that can fail at any access.
pub const WIRE: stubs::Stub<Fault> = stubs::Stub::NEW;

/// The error of a [`WIRE`].
#[derive(Debug)]
pub struct Fault;

impl stubs::Outcome for Fault {
    fn of_access() -> Result<(), Self> {
        if any() { Err(Self) } else { Ok(()) }
    }
}

impl digital::Error for Fault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl i2c::Error for Fault {
    fn kind(&self) -> i2c::ErrorKind {
        i2c::ErrorKind::Other
    }
}

impl spi::Error for Fault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}
