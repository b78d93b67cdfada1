//! Fonts in the controller's own format, under the `text` feature.
//!
//! [`Display::draw_text`](crate::Display::draw_text) and the terminal copy their glyphs into the
//! picture a column of eight dots at a time, where embedded-graphics' `Text` goes dot by dot.

#[cfg(feature = "embedded-graphics")]
mod mono;
mod table;

use core::fmt;

use embedded_graphics_core::geometry::Size;
pub use lcd_fonts::{Font as Font5x8, Letter, parts};

use self::table::Table;

/// The widest cell, in dots.
pub(crate) const MAX_WIDTH: u8 = 32;
const MAX_HEIGHT: u8 = 64;

/// Every glyph of [`lcd_fonts::FULL`], in cells of 6x8 dots, as `lcd_fonts::LcdTextStyle` draws
/// them. On AVR it stays in flash.
pub static FULL: Font<'static> = Font::built_in(
    |_, character, _, columns| put_cell(lcd_fonts::cell_columns(character), columns),
    &lcd_fonts::FULL,
);

/// Every glyph of [`lcd_fonts::ALL`], in cells of 6x8 dots. On AVR it stays in flash.
pub static ALL: Font<'static> = Font::from_5x8(&lcd_fonts::ALL);

/// The printable ASCII of [`FULL`], for less flash. Typographers' quotes, dashes and spaces show
/// as plain ones, and other characters as `?`. On AVR it stays in flash.
pub static ASCII: Font<'static> = Font::built_in(
    |_, character, _, columns| put_cell(lcd_fonts::ascii_columns(character), columns),
    &lcd_fonts::BASIC,
);

/// A font whose cells are all of one size, up to 32x64 dots.
///
/// [`ASCII`], [`FULL`] and [`ALL`] are ready-made, and [`from_5x8`](Self::from_5x8) takes the scripts
/// and letters that you choose. [`new`](Self::new) takes a table of your own, and `from_mono`, under
/// the `embedded-graphics` feature, makes one from any `MonoFont`.
#[derive(Clone, Copy)]
pub struct Font<'a> {
    pub(crate) width: u8,
    pub(crate) height: u8,
    /// By pointer, so that a program links only the kind of font that it names.
    reader: Reader,
    table: Table<'a>,
    /// Decides which characters take a cell, and which join.
    pub(crate) shaping: &'static lcd_fonts::Font,
}

type Reader = fn(&Font<'_>, char, u8, &mut [u8]);

impl Font<'_> {
    /// A character module's font, in cells of 6x8 dots: one of the [`parts`], a combination of
    /// them, or one with [`Letter`]s of your own. It has ASCII even if `font` does not.
    ///
    /// ```
    /// use ks0724_graphics::font::{Font, Font5x8, parts};
    ///
    /// static SCRIPTS: Font5x8 = Font5x8::combine(&[&parts::VIETNAMESE, &parts::SYMBOLS]);
    /// static FONT: Font = Font::from_5x8(&SCRIPTS);
    ///
    /// assert_eq!(FONT.width_of("Nhie\u{323}\u{302}t ✓"), 7 * 6);
    /// ```
    #[must_use]
    pub const fn from_5x8(font: &'static Font5x8) -> Self {
        Self::built_in(
            |font, character, _, columns| put_cell(font.shaping.cell_columns(character), columns),
            font,
        )
    }

    const fn built_in(reader: Reader, shaping: &'static lcd_fonts::Font) -> Self {
        Self {
            width: 6,
            height: 8,
            reader,
            table: Table::NONE,
            shaping,
        }
    }

    /// The dots that a character takes, with the gap between it and the next.
    #[must_use]
    pub const fn cell_size(&self) -> Size {
        Size::new(self.width as u32, self.height as u32)
    }

    /// How many dots wide a line of text is, as for centring it.
    #[must_use]
    pub fn width_of(&self, text: &str) -> u32 {
        let cells = self.shaping.cells(text);
        cells.fold(0, |width, _| width.saturating_add(self.width.into()))
    }

    /// Fills `columns`, which is one cell wide, with a glyph's rows from `8 * strip` on.
    #[inline(always)]
    pub(crate) fn read(&self, character: char, strip: u8, columns: &mut [u8]) {
        (self.reader)(self, character, strip, columns);
    }
}

#[inline(always)]
fn put_cell(cell: [u8; 6], columns: &mut [u8]) {
    // Byte by byte, since copying the array would call `memcpy`.
    if let [a, b, c, d, e, f] = columns {
        [*a, *b, *c, *d, *e, *f] = cell;
    }
}

impl fmt::Debug for Font<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Font({}x{})", self.width, self.height)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Font<'_> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Font({}x{})", self.width, self.height);
    }
}

/// What text does to the dots of its cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Ink {
    /// Lights the glyph's dots, and leaves the rest.
    On,
    /// Clears the glyph's dots, and leaves the rest.
    Off,
    /// Lights the glyph's dots and clears the rest, so that new text covers old.
    OnOverOff,
    /// Clears the glyph's dots and lights the rest: inverse video.
    OffOverOn,
}
