#![doc = include_str!("../README.md")]
//!
//! ## Layers
//!
//! Drawing changes a picture in RAM, and a flush sends what has changed over a bus.
//!
//! | Layer | Items | You need it to |
//! |---|---|---|
//! | Modules | [`module`] | say which module you have, or describe another |
//! | Buses | [`SpiInterface`], or any other of display-interface | connect it; [`Display::new_spi`] does that for SPI |
//! | Buffers | [`ExactBuffer`], [`LeanBuffer`] | trade bus time for RAM; the default suits most programs |
//! | Display | [`Display`], [`Bitmap`], [`Rotation`] | draw and flush; every program does |
#![cfg_attr(
    feature = "text",
    doc = "| Text | [`font`], [`Display::draw_text`] | draw text faster than embedded-graphics does |"
)]
#![cfg_attr(
    feature = "terminal",
    doc = "| Terminal | [`terminal::Terminal`], [`terminal::Screen`] | use `write!`, with wrapping, scrolling and escapes |
| Compact terminal | [`terminal::CompactTerminal`] | do that in ASCII, with no buffer of dots |
| Widgets | [`terminal::ui`], [`terminal::TextScreen`] | show fields, bars and menus on the terminal |

[A diagram](lcd_ui#how-the-types-fit-together) shows how the terminal's types fit together."
)]
#![cfg_attr(docsrs, feature(doc_cfg))]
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
