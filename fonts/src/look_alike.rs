//! The nearest plainer character, and how much is lost by showing it.
//!
//! A look-alike is stored in a byte: 0 for none, ASCII as itself, or `0x80` plus an index into
//! `PLAIN`. Those from `FIRST_POOR` on are poor ones. `DENSE` has a byte for each glyph after ASCII.
//! `SPARSE` has runs of other characters: the first, their number, and the look-alike of them all.

use crate::basic::plain_punctuation;
use crate::full::glyph_position;
use crate::layout::{FIRST_LATIN, LATIN_LETTERS};
use crate::table::table;

include!(concat!(env!("OUT_DIR"), "/look_alikes.rs"));

const ASCII_GLYPHS: usize = 95;
/// The no-break space, the first glyph after ASCII.
const FIRST_DENSE: u16 = 0xA0;
const FULL_WIDTH_OFFSET: u16 = '！' as u16 - '!' as u16;

/// What a reader loses when a character shows as its look-alike, from least to most.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Loss {
    /// The curl of a quote, or the length of a dash.
    Typography,
    /// An accent, or the like. The word can still be read.
    Detail,
    /// It looks like another character.
    Identity,
    /// There is no look-alike.
    Everything,
}

#[inline(never)]
fn stored(character: char) -> Option<u8> {
    let code_point = u16::try_from(character).ok()?;
    let index = glyph_position(character).unwrap_or(usize::MAX);
    if let Some(byte) = DENSE.byte(index.checked_sub(ASCII_GLYPHS)?) {
        Some(byte)
    } else if let Some(ascii) = narrow_ascii(character) {
        Some(ascii as u8)
    } else {
        SPARSE.iter().find_map(|[low, high, len, byte]| {
            (code_point.wrapping_sub(u16::from_le_bytes([low, high])) < len.into()).then_some(byte)
        })
    }
}

#[inline(never)]
pub(crate) fn look_alike(character: char) -> Option<char> {
    match stored(character) {
        None | Some(0) => plain_punctuation(character),
        Some(ascii @ ..0x80) => Some(ascii.into()),
        Some(byte) => {
            char::from_u32(u16::from_le_bytes(PLAIN.get(usize::from(byte - 0x80))?).into())
        }
    }
}

pub(crate) fn is_poor(character: char) -> bool {
    stored(character) >= Some(FIRST_POOR)
}

/// The ASCII that a full-width character stands for.
#[inline(always)]
pub(crate) fn narrow_ascii(character: char) -> Option<char> {
    let narrow = (character as u16).wrapping_sub(FULL_WIDTH_OFFSET) as u8;
    matches!(character, '！'..='～').then_some(narrow.into())
}

/// The look-alikes of the letters from `À` on. For an accented one, that is its ASCII base.
pub(crate) fn latin_bases() -> impl Iterator<Item = u8> {
    const START: usize = (FIRST_LATIN - FIRST_DENSE) as usize;
    (START..START + LATIN_LETTERS).map_while(|index| DENSE.byte(index))
}
