//! Combining marks, and the other characters that take no cell.

use crate::storage::layout::FIRST_MARK;

/// Whether `character` takes no cell of its own: a combining mark, the byte order mark, a
/// zero-width space or joiner, a direction mark or a variation selector.
///
/// It uses no table, so it knows the general blocks of combining marks, and not the marks of
/// scripts that no font here covers. The katakana voicing marks U+3099 and U+309A count as
/// combining; [`Font::half_width`](crate::Font::half_width) gives them a cell where they can show.
///
/// ```
/// assert!(lcd_fonts::is_zero_width('\u{FEFF}'));
/// assert!(!lcd_fonts::is_zero_width(' '));
/// ```
#[must_use]
pub const fn is_zero_width(character: char) -> bool {
    // Compared a byte at a time, because byte constants fit inside instructions.
    let [low, page, plane, _] = (character as u32).to_le_bytes();
    if plane != 0 {
        // Tags, and more variation selectors.
        return plane == 0x0E;
    }
    match page {
        // Combining accents.
        0x03 => low <= 0x6F,
        0x1A => low >= 0xB0,
        0x1D => low >= 0xC0,
        // The Arabic letter mark.
        0x06 => low == 0x1C,
        // Spaces, joiners, direction marks and overrides, and combining marks for symbols.
        0x20 => matches!(low, 0x0B..=0x0F | 0x2A..=0x2E | 0x60..=0x6F | 0xD0..),
        // Voicing marks.
        0x30 => matches!(low, 0x99..=0x9A),
        // Variation selectors, combining half marks and the byte order mark.
        0xFE => matches!(low, 0x00..=0x0F | 0x20..=0x2F | 0xFF),
        _ => false,
    }
}

/// A combining mark as the tables store it.
#[inline(always)]
pub(crate) fn mark_offset(mark: char) -> Option<u8> {
    match u8::try_from(u32::from(mark).wrapping_sub(FIRST_MARK.into())).ok()? {
        // Unicode's second spellings of the grave and the acute.
        tone @ 0x40..=0x41 => Some(tone - 0x40),
        mark => Some(mark),
    }
}
