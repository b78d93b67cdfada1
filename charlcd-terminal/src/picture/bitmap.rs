//! A CGRAM glyph as the driver keeps it.

use lcd_fonts::Glyph;

use crate::module::any::Initial;
use crate::module::{GlyphHeight, Ks0075};

const ROW: u8 = 0x1F;
/// In the last word, above the eighth row.
const BLINKS: u16 = 1 << 10;
/// It is part of a smooth marquee, and gives its slot up to any other widget.
const YIELDS: u16 = 1 << 11;

/// Eight rows of five dots, three rows to a word to save RAM, and whether they blink.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Bitmap([u16; 3]);

impl Initial for Bitmap {
    const INITIAL: Self = Self::BLANK;
}

impl Bitmap {
    pub(crate) const BLANK: Self = Self([0; 3]);

    /// The rows that reach the glass; the rest are dropped so that equal pictures compare equal.
    pub(crate) fn new(mut rows: [u8; 8], height: GlyphHeight) -> Self {
        if height == GlyphHeight::Seven {
            rows[7] = 0;
        }
        let mut words = [0; 3];
        for (word, rows) in words.iter_mut().zip(rows.chunks(3)) {
            *word = rows
                .iter()
                .rfold(0, |word, row| (word << 5) | u16::from(row & ROW));
        }
        Self(words)
    }

    pub(crate) fn full(height: GlyphHeight) -> Self {
        Self::new(Glyph::FULL.rows(), height)
    }

    pub(crate) const fn blinking(mut self) -> Self {
        self.0[2] = (self.0[2] | BLINKS) & !YIELDS;
        self
    }

    pub(crate) const fn yielding(mut self) -> Self {
        self.0[2] |= YIELDS;
        self
    }

    pub(crate) const fn yields(self) -> bool {
        self.0[2] & YIELDS != 0
    }

    pub(crate) fn rows(self) -> [u8; 8] {
        core::array::from_fn(|row| self.cgram_row(row as u8) & ROW)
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
        let blink = if self.0[2] & BLINKS == 0 {
            0
        } else {
            Ks0075::BLINKING_ROW
        };
        ((word >> (5 * place)) as u8 & ROW) | blink
    }

    /// In how many dots two bitmaps differ.
    pub(crate) fn distance(self, other: Self) -> u8 {
        let mut dots = 0;
        for (ours, theirs) in self.0.iter().zip(&other.0) {
            let mut differing = ours ^ theirs;
            while differing != 0 {
                differing &= differing - 1;
                dots += 1;
            }
        }
        dots
    }
}
