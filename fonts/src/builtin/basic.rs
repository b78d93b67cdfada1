//! The smallest useful font.

use crate::font::{Font, Source};
use crate::storage::table::table;
use crate::unicode::plain_punctuation;

include!(concat!(env!("OUT_DIR"), "/basic.rs"));

/// Just enough to show all printable ASCII and a solid cell on the built-in ROMs: glyphs for
/// `\`, `` ` ``, `|`, `~` and `█`. Only [`CYRILLIC`](crate::rom::CYRILLIC) lacks more: `{` and `}`.
///
/// Its only look-alikes are those of the quotes, dashes and spaces that word processors put in. It
/// has no twins, compositions or half-width forms.
pub static BASIC: Font = Font {
    drawn_as: |_, character| position(character).map(|_| character),
    bitmap: |_, character| BITMAPS.record(position(character)?.into()),
    look_alike: |_, character| plain_punctuation(character),
    substitutes: None,
    source: Source::Fixed(SPANS),
};

/// This is not API. It is public for charlcd-terminal, which pins this crate's exact version.
#[doc(hidden)]
impl Font {
    /// One of the eight dot rows of a glyph of [`BASIC`], with no code to unpack it.
    #[inline]
    #[must_use]
    pub fn basic_row(character: char, row: u8) -> Option<u8> {
        ROWS.byte((8 * position(character)? + row % 8).into())
    }
}

/// The position of `character` among the glyphs. On AVR a search of `SPANS` takes 100 bytes more.
#[inline(never)]
fn position(character: char) -> Option<u8> {
    let [low, page, plane, _] = u32::from(character).to_le_bytes();
    let (position, its_page) = match low {
        b'\\' => (0, 0),
        b'`' => (1, 0),
        b'|' => (2, 0),
        b'~' => (3, 0),
        0x88 => (4, 0x25), // U+2588, the full block
        _ => return None,
    };
    ((page ^ its_page) | plane == 0).then_some(position)
}
