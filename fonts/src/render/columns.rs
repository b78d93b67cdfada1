//! A character's dots in the page format of graphic controllers.

use super::rows::cell_rows;
use crate::font::Font;
use crate::storage::table::table;
use crate::unicode::plain_punctuation;

include!(concat!(env!("OUT_DIR"), "/columns.rs"));

/// The cell of [`cell_rows`] by columns, from the left, with bit 0 on top. It links
/// [`FULL`](crate::FULL).
///
/// ```
/// assert_eq!(lcd_fonts::cell_columns('▀'), [0x0F; 6]);
/// ```
#[must_use]
pub fn cell_columns(character: char) -> [u8; 6] {
    stored(character).unwrap_or_else(|| from_rows(character, cell_rows))
}

impl Font {
    /// As [`cell_columns`], in this font.
    #[must_use]
    pub fn cell_columns(&self, character: char) -> [u8; 6] {
        let is_redrawn = self.letters().is_some_and(|own| own.redraws(character));
        (stored(character).filter(|_| !is_redrawn))
            .unwrap_or_else(|| from_rows(character, |character| self.cell_rows(character)))
    }
}

/// As [`cell_columns`], but it links only the glyphs of printable ASCII.
///
/// A typographer's quote, dash or space gives the plain one, and any other character gives `?`.
///
/// ```
/// use lcd_fonts::{ascii_columns, cell_columns};
///
/// assert_eq!(ascii_columns('T'), [0x01, 0x01, 0x7F, 0x01, 0x01, 0x00]);
/// assert_eq!(ascii_columns('’'), cell_columns('\''));
/// assert_eq!(ascii_columns('Ł'), cell_columns('?'));
/// ```
#[inline(always)] // A caller that has only ASCII then links no more than the table.
#[must_use]
pub fn ascii_columns(character: char) -> [u8; 6] {
    stored(ascii_code(character).into()).unwrap_or_default()
}

/// The printable ASCII that [`ascii_columns`] draws for `character`, so that a cell fits a byte.
///
/// ```
/// assert_eq!(['T', '’', 'Ł'].map(lcd_fonts::ascii_code), *b"T'?");
/// ```
#[inline]
#[must_use]
pub fn ascii_code(character: char) -> u8 {
    let plain = match character {
        ' '..='~' => character,
        _ => plain_punctuation(character).unwrap_or('?'),
    };
    plain as u8
}

/// ASCII is most of any text, so it is stored ready to draw.
#[inline(always)]
fn stored(character: char) -> Option<[u8; 6]> {
    let index = u8::try_from(character).ok()?.wrapping_sub(b' ');
    let [a, b, c, d, e] = ASCII.get(index.into())?;
    Some([a, b, c, d, e, 0])
}

#[inline(never)]
fn from_rows(character: char, rows: impl Fn(char) -> [u8; 8]) -> [u8; 6] {
    let mut columns = [0; 6];
    for mut row in rows(character).into_iter().rev() {
        for column in columns.iter_mut().rev() {
            *column = *column << 1 | row & 1;
            row >>= 1;
        }
    }
    columns
}
