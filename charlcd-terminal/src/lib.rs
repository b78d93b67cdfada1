#![doc = include_str!("../README.md")]
//!
//! ## Layers
//!
//! Most programs need a module, a bus and the terminal. A program links only what it names.
//!
//! | Layer | Items | You need it to |
//! |---|---|---|
//! | Terminal | [`Terminal`], [`Screen`] | write text, and send what has changed |
//! | Text and widgets | [`TextScreen`], [`Region`], [`ui`]; the rest is in [`lcd_ui`] | show fields, bars and menus, on this or any other display |
//! | Compact terminal | [`CompactTerminal`], [`CompactScreen`] | do both on a small chip, with the ROM's characters only |
//! | Search | [`find`] | find a backpack whose address or wiring you do not know |
//! | Direct driver | [`Direct`], [`direct`] | fit a tiny chip, or send the controller's own instructions |
//! | Modules | [`module`], [`AnyModule`] | say which module you have, or describe another |
//! | Fonts | [`font`], [`rom`], [`Glyph`] | show letters that the ROM lacks, or your own characters |
//! | Buses | [`bus`] | say how the module is wired |
//!
//! [A diagram](lcd_ui#how-the-types-fit-together) shows how [`Terminal`], [`Screen`] and
//! [`TextScreen`] fit together.
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

pub mod bus;
mod compact;
mod controller;
pub mod direct;
mod error;
pub mod find;
mod mode;
pub mod module;
mod picture;
mod plan;
mod terminal;

// Last, so that its methods come last on `Screen`'s page.
mod compat;

/// The fonts for [`Module::with_font`](module::Module::with_font).
pub mod font {
    pub use lcd_fonts::{ALL, BASIC, FULL, Fidelity, Font, Letter, parts};
}

#[doc(inline)]
pub use lcd_fonts::{Glyph, rom};
#[doc(no_inline)]
pub use lcd_ui;
#[cfg(feature = "log")]
#[doc(inline)]
pub use lcd_ui::Logger;
#[doc(inline)]
pub use lcd_ui::prelude as ui;
// A released program may reach `Logger` here with only the graphic driver's `log` feature.
#[cfg(not(feature = "log"))]
#[allow(unused_imports, unreachable_pub, reason = "it may be empty")]
pub use lcd_ui::__private::logger::*;
#[doc(inline)]
pub use lcd_ui::console::{Controls, LongLines};
#[doc(inline)]
pub use lcd_ui::grid::{GlyphError, Position, Size, Switch};
#[doc(inline)]
pub use lcd_ui::{Region, TextScreen, UserGlyph};

pub use self::compact::{CompactScreen, CompactTerminal};
#[doc(hidden)]
pub use self::compat::{text, widget};
pub use self::controller::{CursorStyle, DotScroll, Lines, Location, Shift};
#[doc(inline)]
pub use self::direct::Direct;
pub use self::error::Error;
#[cfg(feature = "async")]
pub use self::mode::Async;
pub use self::mode::Blocking;
pub use self::module::any::AnyModule;
pub use self::plan::{Health, Progress};
pub use self::terminal::{Screen, Terminal};
