#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]
#![cfg_attr(not(target_arch = "avr"), forbid(unsafe_code))]

mod basic;
mod cell_columns;
mod cell_rows;
mod cells;
mod combined;
mod compose;
mod fidelity;
mod font;
mod full;
mod glyph;
mod katakana;
mod layout;
mod letters;
mod look_alike;
mod part;
pub mod parts;
pub mod rom;
mod spans;
mod table;
#[cfg(feature = "embedded-graphics")]
mod text_style;
mod zero_width;

pub use basic::BASIC;
pub use cell_columns::{ascii_columns, cell_columns};
pub use cell_rows::cell_rows;
pub use fidelity::Fidelity;
pub use font::Font;
pub use full::FULL;
pub use glyph::Glyph;
pub use letters::Letter;
#[doc(hidden)]
pub use look_alike::Loss;
pub use rom::Rom;
#[cfg(feature = "embedded-graphics")]
pub use text_style::LcdTextStyle;
pub use zero_width::is_zero_width;

/// Every one of the [`parts`], and so all that [`FULL`] has.
pub static ALL: Font = parts::EVERYTHING.font_with_katakana();
