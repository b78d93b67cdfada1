#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

pub mod console;
pub mod grid;
pub mod layout;
#[cfg(feature = "log")]
mod logger;
mod screen;
mod vt100;
mod widgets;

pub use lcd_fonts::Glyph;

#[doc(inline)]
pub use self::grid::{Region, UserGlyph};
#[doc(inline)]
pub use self::layout::Reading;
#[cfg(feature = "log")]
pub use self::logger::Logger;
pub use self::screen::{Align, Field, MemoryScreen, TextScreen, Words};
pub use self::vt100::Vt100;
pub use self::widgets::{
    Bar, BigDigits, Canvas, Items, Key, LogView, Marquee, Menu, MenuEvent, Number, Origin, Pager,
    Sparkline, Spinner, Steps, TextEntry,
};

/// Not API. It is public for charlcd-terminal, which pins this crate's exact version.
#[doc(hidden)]
pub mod __private {
    pub use crate::grid::cells::{blank, put_rows};
    pub use crate::grid::user_glyph::user_glyph_index;
    pub use crate::layout::looped_text::LoopedText;
    pub use crate::layout::shaper::composed;
}
