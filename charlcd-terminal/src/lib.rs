//! HD44780-class character LCD modules as a scrolling Unicode terminal.

#![no_std]

pub mod engine;
mod geometry;
#[cfg(feature = "log")]
mod logger;
mod switch;

pub use engine::LongLines;
pub use geometry::{Position, Region, Size};
#[cfg(feature = "log")]
pub use logger::Logger;
pub use switch::Switch;
