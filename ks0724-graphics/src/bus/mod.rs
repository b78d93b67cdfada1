//! What the driver brings to the wires. The buses themselves are display-interface's.

mod no_pin;
#[cfg(feature = "async")]
mod send_spi;

pub use no_pin::NoPin;
#[cfg(feature = "async")]
pub use send_spi::SendSpiInterface;
