#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]
#![cfg_attr(not(target_arch = "avr"), forbid(unsafe_code))]

mod builtin;
mod cells;
mod font;
mod glyph;
mod render;
pub mod rom;
mod storage;
mod unicode;

pub use builtin::{ALL, BASIC, FULL, parts};
#[doc(hidden)]
pub use font::Loss;
pub use font::{Fidelity, Font, Letter};
pub use glyph::Glyph;
#[cfg(feature = "embedded-graphics")]
pub use render::LcdTextStyle;
pub use render::{ascii_columns, cell_columns, cell_rows};
pub use rom::Rom;
pub use unicode::is_zero_width;
