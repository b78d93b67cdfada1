//! A character's dots on a display that has no ROM and no gaps between cells.

use crate::full::FULL;
use crate::glyph::Glyph;

/// The rows of a cell of 6x8 dots, top first, with bit 5 leftmost. It links [`FULL`].
///
/// A character with no glyph gives its look-alike, or else U+FFFD. The sixth column is blank, but
/// for box drawing and solid blocks, which reach across it so that they join.
///
/// ```
/// assert_eq!(lcd_fonts::cell_rows('█'), [0b111111; 8]);
/// assert_eq!(lcd_fonts::cell_rows('T')[0], 0b111110);
/// ```
#[must_use]
pub fn cell_rows(character: char) -> [u8; 8] {
    // One step is enough: every look-alike has a glyph.
    let stand_in = || {
        FULL.look_alike(character)
            .unwrap_or(char::REPLACEMENT_CHARACTER)
    };
    let glyph = FULL.glyph(character).or_else(|| FULL.glyph(stand_in()));
    let joins = matches!(character, '─'..='╰' | '╴'..='▐' | '▔'..='▟');
    let mut rows = glyph.unwrap_or(Glyph::FULL).rows();
    for row in &mut rows {
        *row = (*row << 1) | (*row & u8::from(joins));
    }
    rows
}
