//! The index of a font: which characters have glyphs, and in what position.

/// The number of code points to skip, as little-endian bytes to avoid padding, then the number
/// that have glyphs.
pub(crate) type Span = ([u8; 2], u8);

/// The position of `character` among the glyphs. The walk is in code point order, so ASCII ends
/// it at the first span and the alphabets soon after.
#[inline(never)]
pub(crate) fn position(spans: &[Span], character: char) -> Option<usize> {
    let mut rest = u32::from(character);
    let mut before = 0usize;
    for &(gap, len) in spans {
        rest = rest.checked_sub(u16::from_le_bytes(gap).into())?;
        if rest < len.into() {
            return Some(before.wrapping_add(rest as usize));
        }
        rest -= u32::from(len);
        before = before.wrapping_add(len.into());
    }
    None
}

pub(crate) fn chars(spans: &'static [Span]) -> impl Iterator<Item = char> + Clone {
    let ranges = spans.iter().scan(0u32, |end, &(gap, len)| {
        let start = end.wrapping_add(u16::from_le_bytes(gap).into());
        *end = start.wrapping_add(len.into());
        Some(start..*end)
    });
    ranges.flatten().filter_map(char::from_u32)
}
