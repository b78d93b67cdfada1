//! Facts about characters that hold in every font.

mod ascii;
mod katakana;
mod marks;

pub(crate) use self::ascii::{narrow_ascii, plain_punctuation};
pub(crate) use self::katakana::{HalfWidth, half_width};
pub(crate) use self::marks::mark_offset;
pub use self::marks::{is_zero_width, takes_no_cell};
