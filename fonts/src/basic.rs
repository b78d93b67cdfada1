//! The smallest useful font.

use crate::font::Font;
use crate::spans::position;

include!(concat!(env!("OUT_DIR"), "/basic.rs"));

/// Just enough to show all printable ASCII and a solid cell on every built-in ROM: glyphs for
/// `\`, `` ` ``, `|`, `~` and `█`. It has no twins, look-alikes, compositions or half-width forms.
pub static BASIC: Font = Font {
    spans: &SPANS,
    bitmap: |character| BITMAPS.get(position(&SPANS, character)?),
    substitutes: None,
};
