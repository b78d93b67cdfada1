//! A ROM that the user describes by how it differs from another.

use core::char::REPLACEMENT_CHARACTER;

use super::{Map, Rom, char_at, is_common_ascii, raw_code};
use crate::storage::layout::FIRST_ROM_CODE;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Variant {
    base: &'static Rom,
    rows: &'static [(u8, &'static str)],
}

impl Rom {
    /// Describes a ROM that differs from this one. Each row gives a code and the characters from
    /// that code on, as the data sheet's chart shows them. Start from [`ASCII`](super::ASCII) if no
    /// other map is near.
    ///
    /// Write U+FFFD for a code that is blank or shows no character. A second row for a code names
    /// another character for which it serves.
    ///
    /// ```
    /// use lcd_fonts::rom::{self, Rom};
    ///
    /// static MINE: Rom = rom::A00.variant(
    ///     "Mine",
    ///     &[(0x5C, "\\"), (0x80, "ÇüéâäàåÆ"), (0xF4, "\u{FFFD}")],
    /// );
    ///
    /// assert_eq!(MINE.code('é'), Some(0x82));
    /// assert_eq!(MINE.code('ｱ'), Some(0xB1));
    /// assert_eq!([MINE.code('¥'), MINE.code('Ω')], [None, None]);
    /// ```
    ///
    /// # Panics
    ///
    /// If a row starts below `0x10`, where CGRAM is, or runs past `0xFF`. In a `static` that is a
    /// compile error.
    #[must_use]
    #[track_caller]
    pub const fn variant(
        &'static self,
        name: &'static str,
        rows: &'static [(u8, &'static str)],
    ) -> Self {
        let mut rom = Self {
            name,
            map: Map::Variant(Variant { base: self, rows }),
            search: |rom, low, page, plane| match (rom.map, char_at(low, page, plane)?) {
                (Map::Variant(variant), character) => {
                    variant.code(character).or(raw_code(character))
                }
                _ => None,
            },
            ..*self
        };
        // Backwards, since the first row wins.
        let mut rest = rows;
        while let [earlier @ .., (code, text)] = rest {
            assert!(*code >= FIRST_ROM_CODE, "the codes below 0x10 are CGRAM");
            rom.note_row(*code as usize, text.as_bytes());
            rest = earlier;
        }
        rom
    }

    /// Keeps the answers that need no search true of one more row.
    #[track_caller]
    const fn note_row(&mut self, mut code: usize, mut text: &[u8]) {
        while let [first, rest @ ..] = text {
            // Only the first byte of each character's UTF-8 counts.
            if *first & 0xC0 != 0x80 {
                assert!(code <= 0xFF, "a row of the ROM runs past the code 0xFF");
                let is_block = matches!(text, [0xE2, 0x96, 0x88, ..]);
                self.solid_block = match self.solid_block {
                    _ if is_block => Some(code as u8),
                    Some(block) if block as usize == code => None,
                    block => block,
                };
                let is_common = is_common_ascii(*first) || is_common_ascii(code as u8);
                self.has_common_ascii &= !is_common || *first as usize == code;
                code += 1;
            }
            text = rest;
        }
    }
}

impl Variant {
    /// The first code and character of the rows that `is_it` takes.
    fn find(self, is_it: impl Fn(u8, char) -> bool) -> Option<(u8, char)> {
        self.rows.iter().find_map(|&(first, text)| {
            let mut row = (first..=u8::MAX).zip(text.chars());
            row.find(|&(code, character)| is_it(code, character))
        })
    }

    fn code(self, wanted: char) -> Option<u8> {
        match self.find(|_, character| character == wanted) {
            Some((code, _)) => (wanted != REPLACEMENT_CHARACTER).then_some(code),
            None => (self.base.code_in_text(wanted))
                .filter(|&old| self.find(|code, _| code == old).is_none()),
        }
    }

    pub(super) fn character(self, wanted: u8) -> Option<char> {
        match self.find(|code, _| code == wanted) {
            Some((_, character)) => (character != REPLACEMENT_CHARACTER).then_some(character),
            None => self.base.character(wanted),
        }
    }
}
