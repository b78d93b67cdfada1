#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]
#![cfg_attr(not(target_arch = "avr"), forbid(unsafe_code))]

mod basic;
mod cell_columns;
mod cell_rows;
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
mod table;
#[cfg(feature = "embedded-graphics")]
mod text_style;
mod zero_width;

pub use basic::BASIC;
pub use cell_columns::{ascii_columns, cell_columns};
pub use cell_rows::cell_rows;
pub use font::Font;
pub use full::FULL;
pub use glyph::Glyph;
#[doc(hidden)]
pub use look_alike::Loss;
pub use rom::Rom;
#[cfg(feature = "embedded-graphics")]
pub use text_style::LcdTextStyle;
pub use zero_width::is_zero_width;
