//! The embedded-hal side of a panel.

#[cfg(feature = "async")]
mod asynch;
mod delay;
mod i2c;
mod metronome;
mod pin;
mod spi;

pub use self::delay::Delay;
pub(crate) use self::delay::Timer;
pub use self::i2c::I2c;
pub use self::pin::{OpenDrainPin, Pin};
pub use self::spi::Spi;
