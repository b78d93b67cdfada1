//! The smallest useful font.

use crate::font::{Font, Source};
use crate::spans::position;
use crate::table::table;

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

/// The ASCII that a typographer's quote, dash or space stands for.
pub(crate) fn plain_punctuation(character: char) -> Option<char> {
    let [low, page] = u16::try_from(character).ok()?.to_le_bytes();
    let plain = match (page, low) {
        (0x00, 0xA0) | (0x20, ..=0x0A | 0x2F) => b' ',
        (0x20, 0x10..=0x15) | (0x22, 0x12) => b'-',
        (0x20, 0x18..=0x1B) | (0x02, 0xBC) => b'\'',
        (0x20, 0x1C..=0x1F) => b'"',
        _ => return None,
    };
    Some(plain.into())
}
