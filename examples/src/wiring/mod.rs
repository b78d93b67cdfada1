//! What lies between a driver and a module, whether that is simulated or real.

mod adapter;
mod bus;
mod handles;
#[cfg(target_os = "linux")]
mod linux;
mod pins;
pub(crate) mod real;
mod shield;
mod simulated;

pub(crate) use self::adapter::Adapter;
pub(crate) use self::bus::{AnyBus, BusName};
pub(crate) use self::handles::{Delay, Pin, Spi};
pub(crate) use self::pins::Pins;
pub(crate) use self::simulated::wire_panel;

/// What a driver is made from.
pub(crate) enum Wires {
    Character { bus: AnyBus, reset: Option<Pin> },
    Graphic { spi: Spi, rs: Pin, reset: Pin },
}
