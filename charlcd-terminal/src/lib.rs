#![doc = include_str!("../README.md")]
#![no_std]

pub mod bus;
mod content;
#[doc(hidden)]
pub mod engine;
mod error;
mod geometry;
#[cfg(feature = "log")]
mod logger;
pub mod module;
mod plan;
mod screen;
mod switch;
mod terminal;
mod text_sink;
pub mod widget;

/// The fonts for [`Module::with_font`](module::Module::with_font).
pub mod font {
    pub use lcd_fonts::{BASIC, FULL, Font};
}

pub use lcd_fonts::{Glyph, rom};

pub use self::content::{CursorStyle, DotScroll, Lines, UserGlyph};
pub use self::engine::{Controls, LongLines};
pub use self::error::{Error, GlyphError};
pub use self::geometry::{Position, Region, Size};
#[cfg(feature = "log")]
pub use self::logger::Logger;
pub use self::plan::Location;
pub use self::screen::{Screen, Shift};
pub use self::switch::Switch;
#[cfg(feature = "async")]
pub use self::terminal::Async;
pub use self::terminal::{AnyModule, Blocking, Health, Terminal};
