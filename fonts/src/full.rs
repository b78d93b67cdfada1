//! The font with every glyph.

use crate::compose::compose;
use crate::font::{Font, Substitutes};
use crate::katakana::half_width;
use crate::look_alike::look_alike;
use crate::spans::position;

include!(concat!(env!("OUT_DIR"), "/full.rs"));

/// ASCII, Latin-1, Latin Extended-A, Greek, Russian and Ukrainian Cyrillic, half-width katakana,
/// `€`, arrows, block elements, light box drawing, U+FFFD, and every character of the built-in
/// ROMs.
///
/// On AVR, where constants are copied to RAM, it is too large for the smaller chips.
pub static FULL: Font = Font {
    spans: &SPANS,
    bitmap,
    substitutes: Some(&Substitutes {
        look_alike: |character| look_alike(character, position(&SPANS, character)),
        compose,
        half_width,
    }),
};

fn bitmap(character: char) -> Option<&'static [u8; 5]> {
    let own = position(&SPANS, character)?;
    let slot = slot(own).or_else(|| slot(position(&SPANS, look_alike(character, Some(own))?)?));
    BITMAPS.get(slot?)
}

/// Where in `BITMAPS` the glyph at `position` is, or `None` for a twin, which is not stored.
/// `TWINS` holds the number of stored glyphs before each twin, counted from the twin before.
#[inline(never)]
fn slot(position: usize) -> Option<usize> {
    let (mut slot, mut rest) = (position, position);
    for &stored in &TWINS {
        let Some(beyond) = rest.checked_sub(stored.into()) else {
            break;
        };
        rest = beyond.checked_sub(1)?;
        slot = slot.wrapping_sub(1);
    }
    Some(slot)
}
