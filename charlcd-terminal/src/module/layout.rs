//! A module's description with no type parameters, so that the code that uses it is compiled once.

use lcd_fonts::{Font, Glyph, Rom};
use lcd_ui::grid::Position;

use crate::controller::instruction::{BLINK, UNDERLINE};
use crate::controller::{Addressing, CursorStyle, Shape, Timing};

/// Stands in for what cannot be shown. It is in every ROM, so it never costs a slot.
pub(crate) const REPLACEMENT: u8 = b'?';

/// How many dot rows of a character reach the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum GlyphHeight {
    /// Seven: there is no underline row.
    Seven = 7,
    /// Eight.
    Eight = 8,
}

impl GlyphHeight {
    /// The number of rows.
    #[must_use]
    pub const fn dots(self) -> u8 {
        self as u8
    }

    /// The bits of the display control instruction that show a cursor in this style.
    pub(crate) const fn cursor_bits(self, style: CursorStyle) -> u8 {
        match (self, style) {
            (Self::Seven, _) | (_, CursorStyle::Blink) => BLINK,
            (_, CursorStyle::Underline) => UNDERLINE,
            (_, CursorStyle::UnderlineAndBlink) => UNDERLINE | BLINK,
        }
    }
}

/// How many glyphs a module's font is known to have.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub enum FontSize {
    None,
    FitsInCgram,
    Any,
}

impl Shape {
    /// The DDRAM address of the cell at `at`, and how many of the row's cells from there on have
    /// consecutive addresses.
    #[inline(always)]
    pub(crate) fn locate(self, layout: &Layout, at: Position) -> (u8, u8) {
        let start = layout.row_addresses[usize::from(at.row & 3)];
        let half = self.size.columns / 2;
        match (self.addressing, at.column.checked_sub(half)) {
            (Addressing::Split, Some(column)) => (0x40 | column, self.size.columns - at.column),
            (Addressing::Split, None) => (start + at.column, half - at.column),
            _ => (start + at.column, self.size.columns - at.column),
        }
    }

    /// The same, when its line is shifted left by `shift` cells. A split row is never shifted.
    #[inline(always)]
    pub(crate) fn locate_shifted(self, layout: &Layout, at: Position, shift: u8) -> (u8, u8) {
        let (address, cells) = self.locate(layout, at);
        let length = self.addressing.line_length();
        let offset = self.addressing.offset_in_line(address) + shift;
        let wrap = if offset < length { 0 } else { length };
        (address + shift - wrap, cells.min(length + wrap - offset))
    }
}

/// The parts of a module's description that are values, and not in its type.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
#[repr(C)] // Small fields come first, where short load and store instructions reach them.
pub struct Layout {
    pub(crate) row_addresses: [u8; 4],
    /// It is read only for a module of one row. For any other, the type decides.
    pub(crate) addressing: Addressing,
    pub(crate) glyph_height: GlyphHeight,
    pub(crate) timing: Timing,
    pub(crate) rom: &'static Rom,
    pub(crate) font: Option<&'static Font>,
}

impl Layout {
    /// A copy that is stored field by field. A whole one would link `memcpy`, and on AVR keep the
    /// original in RAM.
    #[inline(always)]
    pub(crate) const fn by_fields(self) -> Self {
        let [first, second, third, fourth] = self.row_addresses;
        Self {
            row_addresses: [first, second, third, fourth],
            timing: Timing { ..self.timing },
            ..self
        }
    }

    /// One row of what [`fit`](Self::fit) gives for the default font, or `None` if that leaves it blank.
    pub(crate) fn basic_row(&self, letter: char, row: u8) -> Option<u8> {
        let row = match self.glyph_height {
            GlyphHeight::Seven => (row < 7).then_some(row),
            // A ROM whose letters stand a dot lower leaves a solid glyph's top row blank.
            _ if self.rom.aligned(letter, Glyph::FULL).rows()[0] == 0 => row.checked_sub(1),
            _ => Some(row),
        };
        Font::basic_row(letter, row?)
    }

    /// A font's `glyph` for `letter`, on the baseline of the ROM's letters and cut to the glass.
    #[inline]
    pub(crate) fn fit(&self, letter: char, glyph: Glyph) -> [u8; 8] {
        // With seven dot rows there is no room to move a glyph down.
        if self.glyph_height == GlyphHeight::Eight {
            return self.rom.aligned(letter, glyph).rows();
        }
        let mut rows = glyph.rows();
        rows[7] = 0;
        rows
    }
}
