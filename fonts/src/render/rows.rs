//! A character's dots on a display that has no ROM and no gaps between cells.

use core::char::REPLACEMENT_CHARACTER;

use crate::builtin::FULL;
use crate::font::Font;
use crate::font::part::COMMON;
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
    cell(character, |c| FULL.glyph(c), |c| FULL.look_alike(c))
}

impl Font {
    /// As [`cell_rows`], in this font. ASCII and U+FFFD are there even if the font lacks them.
    ///
    /// ```
    /// assert_eq!(lcd_fonts::ALL.cell_rows('╬')[3], 0b111111);
    /// ```
    #[must_use]
    pub fn cell_rows(&self, character: char) -> [u8; 8] {
        let common = |character| Some(Glyph::unpack(COMMON.bitmap(character)?));
        let glyph = |character| self.glyph(character).or_else(|| common(character));
        cell(character, glyph, |c| self.look_alike(c))
    }

    /// As [`cell_rows`], but this font comes before [`FULL`].
    ///
    /// It is not API. It is public for charlcd-terminal, which pins this crate's exact version.
    #[doc(hidden)]
    #[must_use]
    pub fn cell_rows_over_full(&self, character: char) -> [u8; 8] {
        let fonts = [self, &FULL];
        cell(
            character,
            |c| fonts.iter().find_map(|font| font.glyph(c)),
            |c| fonts.iter().find_map(|font| font.look_alike(c)),
        )
    }
}

#[inline(always)]
fn cell(
    character: char,
    glyph: impl Fn(char) -> Option<Glyph>,
    look_alike: impl Fn(char) -> Option<char>,
) -> [u8; 8] {
    let mut joins = matches!(character, '⎺'..='⎽' | '─'..='╰' | '╴'..='▐' | '▔'..='▟');
    let mut shown = character;
    let mut rows = loop {
        match (glyph(shown), shown) {
            (Some(glyph), _) => break glyph.rows(),
            (None, REPLACEMENT_CHARACTER) => break Glyph::FULL.rows(),
            (None, _) => shown = look_alike(shown).unwrap_or(REPLACEMENT_CHARACTER),
        }
        joins &= shown != REPLACEMENT_CHARACTER;
    };
    for row in &mut rows {
        *row = (*row << 1) | (*row & u8::from(joins));
    }
    rows
}
