#![doc = include_str!("../README.md")]
#![no_std]

mod basic;
mod cell_rows;
#[cfg(feature = "embedded-graphics")]
mod cells;
mod compose;
mod font;
mod full;
mod glyph;
mod katakana;
mod layout;
mod look_alike;
pub mod rom;
mod spans;
#[cfg(feature = "embedded-graphics")]
mod text_style;
mod zero_width;

pub use basic::BASIC;
pub use cell_rows::cell_rows;
pub use font::Font;
pub use full::FULL;
pub use glyph::Glyph;
pub use rom::Rom;
#[cfg(feature = "embedded-graphics")]
pub use text_style::LcdTextStyle;
pub use zero_width::is_zero_width;
