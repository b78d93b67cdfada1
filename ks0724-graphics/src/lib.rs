#![doc = include_str!("../README.md")]
#![no_std]

mod buffer;
mod bus;
mod controller;
mod display;
mod error;
#[cfg(feature = "text")]
pub mod font;
pub mod module;
mod picture;
mod plan;
#[cfg(feature = "terminal")]
pub mod terminal;

pub use buffer::{Buffer, ExactBuffer, LeanBuffer};
pub use bus::NoPin;
#[cfg(feature = "async")]
pub use bus::SendSpiInterface;
pub use controller::{Indicator, Rotation, Switch};
#[cfg(feature = "async")]
pub use display::Async;
pub use display::{Blocking, Display, Parts};
pub use display_interface::DisplayError;
/// The bus that [`Display::new_spi`] makes of an `SpiDevice` and a register-select pin.
pub use display_interface_spi::SPIInterface as SpiInterface;
pub use error::{Error, ValueError};
pub use picture::Bitmap;
pub use plan::Progress;
