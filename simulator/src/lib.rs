#![doc = include_str!("../README.md")]

mod backpack;
mod bench;
mod character;
mod counters;
mod diff;
mod dots;
mod expander;
mod failure;
mod glass;
mod graphic;
mod hal;
mod judge;
mod levels;
mod line;
mod model;
mod module;
mod noise;
mod panel;
mod picture;
mod serial;
mod trace;
mod violation;
#[cfg(feature = "sdl")]
mod window;
mod wires;

pub use backpack::Backpack;
pub use character::{CharacterRegisters, Cursor, Ram, UNKNOWN_GLYPH};
pub use counters::Counters;
pub use dots::Dots;
pub use failure::{BusError, Failure};
pub use glass::Glass;
pub use graphic::{GraphicRegisters, Indicator, PowerSave};
pub use hal::{Delay, I2c, OpenDrainPin, Pin, Spi};
pub use lcd_fonts::rom;
pub use line::{Line, Register};
pub use model::{Direction, Edge, Model, Quirk, Tint};
pub use panel::Panel;
pub use picture::Picture;
pub use trace::Transition;
pub use violation::{Violation, ViolationKind};
#[cfg(feature = "sdl")]
pub use window::{Key, Window};
