//! A letter and a combining mark as one character.
//!
//! `LATIN` has a nibble for each letter from `À` on: the number of its mark in `MARKS`, from 1.
//! Its base is its look-alike, so is not stored again. `NON_LATIN` lists base, mark and result.

use crate::layout::{FIRST_LATIN, FIRST_MARK, FIRST_NON_LATIN};
use crate::look_alike::latin_bases;
use crate::table::table;

include!(concat!(env!("OUT_DIR"), "/compositions.rs"));

/// A combining mark as the tables store it.
#[inline(always)]
pub(crate) fn mark_offset(mark: char) -> Option<u8> {
    match u8::try_from(u32::from(mark).wrapping_sub(FIRST_MARK.into())).ok()? {
        // Unicode's second spellings of the grave and the acute.
        tone @ 0x40..=0x41 => Some(tone - 0x40),
        mark => Some(mark),
    }
}

pub(crate) fn compose(base: char, mark: char) -> Option<char> {
    let mark = mark_offset(mark)?;
    let code_point = if base.is_ascii() {
        let mut letters = latin_bases().enumerate();
        let (index, _) = letters.find(|&(i, b)| b == base as u8 && latin_mark(i) == Some(mark))?;
        u32::from(FIRST_LATIN) + u32::from(index as u8)
    } else {
        let base = u32::from(base).wrapping_sub(FIRST_NON_LATIN.into());
        let [.., letter] = NON_LATIN
            .iter()
            .find(|[b, m, _]| u32::from(*b) == base && *m == mark)?;
        u32::from(FIRST_NON_LATIN) + u32::from(letter)
    };
    char::from_u32(code_point)
}

fn latin_mark(index: usize) -> Option<u8> {
    let number = (LATIN.byte(index / 2)? >> (index % 2 * 4)) & 0xF;
    MARKS.byte(usize::from(number).wrapping_sub(1))
}
