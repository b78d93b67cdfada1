//! A font for each script, to use alone or to [`combine`](Font::combine).
//!
//! Each also has ASCII, `█`, U+FFFD and the signs that all text uses, such as `°`, `€`, `«` and
//! `…`, and shows every kind of space, dash and quote, and full-width ASCII, as the plain one. A
//! program links those once.

use crate::font::Font;
use crate::font::part::Part;

include!(concat!(env!("OUT_DIR"), "/parts.rs"));

/// The Latin letters of Europe, Turkey and Azerbaijan: Latin-1, Latin Extended-A, Romanian `ș` and
/// `ț`, Welsh `ẁ`, and `ə`.
pub static LATIN: Font = latin::PART.font();

/// [`LATIN`], and the letters of African languages such as Hausa, Igbo, Yoruba and Akan. Most other
/// letters of Latin Extended-B and Latin Extended Additional show as look-alikes.
pub static LATIN_EXTENDED: Font = latin_extended::PART.font();

/// Every Vietnamese letter.
pub static VIETNAMESE: Font = vietnamese::PART.font();

/// Greek. Polytonic letters show in their monotonic spelling.
pub static GREEK: Font = greek::PART.font();

/// The Cyrillic letters of the Slavic languages, Kazakh, Kyrgyz, Mongolian, Tajik, Tatar, Bashkir,
/// Chuvash and others. The rarer ones show as look-alikes.
pub static CYRILLIC: Font = cyrillic::PART.font();

/// Katakana, in half width whichever way it is written, and `千`, `万` and `円`.
pub static KATAKANA: Font = katakana::PART.font_with_katakana();

/// What instruments show: superscripts, subscripts, fractions, units, currency, mathematical signs,
/// arrows, shapes, and marks such as `✓`, `✗`, `⚠` and `❤`.
pub static SYMBOLS: Font = symbols::PART.font();

/// Box drawing, blocks, and the rest of what a VT100 or curses draws with. Heavy and double lines
/// show as light ones.
pub static DRAWING: Font = drawing::PART.font();

pub(super) static EVERYTHING: Part = all::PART;
