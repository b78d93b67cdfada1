#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

pub mod bus;
mod compat;
mod controller;
pub mod direct;
mod error;
pub mod find;
mod mode;
pub mod module;
mod picture;
mod plan;
mod switch;
mod terminal;

/// The fonts for [`Module::with_font`](module::Module::with_font).
pub mod font {
    pub use lcd_fonts::{ALL, BASIC, FULL, Fidelity, Font, Letter, parts};
}

pub use lcd_fonts::{Glyph, rom};
pub use lcd_ui as ui;
#[cfg(feature = "log")]
pub use lcd_ui::Logger;
pub use lcd_ui::console::{Controls, LongLines};
pub use lcd_ui::grid::{GlyphError, Position, Size, Switch};
pub use lcd_ui::{Region, TextScreen, UserGlyph};

#[doc(hidden)]
pub use self::compat::{text, widget};
pub use self::controller::{CursorStyle, DotScroll, Lines, Location, Shift};
pub use self::direct::Direct;
pub use self::error::Error;
#[cfg(feature = "async")]
pub use self::mode::Async;
pub use self::mode::Blocking;
pub use self::module::any::AnyModule;
pub use self::plan::{Health, Progress};
pub use self::terminal::{Screen, Terminal};
