//! A ROM that the user describes by ranges of characters.

use core::ops::RangeInclusive;

use super::{Map, Rom, char_at, is_common_ascii, raw_code};

impl Rom {
    /// Describes another ROM by ranges of characters. [`variant`](Self::variant) takes text instead.
    ///
    /// The first run that matches wins, in both directions. So put ASCII first, for speed, and
    /// put an alias after the character that the code really shows. Leave out the codes below
    /// `0x10`, which show CGRAM.
    ///
    /// ```
    /// use lcd_fonts::rom::{Rom, Run};
    ///
    /// static CYRILLIC: Rom = Rom::new(
    ///     "Cyrillic",
    ///     &[
    ///         Run::new(0x20, ' '..='z'),
    ///         Run::new(0xC0, 'А'..='я'),
    ///         Run::single(0xB0, '°'),
    ///         Run::single(0xB0, 'º'),
    ///     ],
    /// );
    ///
    /// assert_eq!(CYRILLIC.code('Б'), Some(0xC1));
    /// assert_eq!(CYRILLIC.code('º'), Some(0xB0));
    /// assert_eq!(CYRILLIC.character(0xB0), Some('°'));
    /// ```
    #[must_use]
    pub const fn new(name: &'static str, runs: &'static [Run]) -> Self {
        Self {
            name,
            map: Map::Runs(runs),
            search: |rom, low, page, plane| match (rom.map, char_at(low, page, plane)?) {
                (Map::Runs(runs), character) => {
                    search_described(runs, character).or(raw_code(character))
                }
                _ => None,
            },
            solid_block: search_described(runs, '█'),
            align: None,
            has_common_ascii: has_common_ascii(runs),
        }
    }
}

const fn has_common_ascii(runs: &[Run]) -> bool {
    let mut byte = 0;
    while byte < 0x80 {
        let is_in_place =
            matches!(search_described(runs, byte as char), Some(code) if code == byte);
        if is_common_ascii(byte) && !is_in_place {
            return false;
        }
        byte += 1;
    }
    true
}

const fn search_described(mut runs: &[Run], character: char) -> Option<u8> {
    while let [run, rest @ ..] = runs {
        let offset = (character as u32).wrapping_sub(run.first as u32);
        if offset < run.len as u32 {
            return Some(run.code.wrapping_add(offset as u8));
        }
        runs = rest;
    }
    None
}

/// Consecutive characters at consecutive codes: a piece of a ROM's description for [`Rom::new`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Run {
    first: char,
    len: u16,
    code: u8,
}

impl Run {
    /// `characters`, the first of them at `code`. Any that would lie past `0xFF` have no code.
    #[must_use]
    pub const fn new(code: u8, characters: RangeInclusive<char>) -> Self {
        let first = *characters.start();
        let wanted = (*characters.end() as u32 + 1).saturating_sub(first as u32);
        let room = 0x100 - code as u32;
        let len = if wanted < room { wanted } else { room } as u16;
        Self { first, len, code }
    }

    /// One character at `code`.
    #[must_use]
    pub const fn single(code: u8, character: char) -> Self {
        Self::new(code, character..=character)
    }

    /// The character that this run has at `code`.
    pub(super) fn character(self, code: u8) -> Option<char> {
        let offset = code
            .checked_sub(self.code)
            .filter(|&n| u16::from(n) < self.len)?;
        char::from_u32(u32::from(self.first) + u32::from(offset))
    }
}
