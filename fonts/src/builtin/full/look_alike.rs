//! The nearest plainer character.
//!
//! A look-alike is stored in a byte: 0 for none, ASCII as itself, or `0x80` plus an index into
//! `PLAIN`. Those from `FIRST_POOR` on are poor ones. `DENSE` has a byte for each glyph after ASCII.
//! `SPARSE` has runs of other characters: the first, their number, and the look-alike of them all.

use super::glyph_position;
use crate::storage::layout::{FIRST_LATIN, LATIN_LETTERS};
use crate::storage::table::table;
use crate::unicode::{narrow_ascii, plain_punctuation};

include!(concat!(env!("OUT_DIR"), "/look_alikes.rs"));

const ASCII_GLYPHS: usize = 95;
/// The no-break space, the first glyph after ASCII.
const FIRST_DENSE: u16 = 0xA0;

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
pub(super) fn look_alike(character: char) -> Option<char> {
    match stored(character) {
        None | Some(0) => plain_punctuation(character),
        Some(ascii @ ..0x80) => Some(ascii.into()),
        Some(byte) => {
            char::from_u32(u16::from_le_bytes(PLAIN.get(usize::from(byte - 0x80))?).into())
        }
    }
}

pub(super) fn is_poor(character: char) -> bool {
    stored(character) >= Some(FIRST_POOR)
}

/// The look-alikes of the letters from `À` on. For an accented one, that is its ASCII base.
pub(super) fn latin_bases() -> impl Iterator<Item = u8> {
    const START: usize = (FIRST_LATIN - FIRST_DENSE) as usize;
    (START..START + LATIN_LETTERS).map_while(|index| DENSE.byte(index))
}
