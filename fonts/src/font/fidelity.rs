//! How faithfully a font shows a text.

use core::char::REPLACEMENT_CHARACTER;
use core::iter::{from_fn, successors};

use super::Font;
use crate::rom::Rom;
use crate::unicode::is_zero_width;

/// How a character shows, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Fidelity {
    /// As itself, or as a character of the same shape.
    Exact,
    /// As this plainer character.
    LookAlike(char),
    /// As `?` or U+FFFD.
    Missing,
}

impl Font {
    /// How `character` shows in this font, on a character module with `rom` or else on a graphic
    /// one. That is at best: a character module may run out of CGRAM slots.
    ///
    /// It is asked of a cell's character, so compose it first, or use [`inexact`](Self::inexact).
    ///
    /// ```
    /// use lcd_fonts::{ALL, BASIC, FULL, Fidelity, rom};
    ///
    /// assert_eq!(ALL.fidelity('ș', None), Fidelity::Exact);
    /// assert_eq!(FULL.fidelity('ș', None), Fidelity::LookAlike('ş'));
    /// assert_eq!(BASIC.fidelity('Ж', Some(&rom::A00)), Fidelity::Missing);
    /// assert_eq!(BASIC.fidelity('Ж', Some(&rom::CYRILLIC)), Fidelity::Exact);
    /// ```
    #[must_use]
    pub fn fidelity(&self, character: char, rom: Option<&Rom>) -> Fidelity {
        let shows = |character: char| match rom {
            Some(rom) if rom.code_in_text(character).is_some() => true,
            None if matches!(character, ' '..='~') => true,
            _ => self.has_glyph(character),
        };
        match self.half_width(character) {
            // These have no half-width form, and take that of a letter that sounds alike.
            Some((kana, _)) if "ヮヰヱヵヶヸヹ".contains(character) => {
                Fidelity::LookAlike(kana)
            }
            Some((kana, _)) => self.fidelity(kana, rom),
            // It stands for a character that was lost before it got here.
            None if character == REPLACEMENT_CHARACTER => Fidelity::Missing,
            None if shows(character) => Fidelity::Exact,
            None => successors(self.look_alike(character), |&plain| self.look_alike(plain))
                .find(|&plain| shows(plain))
                .map_or(Fidelity::Missing, Fidelity::LookAlike),
        }
    }

    /// The pieces of `text` that do not show exactly: each a character with the combining marks
    /// that follow it. A letter that loses a mark counts as a look-alike. Controls are passed over.
    ///
    /// ```
    /// use lcd_fonts::{ALL, Fidelity};
    ///
    /// assert!(ALL.inexact("Vie\u{323}\u{302}t q\u{301} 漢\n", None).eq([
    ///     ("q\u{301}", Fidelity::LookAlike('q')),
    ///     ("漢", Fidelity::Missing),
    /// ]));
    /// ```
    pub fn inexact<'a>(
        &'a self,
        mut text: &'a str,
        rom: Option<&'a Rom>,
    ) -> impl Iterator<Item = (&'a str, Fidelity)> + Clone + use<'a> {
        let joins = move |next: char| is_zero_width(next) && self.half_width(next).is_none();
        let pieces = from_fn(move || {
            let mut rest = text.chars();
            let first = rest.next()?;
            let marks = if first.is_control() {
                ""
            } else {
                rest.as_str()
            };
            let marks = marks.split(|next| !joins(next)).next().unwrap_or_default();
            let (piece, later) = text.split_at_checked(first.len_utf8() + marks.len())?;
            text = later;
            let fidelity = match first {
                _ if first.is_control() => Fidelity::Exact,
                _ if joins(first) && piece.contains(is_accent) => Fidelity::Missing,
                _ if joins(first) => Fidelity::Exact,
                _ => self.fidelity_with_marks(first, marks, rom),
            };
            Some((piece, fidelity))
        });
        pieces.filter(|&(_, fidelity)| fidelity != Fidelity::Exact)
    }

    fn fidelity_with_marks(&self, mut letter: char, marks: &str, rom: Option<&Rom>) -> Fidelity {
        let mut has_lost_one = false;
        for mark in marks.chars().filter(|&mark| is_accent(mark)) {
            match self.compose(letter, mark) {
                Some(accented) => letter = accented,
                None => has_lost_one = true,
            }
        }
        match self.fidelity(letter, rom) {
            Fidelity::Exact if has_lost_one => Fidelity::LookAlike(letter),
            fidelity => fidelity,
        }
    }
}

/// Whether a character that takes no cell would have been seen, unlike a joiner or a selector.
fn is_accent(mark: char) -> bool {
    matches!(mark, '\u{300}'..='\u{36F}' | '\u{1AB0}'..='\u{1DFF}' | '\u{20D0}'..='\u{309A}' | '\u{FE20}'..='\u{FE2F}')
}
