//! The font with every glyph.

use crate::compose::compose;
use crate::font::{Font, Substitutes};
use crate::katakana::half_width;
use crate::look_alike::{look_alike, loss};
use crate::spans::position;
use crate::table::table;

include!(concat!(env!("OUT_DIR"), "/full.rs"));

/// ASCII, Latin-1, Latin Extended-A, Greek, Russian and Ukrainian Cyrillic, half-width katakana,
/// `€`, arrows, block elements, light box drawing, U+FFFD, and every character of the built-in
/// ROMs.
pub static FULL: Font = Font {
    spans: SPANS,
    bitmaps: BITMAPS,
    bitmap_index,
    look_alike,
    substitutes: Some(&Substitutes {
        loss,
        compose,
        half_width,
    }),
};

pub(crate) fn glyph_position(character: char) -> Option<usize> {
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
