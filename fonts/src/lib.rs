//! 5x8 glyphs and character ROM maps for small LCD modules.

#![no_std]

mod font;
mod full;
mod glyph;
pub mod rom;
mod zero_width;

pub use font::Font;
pub use full::{BASIC, FULL};
pub use glyph::Glyph;
pub use rom::Rom;
pub use zero_width::is_zero_width;
