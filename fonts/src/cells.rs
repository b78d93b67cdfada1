//! Text as a row of glyphs, for displays that have no ROM.

use core::iter::Peekable;
use core::str::Chars;

use crate::full::FULL;
use crate::zero_width::is_zero_width;

/// The character of each cell that a text takes: accents composed, katakana in half width.
pub(crate) struct Cells<'a> {
    chars: Peekable<Chars<'a>>,
    voicing_mark: Option<char>,
}

impl<'a> Cells<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        Self {
            chars: text.chars().peekable(),
            voicing_mark: None,
        }
    }
}

impl Iterator for Cells<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        if let Some(mark) = self.voicing_mark.take() {
            return Some(mark);
        }
        let mut character = self.chars.find(|&c| takes_a_cell(c))?;
        while let Some(mark) = self.chars.next_if(|&c| !takes_a_cell(c)) {
            character = FULL.compose(character, mark).unwrap_or(character);
        }
        (character, self.voicing_mark) = FULL.half_width(character).unwrap_or((character, None));
        Some(character)
    }
}

fn takes_a_cell(character: char) -> bool {
    !is_zero_width(character) || FULL.half_width(character).is_some()
}
