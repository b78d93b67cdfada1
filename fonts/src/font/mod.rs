//! The [`Font`] type, and each way to make one: from a part, from others, or with more letters.

mod combined;
mod fidelity;
mod letters;
pub(crate) mod part;

use core::fmt;
use core::iter::successors;

pub use self::fidelity::Fidelity;
pub use self::letters::Letter;
use self::letters::{Letters, is_handle};
use self::part::Part;
use crate::glyph::{Glyph, Packed};
use crate::rom::Rom;
use crate::storage::spans::{self, Spans};
use crate::unicode::{HalfWidth, plain_punctuation};

/// Glyphs by character, and ways to show a character by means of others. Used as `&'static Font`.
///
/// [`BASIC`](crate::BASIC), [`FULL`](crate::FULL) and [`ALL`](crate::ALL) are ready-made. Each of
/// the [`parts`](crate::parts) is a font for one script, [`combine`](Self::combine) joins them, and
/// [`with_letters`](Self::with_letters) adds your own. A program links the tables and the code of
/// only those that it names.
///
/// To show a character on a module, try in turn: the ROM, the ROM's code for its
/// [`twin`](Self::twin), its [`glyph`](Self::glyph) in CGRAM, and the same again for its
/// [`look_alike`](Self::look_alike).
///
/// ```
/// use lcd_fonts::{FULL, Font, parts};
///
/// static RUSSIAN: Font = Font::combine(&[&parts::CYRILLIC, &parts::SYMBOLS]);
///
/// assert!(RUSSIAN.glyph('Ж').is_some());
/// assert_eq!(RUSSIAN.twin('Р'), Some('P')); // Every ROM has a P, so it needs no CGRAM.
/// assert_eq!(FULL.look_alike('Ł'), Some('L'));
/// ```
pub struct Font {
    /// The lookups are function pointers, so that one kind of font links none of another's code.
    pub(crate) drawn_as: Lookup<char>,
    pub(crate) bitmap: Lookup<Packed>,
    pub(crate) look_alike: Lookup<char>,
    pub(crate) substitutes: Option<&'static Substitutes>,
    pub(crate) source: Source,
}

type Lookup<T> = fn(&Font, char) -> Option<T>;

/// What a font's lookups read.
#[derive(Clone, Copy)]
pub(crate) enum Source {
    /// Tables that the lookups name themselves, with glyphs for these characters.
    Fixed(Spans),
    Part(&'static Part),
    Combined(&'static [&'static Font]),
    Letters(Letters),
}

impl Source {
    /// The first character from this code point on that has a glyph.
    fn first_from(self, from: u32) -> Option<char> {
        let in_font = |font: &Font| font.source.first_from(from);
        match self {
            Self::Fixed(spans) => spans::first_from(spans, from),
            Self::Part(part) => part.first_from(from),
            Self::Combined(fonts) => fonts.iter().copied().filter_map(in_font).min(),
            Self::Letters(Letters { own, base }) => {
                let own = own.iter().map(|letter| letter.character);
                let own = own.filter(|&character| u32::from(character) >= from);
                own.chain(in_font(base)).min()
            }
        }
    }
}

/// The lookups that only a large font has.
pub(crate) struct Substitutes {
    /// Whether a character's look-alike could be taken for another character.
    pub(crate) is_poor: fn(&Font, char) -> bool,
    pub(crate) compose: fn(&Font, char, char) -> Option<char>,
    pub(crate) half_width: Lookup<HalfWidth>,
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
        Some(Glyph::unpack((self.bitmap)(self, character)?))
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
        (self.drawn_as(character)).filter(|&twin| twin != character && !is_handle(twin))
    }

    /// The nearest plainer character, for when `character` has no glyph or no CGRAM slot is free.
    ///
    /// The result may have a look-alike in turn, and the chain always ends. No look-alike changes
    /// a number, so `³` and `½` have none.
    ///
    /// ```
    /// # use lcd_fonts::FULL;
    /// assert_eq!(FULL.look_alike('ő'), Some('o'));
    /// assert_eq!(FULL.look_alike('—'), Some('-'));
    /// assert_eq!(FULL.look_alike('o'), None);
    /// ```
    #[must_use]
    pub fn look_alike(&self, character: char) -> Option<char> {
        (self.look_alike)(self, character)
    }

    /// The letter that `base` and the combining `mark` make in Unicode's NFC, if the font has it.
    /// Every font but [`FULL`](crate::FULL) takes a letter's two marks in either order.
    ///
    /// ```
    /// # use lcd_fonts::{ALL, FULL};
    /// assert_eq!(FULL.compose('z', '\u{301}'), Some('ź'));
    /// assert_eq!(FULL.compose('q', '\u{301}'), None);
    /// assert_eq!(ALL.compose('ê', '\u{323}'), Some('ệ'));
    /// assert_eq!(ALL.compose('ẹ', '\u{302}'), Some('ệ'));
    /// ```
    #[must_use]
    pub fn compose(&self, base: char, mark: char) -> Option<char> {
        (self.substitutes?.compose)(self, base, mark)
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
        (self.substitutes?.half_width)(self, character)
    }

    /// Every character that has a glyph, in code point order.
    pub fn chars(&self) -> impl Iterator<Item = char> + Clone + use<> {
        let source = self.source;
        successors(source.first_from(0), move |&last| {
            source.first_from(u32::from(last) + 1)
        })
    }

    pub(crate) fn is_poor(&self, character: char) -> bool {
        (self.substitutes).is_some_and(|large| (large.is_poor)(self, character))
    }
}

/// What a reader loses when a character shows as its look-alike, from least to most.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Loss {
    /// The curl of a quote, or the length of a dash.
    Typography,
    /// An accent, or the like. The word can still be read.
    Detail,
    /// It looks like another character.
    Identity,
    /// There is no look-alike.
    Everything,
}

/// These are not API. They are public for charlcd-terminal, which pins this crate's exact version.
#[doc(hidden)]
impl Font {
    /// The character under which the glyph of `character` is stored, if it has one: itself, its
    /// twin, or for an own letter with a high code point a handle that every lookup takes.
    ///
    /// It is below U+5400, in the block U+FF00 or U+1F500, or within U+105400 to U+107DFF.
    #[inline]
    #[must_use]
    pub fn drawn_as(&self, character: char) -> Option<char> {
        (self.drawn_as)(self, character)
    }

    /// Whether [`glyph`](Self::glyph) gives one.
    #[must_use]
    pub fn has_glyph(&self, character: char) -> bool {
        self.drawn_as(character).is_some()
    }

    /// What is lost if `character`, which has a glyph, must show as a look-alike from `rom`: the
    /// loss of the worst step on the way there.
    #[must_use]
    pub fn loss(&self, mut character: char, rom: &Rom) -> Loss {
        if plain_punctuation(character).is_some() {
            return Loss::Typography;
        }
        let mut loss = Loss::Detail;
        while let Some(plainer) = self.look_alike(character) {
            if self.is_poor(character) {
                loss = Loss::Identity;
            }
            if rom.code_in_text(plainer).is_some() {
                return loss;
            }
            character = plainer;
        }
        Loss::Everything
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
