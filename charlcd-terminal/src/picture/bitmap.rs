//! A CGRAM glyph, packed into six bytes.

use lcd_fonts::Glyph;

use crate::module::any::Initial;
use crate::module::{GlyphHeight, Ks0075};

pub(crate) const CELL_WIDTH: u8 = Glyph::WIDTH as u8;
/// The five dots of a row.
const ROW: u8 = 0x1F;
// The last word has only two rows, and these flags above them.
const BLINKS: u16 = 1 << 10;
/// A marquee's tile, which gives up its slot to any other widget.
const FOR_MARQUEE: u16 = 1 << 11;

/// Eight rows of five dots, three rows to a word to save RAM, and whether they blink.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Bitmap([u16; 3]);

impl Initial for Bitmap {
    const INITIAL: Self = Self::BLANK;
}

impl Bitmap {
    pub(crate) const BLANK: Self = Self([0; 3]);

    /// Drops the dots that the glass does not show, so that bitmaps which look alike are equal.
    pub(crate) fn new(mut rows: [u8; 8], height: GlyphHeight) -> Self {
        if height == GlyphHeight::Seven {
            rows[7] = 0;
        }
        let mut words = [0; 3];
        for (word, rows) in words.iter_mut().zip(rows.chunks(3)) {
            let rows = rows.iter().map(|row| u16::from(row & ROW));
            *word = rows.rfold(0, |word, row| (word << 5) | row);
        }
        Self(words)
    }

    pub(crate) fn full(height: GlyphHeight) -> Self {
        Self::new(Glyph::FULL.rows(), height)
    }

    /// A blinking tile keeps its slot, even if it was a marquee's.
    pub(crate) const fn blinking(mut self) -> Self {
        self.0[2] = (self.0[2] | BLINKS) & !FOR_MARQUEE;
        self
    }

    pub(crate) const fn for_marquee(mut self) -> Self {
        self.0[2] |= FOR_MARQUEE;
        self
    }

    pub(crate) const fn is_for_marquee(self) -> bool {
        self.0[2] & FOR_MARQUEE != 0
    }

    pub(crate) fn cgram_rows(self) -> [u8; 8] {
        core::array::from_fn(|row| self.cgram_row(row as u8))
    }

    /// The byte for `row` of CGRAM.
    pub(crate) fn cgram_row(self, row: u8) -> u8 {
        let (word, place) = match row {
            0..3 => (self.0[0], row),
            3..6 => (self.0[1], row - 3),
            _ => (self.0[2], row & 1),
        };
        let blink = u8::from(self.0[2] & BLINKS != 0) * Ks0075::BLINKING_ROW;
        ((word >> (5 * place)) as u8 & ROW) | blink
    }

    /// In how many dots two bitmaps differ.
    pub(crate) fn distance(self, other: Self) -> u8 {
        let words = self.0.iter().zip(other.0);
        words.fold(0, |dots, (a, b)| dots + (a ^ b).count_ones() as u8)
    }
}
