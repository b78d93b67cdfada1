//! Characters that are only another form of an ASCII one.

const FULL_WIDTH_OFFSET: u16 = '！' as u16 - '!' as u16;

/// The ASCII that a typographer's quote, dash or space stands for.
#[inline(never)] // The default font calls it from two places.
pub(crate) fn plain_punctuation(character: char) -> Option<char> {
    let [low, page, 0, _] = u32::from(character).to_le_bytes() else {
        return None;
    };
    let plain = match (page, low) {
        (0x00, 0xA0) | (0x20, ..=0x0A | 0x2F) => b' ',
        (0x20, 0x10..=0x15) | (0x22, 0x12) => b'-',
        (0x20, 0x18..=0x1B) | (0x02, 0xBC) => b'\'',
        (0x20, 0x1C..=0x1F) => b'"',
        _ => return None,
    };
    Some(plain.into())
}

/// The ASCII that a full-width character stands for.
#[inline(always)]
pub(crate) fn narrow_ascii(character: char) -> Option<char> {
    let narrow = (character as u16).wrapping_sub(FULL_WIDTH_OFFSET) as u8;
    matches!(character, '！'..='～').then_some(narrow.into())
}
