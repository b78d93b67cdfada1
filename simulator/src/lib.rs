#![doc = include_str!("../README.md")]
//!
//! ## Layers
//!
//! A first test needs only the first four.
//!
//! | Layer | Items | You need it to |
//! |---|---|---|
//! | The module | [`Model`], [`Backpack`], [`Quirk`] | say what is simulated |
//! | The simulation | [`Panel`] | run it, and reach all the rest |
//! | Pins and buses | [`Pin`], [`OpenDrainPin`], [`Line`], [`I2c`], [`Spi`], [`Delay`] | connect a driver |
//! | What shows | [`Glass`], [`Dots`], [`Cursor`] | assert the text or the picture |
//! | Limits and costs | [`Violation`], [`Counters`] | see which limit a driver broke, and what it sent |
//! | Faults | [`Failure`], [`BusError`] | test that a driver recovers |
//! | Inside | [`CharacterRegisters`], [`GraphicRegisters`], [`Transition`] | debug a driver |
//! | Pictures | [`Picture`] | save a PNG |
#![cfg_attr(
    feature = "preview",
    doc = "| Live view | [`Preview`], [`View`], [`Key`] | try a program with the keyboard, or record a GIF |"
)]
#![cfg_attr(
    feature = "sdl",
    doc = "| Window | [`Window`] | show pictures from your own event loop |"
)]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod bench;
mod chip;
mod dots;
mod glass;
mod hal;
mod judge;
mod model;
mod noise;
mod panel;
mod view;
mod wire;

pub use chip::character::{CharacterRegisters, Cursor, Ram, UNKNOWN_GLYPH};
pub use chip::graphic::{GraphicRegisters, Indicator, PowerSave};
pub use dots::Dots;
pub use glass::Glass;
pub use hal::{Delay, I2c, OpenDrainPin, Pin, Spi};
pub use judge::counters::Counters;
pub use judge::violation::{Violation, ViolationKind};
pub use lcd_fonts::rom;
pub use model::backpack::{Backpack, ShieldKey};
pub use model::{Direction, Edge, Model, Quirk, Tint};
pub use panel::Panel;
#[cfg(any(feature = "preview", feature = "sdl"))]
pub use view::key::Key;
pub use view::picture::Picture;
#[cfg(feature = "preview")]
pub use view::preview::{Preview, View};
#[cfg(feature = "sdl")]
pub use view::window::Window;
pub use wire::failure::{BusError, Failure};
pub use wire::line::{Line, Register};
pub use wire::trace::Transition;
