//! Packed glyphs, and the index that finds them by character.

/// The number of code points to skip, as little-endian bytes to avoid padding, then the number
/// that have glyphs.
type Span = ([u8; 2], u8);

#[derive(Clone, Copy)]
pub(crate) struct GlyphTable {
    pub(crate) spans: &'static [Span],
    /// In code point order.
    pub(crate) bitmaps: &'static [[u8; 5]],
}

impl GlyphTable {
    /// The position of `character` among the glyphs. The walk is in code point order, so ASCII
    /// ends it at the first span and the alphabets soon after.
    #[inline(never)]
    pub(crate) fn index(&self, character: char) -> Option<usize> {
        let mut rest = u32::from(character);
        let mut index = 0usize;
        for &(gap, len) in self.spans {
            rest = rest.checked_sub(u16::from_le_bytes(gap).into())?;
            if rest < len.into() {
                return Some(index.wrapping_add(rest as usize));
            }
            rest -= u32::from(len);
            index = index.wrapping_add(len.into());
        }
        None
    }

    pub(crate) fn bitmap(&self, character: char) -> Option<&'static [u8; 5]> {
        self.bitmaps.get(self.index(character)?)
    }

    pub(crate) fn chars(self) -> impl Iterator<Item = char> + Clone {
        let ranges = self.spans.iter().scan(0u32, |end, &(gap, len)| {
            let start = end.wrapping_add(u16::from_le_bytes(gap).into());
            *end = start.wrapping_add(len.into());
            Some(start..*end)
        });
        ranges.flatten().filter_map(char::from_u32)
    }
}
