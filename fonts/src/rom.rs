//! Which character each code of a controller's character ROM shows.
//!
//! A map is linked only into programs that name it.
//!
//! ```
//! use lcd_fonts::rom::{A00, KS0073};
//!
//! assert_eq!(A00.code('°'), Some(0xDF));
//! assert_eq!(A00.code('\\'), None);
//! assert_eq!(A00.character(0x5C), Some('¥'));
//! assert_eq!(KS0073.code('$'), Some(0xA2));
//! ```

use core::fmt;
use core::ops::RangeInclusive;

/// The Japanese ROM of the HD44780, KS0066 and AIP31066, which most modules have: ASCII without
/// `\` and `~`, half-width katakana, and a few Greek and accented letters.
pub static A00: Rom = include!(concat!(env!("OUT_DIR"), "/A00.rs"));

/// The European ROM of the HD44780: ASCII, most of Latin-1, Cyrillic capitals and some symbols.
/// It has no full block.
pub static A02: Rom = include!(concat!(env!("OUT_DIR"), "/A02.rs"));

/// The ROM of the KS0073: ASCII without `` ` `` and with much of its punctuation moved, Western
/// and Czech letters, Greek capitals and some symbols.
pub static KS0073: Rom = include!(concat!(env!("OUT_DIR"), "/KS0073.rs"));

/// The map of a character ROM, used as `&'static Rom`.
#[derive(PartialEq, Eq)]
pub struct Rom {
    name: &'static str,
    /// Searched first, in order. The built-in maps start with ASCII.
    runs: &'static [Run],
    /// The scattered characters of a built-in map, sorted.
    singles: &'static [Single],
}

impl Rom {
    /// Describes another ROM.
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
            runs,
            singles: &[],
        }
    }

    /// The ROM's name, such as `"A00"`.
    #[must_use]
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The code that shows `character`, or a shape that serves for it: on [`A00`], `°` gives the
    /// code of the katakana mark `ﾟ`.
    #[must_use]
    pub fn code(&self, character: char) -> Option<u8> {
        let wanted = u32::from(character);
        for run in self.runs {
            let offset = wanted.wrapping_sub(run.first.into());
            if offset < run.len.into() {
                return Some(run.code.wrapping_add(offset as u8));
            }
        }
        // `binary_search` would do, at a cost in flash that every program would pay.
        let (mut low, mut high) = (0, self.singles.len());
        while low < high {
            let middle = (low + high) / 2;
            let single = self.singles.get(middle)?;
            if single.code_point() == wanted {
                return Some(single.1);
            } else if single.code_point() < wanted {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        None
    }

    /// The character that `code` shows, never an alias. `None` for CGRAM, for blank codes, and
    /// for shapes that repeat another or have no code point.
    #[must_use]
    pub fn character(&self, code: u8) -> Option<char> {
        let in_run = self.runs.iter().find_map(|run| {
            let offset = code.checked_sub(run.code)?;
            (u16::from(offset) < run.len).then(|| u32::from(run.first) + u32::from(offset))
        });
        let code_point = in_run.or_else(|| {
            let mut singles = self.singles.iter();
            let single = singles.find(|single| single.1 == code && !single.is_alias());
            single.map(Single::code_point)
        });
        char::from_u32(code_point?)
    }
}

impl fmt::Debug for Rom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Rom").field(&self.name).finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Rom {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Rom({=str})", self.name);
    }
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
}

/// A code point shifted left over an alias flag, in bytes to avoid padding, and its code.
#[derive(PartialEq, Eq)]
struct Single([u8; 2], u8);

impl Single {
    fn code_point(&self) -> u32 {
        u32::from(u16::from_le_bytes(self.0) >> 1)
    }

    fn is_alias(&self) -> bool {
        self.0[0] & 1 == 1
    }
}
