//! The user's own letters, on top of a font.

use super::{Font, Source, Substitutes};
use crate::glyph::{Glyph, Packed};
use crate::storage::layout::{END_OF_LOW, pack};
use crate::storage::table::in_ram;
use crate::unicode::is_zero_width;

/// A terminal's cell has 15 bits for a letter, so one with a high code point goes by a handle: a
/// private-use character that counts the font's own letters from here.
const FIRST_HANDLE: u32 = 0x10_5400;
const HANDLES: u16 = 0x2A00;

pub(crate) const fn is_handle(character: char) -> bool {
    (character as u32).wrapping_sub(FIRST_HANDLE) < HANDLES as u32
}

/// A character and its picture, for [`Font::with_letters`], which has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Letter {
    pub(crate) character: char,
    bitmap: [u8; 5],
    /// ASCII, or 0 for none.
    look_alike: u8,
}

impl Letter {
    /// `character`, drawn as up to eight rows of five dots from the top: `#` is a lit dot and `.`
    /// an unlit one. Some modules do not show the eighth row.
    ///
    /// # Panics
    ///
    /// On a slip in the picture, and as [`from_glyph`](Self::from_glyph) does. In a `static` that
    /// is a compile error:
    ///
    /// ```compile_fail,E0080
    /// # use lcd_fonts::{BASIC, Font, Letter};
    /// // error: each row of a letter's picture must be five dots wide
    /// static FONT: Font = BASIC.with_letters(&[Letter::new('▬', &["######"])]);
    /// ```
    #[must_use]
    #[track_caller]
    pub const fn new(character: char, picture: &[&str]) -> Self {
        assert!(
            picture.len() <= Glyph::HEIGHT,
            "a letter's picture must have at most eight rows"
        );
        let mut rest = picture;
        while let [row, below @ ..] = rest {
            assert!(
                row.len() == Glyph::WIDTH || !row.is_ascii(),
                "each row of a letter's picture must be five dots wide"
            );
            rest = below;
        }
        let glyph = Glyph::from_art(picture);
        let glyph = glyph.expect("a letter's picture must be made of `#` and `.`");
        Self::from_glyph(character, glyph)
    }

    /// `character`, drawn as `glyph`.
    ///
    /// # Panics
    ///
    /// If `character` takes no cell, as a control or a combining mark, or already has a job: U+E000
    /// to U+E007 are the user glyphs, U+F000 to U+F0FF [raw ROM codes](crate::rom::raw), and
    /// U+105400 to U+107DFF are kept for the font itself. In a `static` that is a compile error.
    #[must_use]
    #[track_caller]
    pub const fn from_glyph(character: char, glyph: Glyph) -> Self {
        assert!(
            !matches!(character, ..' ' | '\u{7F}'..='\u{9F}') && !is_zero_width(character),
            "a letter must take a cell, so it cannot be a control or a combining mark"
        );
        assert!(
            !matches!(character, '\u{E000}'..='\u{E007}' | '\u{F000}'..='\u{F0FF}')
                && !is_handle(character),
            "this private-use character is taken: choose one from U+E008 to U+EFFF"
        );
        Self {
            character,
            bitmap: pack(glyph.rows()),
            look_alike: 0,
        }
    }

    /// Names what shows when no CGRAM slot is free. Otherwise that is the look-alike that the font
    /// already has for the character, or `?`.
    ///
    /// # Panics
    ///
    /// Unless `look_alike` is printable ASCII and the letter is not. In a `static` that is a
    /// compile error.
    #[must_use]
    #[track_caller]
    pub const fn with_look_alike(mut self, look_alike: char) -> Self {
        assert!(
            matches!(look_alike, ' '..='~') && !self.character.is_ascii(),
            "a look-alike must be printable ASCII, and its letter must not be"
        );
        self.look_alike = look_alike as u8;
        self
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Letters {
    pub(crate) own: &'static [Letter],
    pub(crate) base: &'static Font,
}

impl Font {
    /// This font with letters of your own, which may be any characters, emoji and CJK among them.
    ///
    /// They replace the font's glyphs for the same characters and for their twins. A character
    /// module still shows from its ROM whatever is there. On AVR each takes 10 bytes of RAM.
    ///
    /// ```
    /// use lcd_fonts::{FULL, Font, Letter};
    ///
    /// static FONT: Font = FULL.with_letters(&[
    ///     Letter::new('日', &["#####", "#...#", "#...#", "#####", "#...#", "#...#", "#####"]),
    ///     Letter::new('🙂', &[".....", ".#.#.", ".....", "#...#", ".###."]).with_look_alike(')'),
    /// ]);
    ///
    /// assert_eq!(FONT.glyph('日').unwrap().rows()[3], 0b11111);
    /// assert_eq!(FONT.look_alike('🙂'), Some(')'));
    /// ```
    ///
    /// # Panics
    ///
    /// If a character comes twice, or there are more than 10,752 in all. In a `static` that is a
    /// compile error.
    #[must_use]
    #[track_caller]
    pub const fn with_letters(&'static self, letters: &'static [Letter]) -> Self {
        assert!(
            self.own_letters() + letters.len() <= HANDLES as usize,
            "a font has room for 10,752 letters of your own"
        );
        assert!(!has_repeats(letters), "two letters have the same character");
        Self {
            drawn_as: |font, character| font.letters()?.drawn_as(character),
            bitmap: |font, character| font.letters()?.bitmap(character),
            look_alike: |font, character| font.letters()?.look_alike(character),
            substitutes: Some(&Substitutes {
                is_poor: |font, character| font.letters().is_some_and(|all| all.is_poor(character)),
                compose: |font, base, mark| font.letters()?.base.compose(base, mark),
                half_width: |font, kana| {
                    let letters = font.letters().filter(|all| all.find(kana).is_none())?;
                    letters.base.half_width(kana)
                },
            }),
            source: Source::Letters(Letters {
                own: letters,
                base: self,
            }),
        }
    }

    const fn own_letters(&self) -> usize {
        match self.source {
            Source::Letters(Letters { own, base }) => own.len() + base.own_letters(),
            _ => 0,
        }
    }

    pub(crate) fn letters(&self) -> Option<&Letters> {
        match &self.source {
            Source::Letters(letters) => Some(letters),
            _ => None,
        }
    }
}

/// Marks each character in a bitmap, since comparing all pairs of a large set would take the
/// compiler too long. Only a character whose bit is already set is searched for.
const fn has_repeats(letters: &[Letter]) -> bool {
    let mut seen = [0u32; 2048];
    let mut index = 0;
    while index < letters.len() {
        let code = letters[index].character as u32;
        let (word, bit) = ((code / 32 % 2048) as usize, 1 << (code % 32));
        let mut earlier = if seen[word] & bit == 0 { 0 } else { index };
        while earlier > 0 {
            earlier -= 1;
            if letters[earlier].character as u32 == code {
                return true;
            }
        }
        seen[word] |= bit;
        index += 1;
    }
    false
}

impl Letters {
    /// The letter that has this character or handle, and its handle.
    #[inline(never)]
    fn find(&self, character: char) -> Option<(u32, &'static Letter)> {
        let mut handle = FIRST_HANDLE + self.base.own_letters() as u32;
        for letter in self.own {
            if letter.character == character || handle == u32::from(character) {
                return Some((handle, letter));
            }
            handle = handle.wrapping_add(1);
        }
        None
    }

    /// Whether `character` has been drawn anew, here or in the base font.
    pub(crate) fn redraws(&self, character: char) -> bool {
        self.find(character).is_some()
            || (self.base.letters()).is_some_and(|below| below.redraws(character))
    }

    fn drawn_as(&self, character: char) -> Option<char> {
        let character = match self.find(character) {
            Some(_) => character,
            None => self.base.drawn_as(character)?,
        };
        match self.find(character) {
            Some((handle, _)) if u32::from(character) >= END_OF_LOW.into() => {
                char::from_u32(handle)
            }
            _ => Some(character),
        }
    }

    fn bitmap(&self, character: char) -> Option<Packed> {
        match self.find(self.drawn_as(character)?) {
            Some((_, letter)) => Some(in_ram(&letter.bitmap)),
            None => (self.base.bitmap)(self.base, character),
        }
    }

    fn look_alike(&self, character: char) -> Option<char> {
        match self.find(character) {
            Some((_, letter)) if letter.look_alike != 0 => Some(letter.look_alike.into()),
            Some((_, letter)) => self.base.look_alike(letter.character),
            None => self.base.look_alike(character),
        }
    }

    /// Someone took the trouble to draw an own letter, so it is not likely to be a mere accent.
    fn is_poor(&self, character: char) -> bool {
        self.find(character).is_some() || self.base.is_poor(character)
    }
}
