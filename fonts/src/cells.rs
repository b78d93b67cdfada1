//! Text as a row of glyphs, for displays that have no ROM.

use core::str::Chars;

use crate::font::Font;
use crate::unicode::is_zero_width;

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
        let font = self.font;
        let mut base = None;
        loop {
            let mut ahead = self.rest.clone();
            let Some(next) = ahead.next() else { break };
            let takes_a_cell = !is_zero_width(next) || font.half_width(next).is_some();
            base = match (base, takes_a_cell) {
                (Some(_), true) => break,
                (Some(letter), false) => font.compose(letter, next).or(base),
                (None, _) => takes_a_cell.then_some(next),
            };
            self.rest = ahead;
        }
        let (character, mark) = font.half_width(base?).unwrap_or((base?, None));
        self.voicing_mark = mark;
        Some(character)
    }
}
