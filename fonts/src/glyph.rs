//! The bitmap of one character cell.

use core::fmt::{self, Write};

use crate::storage::table::Record;

const ROW_MASK: u8 = 0x1F;

/// A glyph's 40 dots, as the tables store them.
pub(crate) type Packed = Record<5>;

/// A bitmap five dots wide and eight high: one cell of a character module.
///
/// ```
/// use lcd_fonts::Glyph;
///
/// // In a `const`, a slip in the art is a compile error.
/// const TICK: Glyph = Glyph::from_art(&[
///     ".....",
///     "....#",
///     "...#.",
///     "#.#..",
///     ".#...",
/// ])
/// .unwrap();
///
/// assert_eq!(TICK, Glyph::from_rows([0, 0x01, 0x02, 0x14, 0x08, 0, 0, 0]));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph([u8; 8]);

impl Glyph {
    /// Dots in a row.
    pub const WIDTH: usize = 5;
    /// Rows of dots.
    pub const HEIGHT: usize = 8;
    /// No dot lit.
    pub const BLANK: Self = Self([0; 8]);
    /// Every dot lit.
    pub const FULL: Self = Self([ROW_MASK; 8]);

    /// Makes a glyph from its rows, top first. Bit 4 is the leftmost dot; higher bits are dropped.
    #[must_use]
    pub const fn from_rows(mut rows: [u8; 8]) -> Self {
        let mut y = 0;
        while y < Self::HEIGHT {
            rows[y] &= ROW_MASK;
            y += 1;
        }
        Self(rows)
    }

    /// Makes a glyph from a drawing, top row first: `#` is a lit dot and `.` an unlit one.
    /// Rows left off the bottom are blank.
    ///
    /// Returns `None` if there are more than eight rows, or a row is not five of `#` and `.`.
    #[must_use]
    pub const fn from_art(art: &[&str]) -> Option<Self> {
        if art.len() > Self::HEIGHT {
            return None;
        }
        let mut rows = [0; 8];
        let mut y = 0;
        while y < art.len() && y < Self::HEIGHT {
            let mut dots = art[y].as_bytes();
            if dots.len() != Self::WIDTH {
                return None;
            }
            while let [dot, rest @ ..] = dots {
                rows[y] = match dot {
                    b'#' => (rows[y] << 1) | 1,
                    b'.' => rows[y] << 1,
                    _ => return None,
                };
                dots = rest;
            }
            y += 1;
        }
        Some(Self(rows))
    }

    /// The rows, top first, as CGRAM takes them: bit 4 is the leftmost dot.
    #[must_use]
    pub const fn rows(&self) -> [u8; 8] {
        self.0
    }

    /// Each byte holds one of the top five rows in its low bits, and three of the fifteen dots
    /// of the other rows in its high bits. That needs no arithmetic wider than 16 bits.
    pub(crate) fn unpack(packed: Packed) -> Self {
        let mut rows = [0; 8];
        let mut bottom = 0u16;
        for (y, row) in rows.iter_mut().enumerate() {
            if let Some(&byte) = packed.get(y) {
                *row = byte & ROW_MASK;
                bottom = (bottom << 3) | u16::from(byte >> 5);
            } else {
                *row = bottom as u8 & ROW_MASK;
                bottom >>= 5;
            }
        }
        Self(rows)
    }
}

/// Shows the rows as art, so that a failed assertion can be read.
impl fmt::Debug for Glyph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "Glyph(";
        for row in self.0 {
            f.write_str(separator)?;
            for bit in (0..Self::WIDTH).rev() {
                f.write_char(if (row >> bit) & 1 == 1 { '#' } else { '.' })?;
            }
            separator = " ";
        }
        f.write_char(')')
    }
}
