//! What lies between a driver and a module, whether that is simulated or real.

mod adapter;
mod bus;
mod handles;
mod pins;
mod shield;
pub(crate) mod simulated;

pub(crate) use self::adapter::Adapter;
pub(crate) use self::bus::{AnyBus, BusName};
pub(crate) use self::handles::{Delay, Fault, I2c, Pin, Spi};
pub(crate) use self::pins::Pins;

/// What a driver is made from.
pub(crate) enum Wires {
    Character { bus: AnyBus, reset: Option<Pin> },
    Graphic { spi: Spi, rs: Pin, reset: Pin },
}
