//! The fonts that come ready-made. The build script makes their tables from `data/`.

mod basic;
mod full;
pub mod parts;

pub use self::basic::BASIC;
pub use self::full::FULL;
use crate::font::Font;

/// Every one of the [`parts`], and so all that [`FULL`] has.
pub static ALL: Font = parts::EVERYTHING.font_with_katakana();
