//! [`FULL`] has an encoding of its own, which takes about 1,600 bytes less than that of the parts.

mod compose;
mod look_alike;

use self::compose::compose;
use self::look_alike::{is_poor, look_alike};
use crate::font::{Font, Source, Substitutes};
use crate::storage::spans::position;
use crate::storage::table::table;
use crate::unicode::half_width;

include!(concat!(env!("OUT_DIR"), "/full.rs"));

/// ASCII, Latin-1, Latin Extended-A, Greek, Russian and Ukrainian Cyrillic, half-width katakana,
/// `€`, arrows, block elements, light box drawing, U+FFFD, and every character of the
/// A00, A02 and KS0073 ROMs. [`ALL`](crate::ALL) has more.
pub static FULL: Font = Font {
    drawn_as: |_, character| match stored_at(glyph_position(character)?) {
        Some(_) => Some(character),
        None => look_alike(character),
    },
    bitmap: |_, character| BITMAPS.record(bitmap_index(character)?),
    look_alike: |_, character| look_alike(character),
    substitutes: Some(&Substitutes {
        is_poor: |_, character| is_poor(character),
        compose: |_, base, mark| compose(base, mark),
        half_width: |_, character| half_width(character),
    }),
    source: Source::Fixed(SPANS),
};

fn glyph_position(character: char) -> Option<usize> {
    position(SPANS, character)
}

fn bitmap_index(character: char) -> Option<usize> {
    // ASCII comes first and has no twins, and is most of any text.
    if matches!(character, ' '..='~') {
        return Some(usize::from(character as u8 - b' '));
    }
    let own = glyph_position(character)?;
    stored_at(own).or_else(|| stored_at(glyph_position(look_alike(character)?)?))
}

/// Where in `BITMAPS` the glyph at `position` is, or `None` for a twin, which is not stored.
/// `TWINS` holds the number of stored glyphs before each twin, counted from the twin before.
#[inline(never)]
fn stored_at(position: usize) -> Option<usize> {
    let (mut index, mut rest) = (position, position);
    for [stored] in TWINS.iter() {
        let Some(beyond) = rest.checked_sub(stored.into()) else {
            break;
        };
        rest = beyond.checked_sub(1)?;
        index = index.wrapping_sub(1);
    }
    Some(index)
}
