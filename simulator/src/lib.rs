#![doc = include_str!("../README.md")]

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
