#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod buffer;
mod control;
mod controller;
mod display;
mod draw;
mod drawing;
mod error;
mod layout;
pub mod module;
mod panel;
mod picture;
mod plan;
mod registers;
mod settings;
mod state;
#[cfg(feature = "terminal")]
pub mod terminal;

pub use buffer::{Buffer, ExactBuffer, LeanBuffer};
#[cfg(feature = "async")]
pub use display::Async;
pub use display::{Blocking, Display, NoPin, Parts};
pub use display_interface::DisplayError;
/// The bus that [`Display::new_spi`] makes of an `SpiDevice` and a register-select pin.
pub use display_interface_spi::SPIInterface as SpiInterface;
pub use draw::Bitmap;
pub use error::{Error, ValueError};
pub use settings::{Indicator, Rotation, Switch};
