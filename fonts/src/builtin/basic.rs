//! The smallest useful font.

use crate::font::{Font, Source};
use crate::storage::spans::position;
use crate::storage::table::table;
use crate::unicode::plain_punctuation;

include!(concat!(env!("OUT_DIR"), "/basic.rs"));

/// Just enough to show all printable ASCII and a solid cell on the built-in ROMs: glyphs for
/// `\`, `` ` ``, `|`, `~` and `█`. Only [`CYRILLIC`](crate::rom::CYRILLIC) lacks more: `{` and `}`.
///
/// Its only look-alikes are those of the quotes, dashes and spaces that word processors put in. It
/// has no twins, compositions or half-width forms.
pub static BASIC: Font = Font {
    drawn_as: |_, character| position(SPANS, character).map(|_| character),
    bitmap: |_, character| BITMAPS.record(position(SPANS, character)?),
    look_alike: |_, character| plain_punctuation(character),
    substitutes: None,
    source: Source::Fixed(SPANS),
};
