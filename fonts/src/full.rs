//! The font with every glyph.

use crate::compose::compose;
use crate::font::{Font, Substitutes};
use crate::glyph_table::GlyphTable;
use crate::katakana::half_width;
use crate::look_alike::look_alike;

include!(concat!(env!("OUT_DIR"), "/full.rs"));

/// ASCII, Latin-1, Latin Extended-A, Greek, Russian and Ukrainian Cyrillic, half-width katakana,
/// `€`, arrows, block elements, light box drawing, U+FFFD, and every character of the built-in
/// ROMs.
///
/// On AVR, where constants are copied to RAM, it is too large for the smaller chips.
pub static FULL: Font = Font {
    glyphs: GlyphTable {
        spans: &SPANS,
        bitmaps: &BITMAPS,
    },
    substitutes: Some(&Substitutes {
        look_alike: |character| look_alike(&FULL.glyphs, character),
        compose,
        half_width,
    }),
};
