//! The smallest useful font.

use crate::font::Font;
use crate::glyph_table::GlyphTable;

include!(concat!(env!("OUT_DIR"), "/basic.rs"));

/// Just enough to show all printable ASCII and a solid cell on every built-in ROM: glyphs for
/// `\`, `` ` ``, `|`, `~` and `█`. It has no twins, look-alikes, compositions or half-width forms.
pub static BASIC: Font = Font {
    glyphs: GlyphTable {
        spans: &SPANS,
        bitmaps: &BITMAPS,
    },
    substitutes: None,
};
