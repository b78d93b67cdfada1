#![doc = include_str!("../README.md")]
//!
//! ## Layers
//!
//! Each layer uses only those above it in this table. The drivers re-export what their users need.
//!
//! | Layer | Items | You need it to |
//! |---|---|---|
//! | Bitmaps | [`Glyph`] | draw a custom character |
//! | Character ROMs | [`rom`], [`Rom`] | say which ROM a module has, or describe another |
//! | Fonts | [`Font`], [`Letter`], [`Fidelity`] | add letters, or check that a translation will show |
//! | Ready-made fonts | [`BASIC`], [`FULL`], [`ALL`], [`parts`] | choose which scripts a program can show |
//! | Text as cells | [`Font::cells`], [`is_zero_width`] | measure a text, or split it into cells |
//! | Cells as dots | [`cell_rows`], [`cell_columns`], [`ascii_columns`], [`ascii_code`] | write a driver for a graphic display |
#![cfg_attr(
    feature = "embedded-graphics",
    doc = "| Text style | [`LcdTextStyle`] | draw text on any embedded-graphics display |"
)]
#![cfg_attr(docsrs, feature(doc_cfg))]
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
pub use cells::Shaped;
#[doc(hidden)]
pub use font::Loss;
pub use font::{Fidelity, Font, Letter};
pub use glyph::Glyph;
#[cfg(feature = "embedded-graphics")]
pub use render::LcdTextStyle;
pub use render::{ascii_code, ascii_columns, cell_columns, cell_rows};
pub use rom::Rom;
pub use unicode::is_zero_width;
#[doc(hidden)]
pub use unicode::takes_no_cell;
