//! Text as one character for each cell.

use core::str::Chars;

use crate::font::Font;
use crate::unicode::takes_no_cell;

/// What a code point does to a line of cells. It is the one rule for that, in every crate.
///
/// Not API. It is public for lcd-ui, which pins this crate's exact version.
#[doc(hidden)]
#[derive(Debug)]
pub enum Shaped {
    /// It takes no room.
    Nothing,
    /// It is an accent, and the previous cell becomes this character.
    Accented(char),
    /// It takes a cell, or two for a voiced katakana.
    Cells(char, Option<char>),
}

impl Shaped {
    /// Shapes `character`, which follows the cell that shows `previous`.
    #[inline]
    #[must_use]
    pub fn of(font: Option<&Font>, previous: Option<char>, character: char) -> Self {
        let [low, page, plane, _] = u32::from(character).to_le_bytes();
        if character.is_ascii() {
            Self::Cells(character, None)
        } else if let Some((kana, mark)) = font.and_then(|font| font.half_width(character)) {
            Self::Cells(kana, mark)
        } else if takes_no_cell(low, page, plane) {
            previous
                .and_then(|base| font?.compose(base, character))
                .map_or(Self::Nothing, Self::Accented)
        } else {
            Self::Cells(character, None)
        }
    }
}

impl Font {
    /// The character of each cell that `text` takes. What has no width is left out, and, as far as
    /// the font can, accents join their letter and katakana is narrowed.
    ///
    /// ```
    /// # use lcd_fonts::{BASIC, FULL};
    /// assert!(FULL.cells("z\u{301}ガ").eq(['ź', 'ｶ', 'ﾞ']));
    /// assert!(BASIC.cells("z\u{301}ガ").eq(['z', 'ガ']));
    /// ```
    #[inline]
    pub fn cells<'a>(&'a self, text: &'a str) -> impl Iterator<Item = char> + Clone + use<'a> {
        Cells {
            font: self,
            rest: text.chars(),
            voicing_mark: None,
        }
    }
}

#[derive(Clone)]
struct Cells<'a> {
    font: &'a Font,
    rest: Chars<'a>,
    voicing_mark: Option<char>,
}

impl Iterator for Cells<'_> {
    type Item = char;

    #[inline(always)]
    fn next(&mut self) -> Option<char> {
        let text = self.rest.as_str();
        match (self.voicing_mark, text.as_bytes()) {
            (None, []) => None,
            // ASCII that no accent follows is most of any text.
            (None, &[byte @ ..0x80] | &[byte @ ..0x80, ..0x80, ..]) => {
                self.rest = text.get(1..)?.chars();
                Some(byte.into())
            }
            _ => self.shape(),
        }
    }
}

impl Cells<'_> {
    #[inline(never)]
    fn shape(&mut self) -> Option<char> {
        if self.voicing_mark.is_some() {
            return self.voicing_mark.take();
        }
        let mut cell = None;
        while self.voicing_mark.is_none() {
            let mut ahead = self.rest.clone();
            let Some(next) = ahead.next() else { break };
            match Shaped::of(Some(self.font), cell, next) {
                Shaped::Nothing => {}
                Shaped::Accented(letter) => cell = Some(letter),
                Shaped::Cells(..) if cell.is_some() => break,
                Shaped::Cells(first, mark) => (cell, self.voicing_mark) = (Some(first), mark),
            }
            self.rest = ahead;
        }
        cell
    }
}
