//! The index of a font: which characters have glyphs, and in what position.

use crate::storage::table::Table;

/// Each span is the number of code points to skip, in two little-endian bytes, and then the number
/// that have glyphs.
pub(crate) type Spans = Table<3>;

/// The position of `character` among the glyphs. The walk is in code point order, so ASCII ends
/// it at the first span and the alphabets soon after.
#[inline(never)]
pub(crate) fn position(spans: Spans, character: char) -> Option<usize> {
    let mut rest = u32::from(character);
    let mut before = 0usize;
    for [low, high, len] in spans.iter() {
        rest = rest.checked_sub(u16::from_le_bytes([low, high]).into())?;
        if rest < len.into() {
            return Some(before.wrapping_add(rest as usize));
        }
        rest -= u32::from(len);
        before = before.wrapping_add(len.into());
    }
    None
}

/// The code point at `position`.
pub(crate) fn nth(spans: Spans, mut position: usize) -> Option<u32> {
    let mut start = 0u32;
    for [low, high, len] in spans.iter() {
        start = start.wrapping_add(u16::from_le_bytes([low, high]).into());
        match position.checked_sub(len.into()) {
            Some(beyond) => (position, start) = (beyond, start.wrapping_add(len.into())),
            None => return Some(start.wrapping_add(position as u32)),
        }
    }
    None
}

/// The first character from the code point `from` on.
pub(crate) fn first_from(spans: Spans, from: u32) -> Option<char> {
    let mut end = 0u32;
    for [low, high, len] in spans.iter() {
        let start = end.wrapping_add(u16::from_le_bytes([low, high]).into());
        end = start.wrapping_add(len.into());
        if start.max(from) < end {
            return char::from_u32(start.max(from));
        }
    }
    None
}
