//! A letter and a combining mark as one character.
//!
//! `LATIN` has a nibble for each letter from `À` on: the number of its mark in `MARKS`, from 1.
//! Its base is its look-alike, so is not stored again. `NON_LATIN` lists base, mark and result.

use super::look_alike::latin_bases;
use crate::storage::layout::{FIRST_LATIN, FIRST_NON_LATIN};
use crate::storage::table::table;
use crate::unicode::mark_offset;

include!(concat!(env!("OUT_DIR"), "/compositions.rs"));

pub(super) fn compose(base: char, mark: char) -> Option<char> {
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
