//! Combining marks, and the other characters that take no cell.

use crate::storage::layout::FIRST_MARK;
use crate::storage::table::table;

/// Tags, and more variation selectors.
const TAGS_PLANE: u8 = 0x0E;

/// Runs in the first plane: a page of 256 code points, and the first and the last in it.
const ZERO_WIDTH: [[u8; 3]; 12] = [
    [0x03, 0x00, 0x6F], // accents
    [0x06, 0x1C, 0x1C], // the Arabic letter mark
    [0x1A, 0xB0, 0xFF], // more accents
    [0x1D, 0xC0, 0xFF], // yet more
    [0x20, 0x0B, 0x0F], // spaces, joiners and direction marks
    [0x20, 0x2A, 0x2E], // direction overrides
    [0x20, 0x60, 0x6F], // the word joiner, and direction isolates
    [0x20, 0xD0, 0xFF], // marks for symbols
    [0x30, 0x99, 0x9A], // voicing marks
    [0xFE, 0x00, 0x0F], // variation selectors
    [0xFE, 0x20, 0x2F], // half marks
    [0xFE, 0xFF, 0xFF], // the byte order mark
];

/// Whether `character` takes no cell of its own: a combining mark, the byte order mark, a
/// zero-width space or joiner, a direction mark or a variation selector.
///
/// It knows the general blocks of combining marks, and not the marks of
/// scripts that no font here covers. The katakana voicing marks U+3099 and U+309A count as
/// combining; [`Font::half_width`](crate::Font::half_width) gives them a cell where they can show.
///
/// ```
/// assert!(lcd_fonts::is_zero_width('\u{FEFF}'));
/// assert!(!lcd_fonts::is_zero_width(' '));
/// ```
#[must_use]
pub const fn is_zero_width(character: char) -> bool {
    let [low, page, plane, _] = (character as u32).to_le_bytes();
    let mut runs = ZERO_WIDTH.as_slice();
    while let [run, rest @ ..] = runs {
        if plane == 0 && page == run[0] && run[1] <= low && low <= run[2] {
            return true;
        }
        runs = rest;
    }
    plane == TAGS_PLANE
}

/// Not API. As [`is_zero_width`], by the code point's bytes. On AVR its table stays in flash, which
/// a `const fn` cannot read.
#[doc(hidden)]
#[inline]
#[must_use]
pub fn takes_no_cell(low: u8, page: u8, plane: u8) -> bool {
    table!(RUNS: [[u8; 3]; 12] = ZERO_WIDTH);
    match plane {
        0 => RUNS
            .records()
            .any(|run| page == run[0] && run[1] <= low && low <= run[2]),
        _ => plane == TAGS_PLANE,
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
