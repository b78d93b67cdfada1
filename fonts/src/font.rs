//! The interface that the fonts share.

use core::fmt;

use crate::glyph::Glyph;
use crate::katakana::HalfWidth;
use crate::look_alike::Loss;
use crate::rom::Rom;
use crate::spans::{self, Spans};
use crate::table::Table;

/// Glyphs by character, and ways to show a character by means of others. Used as `&'static Font`.
///
/// There are two, [`BASIC`](crate::BASIC) and [`FULL`](crate::FULL). A program links the tables
/// and the code of only the one that it names.
///
/// To show a character on a module, try in turn: the ROM, the ROM's code for its
/// [`twin`](Self::twin), its [`glyph`](Self::glyph) in CGRAM, and the same again for its
/// [`look_alike`](Self::look_alike).
pub struct Font {
    pub(crate) spans: Spans,
    pub(crate) bitmaps: Table<5>,
    /// The lookups are function pointers, so that one font links none of another's code.
    pub(crate) bitmap_index: fn(char) -> Option<usize>,
    pub(crate) look_alike: fn(char) -> Option<char>,
    pub(crate) substitutes: Option<&'static Substitutes>,
}

/// The lookups that only a large font has.
pub(crate) struct Substitutes {
    pub(crate) loss: fn(char, &Rom) -> Loss,
    pub(crate) compose: fn(char, char) -> Option<char>,
    pub(crate) half_width: fn(char) -> Option<HalfWidth>,
}

impl Font {
    /// The glyph of `character`, if the font has one.
    ///
    /// ```
    /// # use lcd_fonts::{BASIC, FULL, Glyph};
    /// assert_eq!(FULL.glyph('█'), Some(Glyph::FULL));
    /// assert_eq!(BASIC.glyph('Ł'), None);
    /// ```
    #[must_use]
    pub fn glyph(&self, character: char) -> Option<Glyph> {
        let packed = self.bitmaps.get((self.bitmap_index)(character)?)?;
        Some(Glyph::unpack(&packed))
    }

    /// Another character with the very same glyph, which a ROM is likelier to hold. Showing that
    /// one saves a CGRAM slot. A twin has no twin of its own.
    ///
    /// ```
    /// # use lcd_fonts::FULL;
    /// assert_eq!(FULL.twin('\u{410}'), Some('A')); // Cyrillic А
    /// assert_eq!(FULL.twin('Ж'), None);
    /// ```
    #[must_use]
    pub fn twin(&self, character: char) -> Option<char> {
        let plain = self.look_alike(character)?;
        // Twins share one stored bitmap.
        ((self.bitmap_index)(character)? == (self.bitmap_index)(plain)?).then_some(plain)
    }

    /// The nearest plainer character, for when `character` has no glyph or no CGRAM slot is free.
    ///
    /// The result may have a look-alike in turn. At most three steps lead to ASCII or to
    /// half-width katakana. No look-alike changes a number, so `³` and `½` have none.
    ///
    /// ```
    /// # use lcd_fonts::FULL;
    /// assert_eq!(FULL.look_alike('ő'), Some('o'));
    /// assert_eq!(FULL.look_alike('—'), Some('-'));
    /// assert_eq!(FULL.look_alike('o'), None);
    /// ```
    #[must_use]
    pub fn look_alike(&self, character: char) -> Option<char> {
        (self.look_alike)(character)
    }

    /// Whether [`glyph`](Self::glyph) gives one. It is not API, like [`loss`](Self::loss).
    #[doc(hidden)]
    #[must_use]
    pub fn has_glyph(&self, character: char) -> bool {
        (self.bitmap_index)(character).is_some()
    }

    /// What is lost if `character`, which has a glyph, must show as a look-alike from `rom`.
    ///
    /// It is not API. It is public for charlcd-terminal, which pins this crate's exact version.
    #[doc(hidden)]
    #[must_use]
    pub fn loss(&self, character: char, rom: &Rom) -> Loss {
        self.substitutes
            .map_or(Loss::Everything, |large| (large.loss)(character, rom))
    }

    /// The letter that `base` and the combining `mark` make in Unicode's NFC, if the font has it.
    ///
    /// ```
    /// # use lcd_fonts::FULL;
    /// assert_eq!(FULL.compose('z', '\u{301}'), Some('ź'));
    /// assert_eq!(FULL.compose('q', '\u{301}'), None);
    /// ```
    #[must_use]
    pub fn compose(&self, base: char, mark: char) -> Option<char> {
        (self.substitutes?.compose)(base, mark)
    }

    /// Full-width katakana or its punctuation in the half-width form that the
    /// [`A00`](crate::rom::A00) ROM holds, with the voicing mark, if any, for the next cell.
    ///
    /// The combining marks U+3099 and U+309A give the lone marks `ﾞ` and `ﾟ`. They take a cell,
    /// so ask this before [`is_zero_width`](crate::is_zero_width).
    ///
    /// ```
    /// # use lcd_fonts::FULL;
    /// assert_eq!(FULL.half_width('カ'), Some(('ｶ', None)));
    /// assert_eq!(FULL.half_width('ガ'), Some(('ｶ', Some('ﾞ'))));
    /// ```
    #[must_use]
    pub fn half_width(&self, character: char) -> Option<(char, Option<char>)> {
        (self.substitutes?.half_width)(character)
    }

    /// Every character that has a glyph, in code point order.
    pub fn chars(&self) -> impl Iterator<Item = char> + Clone + use<> {
        spans::chars(self.spans)
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font").finish_non_exhaustive()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Font {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Font {{ .. }}");
    }
}
