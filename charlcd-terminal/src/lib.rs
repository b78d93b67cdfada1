#![doc = include_str!("../README.md")]
#![no_std]

pub mod bus;
mod content;
mod controller;
pub mod direct;
mod error;
pub mod find;
#[cfg(feature = "log")]
mod logger;
mod mode;
pub mod module;
mod plan;
mod screen;
mod switch;
mod terminal;
pub mod text;
pub mod ui;
pub mod widget;

/// The fonts for [`Module::with_font`](module::Module::with_font).
pub mod font {
    pub use lcd_fonts::{ALL, BASIC, FULL, Fidelity, Font, Letter, parts};
}

pub use lcd_fonts::{Glyph, rom};

pub use self::controller::{CursorStyle, DotScroll, Lines, Location, Shift};
pub use self::direct::Direct;
pub use self::error::{Error, GlyphError};
#[cfg(feature = "log")]
pub use self::logger::Logger;
#[cfg(feature = "async")]
pub use self::mode::Async;
pub use self::mode::Blocking;
pub use self::screen::Screen;
pub use self::switch::Switch;
pub use self::terminal::{AnyModule, Health, Progress, Terminal};
pub use self::text::geometry::{Position, Region, Size};
pub use self::text::{Controls, LongLines, TextScreen, UserGlyph};
