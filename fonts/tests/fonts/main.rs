//! The fonts and the ROM maps.

mod coverage;
mod glyphs;
mod letters;
mod parts;
mod roms;
mod substitutes;
#[cfg(feature = "embedded-graphics")]
mod text_style;
