//! The compact terminal: a byte for each cell, on the direct driver.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod driver;
mod flush;
mod screen;

pub use self::driver::CompactTerminal;
pub use self::screen::CompactScreen;
