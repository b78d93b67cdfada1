//! The nearest plainer character.
//!
//! A look-alike is stored in a byte: 0 for none, ASCII as itself, or `0x80` plus an index into
//! `PLAIN`. `DENSE` has one for each glyph after ASCII. `SPARSE` has runs of other characters:
//! the first, their number, and the look-alike of them all.

use crate::layout::{FIRST_LATIN, LATIN_LETTERS};

include!(concat!(env!("OUT_DIR"), "/look_alikes.rs"));

const ASCII_GLYPHS: usize = 95;
/// The no-break space, the first glyph after ASCII.
const FIRST_DENSE: u16 = 0xA0;
const FULL_WIDTH_OFFSET: u16 = '！' as u16 - '!' as u16;

/// `position` is that of the character's glyph in the full font.
#[inline(never)]
pub(crate) fn look_alike(character: char, position: Option<usize>) -> Option<char> {
    let code_point = u16::try_from(character).ok()?;
    let index = position.unwrap_or(usize::MAX);
    let byte = if let Some(&byte) = DENSE.get(index.checked_sub(ASCII_GLYPHS)?) {
        byte
    } else if matches!(character, '！'..='～') {
        (code_point - FULL_WIDTH_OFFSET) as u8
    } else {
        let mut runs = SPARSE.iter();
        runs.find(|(first, len, _)| code_point.wrapping_sub(*first) < u16::from(*len))?
            .2
    };
    match byte {
        0 => None,
        1..0x80 => Some(byte.into()),
        _ => char::from_u32((*PLAIN.get(usize::from(byte - 0x80))?).into()),
    }
}

/// The look-alikes of the letters from `À` on. For an accented one, that is its ASCII base.
pub(crate) fn latin_bases() -> &'static [u8] {
    const START: usize = (FIRST_LATIN - FIRST_DENSE) as usize;
    DENSE.get(START..START + LATIN_LETTERS).unwrap_or_default()
}
