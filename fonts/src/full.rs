//! The fonts.

use crate::font::Substitutes;
use crate::{Font, Glyph};

static GLYPHS: &[(char, [u8; 5])] = include!(concat!(env!("OUT_DIR"), "/glyphs.rs"));
const LACKING: [char; 5] = ['\\', '`', '|', '~', '█'];

/// Only the printable ASCII that some ROM lacks, and `█`.
pub static BASIC: Font = Font {
    glyph: |c| glyph(c).filter(|_| LACKING.contains(&c)),
    nth: |index| LACKING.get(index).copied(),
    substitutes: None,
};

/// Every glyph.
pub static FULL: Font = Font {
    glyph,
    nth: |index| Some(GLYPHS.get(index)?.0),
    substitutes: Some(&Substitutes {
        twin: |_| None,
        look_alike: |_| None,
        compose: |_, _| None,
        half_width: |_| None,
    }),
};

fn glyph(character: char) -> Option<Glyph> {
    Some(Glyph::unpack(
        &GLYPHS.iter().find(|entry| entry.0 == character)?.1,
    ))
}
