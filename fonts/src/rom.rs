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

use crate::glyph::Glyph;
use crate::layout::{PICTOGRAPH_OFFSET, rom_key};
use crate::table::{Table, table};

// Each record is a run: its first character's key in two bytes, its length and its first code.
include!(concat!(env!("OUT_DIR"), "/roms.rs"));

/// The Japanese ROM of the HD44780, KS0066 and AIP31066, which most modules have: ASCII without
/// `\` and `~`, half-width katakana, and a few Greek and accented letters.
pub static A00: Rom = Rom::packed("A00", A00_RUNS, A00_SOLID_BLOCK);

/// The European ROM of the HD44780: ASCII, most of Latin-1, Cyrillic capitals and some symbols.
/// It has no full block, and its letters stand one dot lower than those of the other ROMs.
pub static A02: Rom = Rom {
    align: Some(lower),
    ..Rom::packed("A02", A02_RUNS, A02_SOLID_BLOCK)
};

/// The ROM of the KS0073: ASCII without `` ` `` and with much of its punctuation moved, Western
/// and Czech letters, Greek capitals and some symbols.
pub static KS0073: Rom = Rom::packed("KS0073", KS0073_RUNS, KS0073_SOLID_BLOCK);

/// The English-Russian ROM of Winstar's modules and many others: all 66 Russian letters, and ASCII
/// without `\`, `{`, `|`, `}` and `~`. A large ring serves for `°`.
pub static CYRILLIC: Rom = Rom::packed("Cyrillic", CYRILLIC_RUNS, CYRILLIC_SOLID_BLOCK);

/// The ROM of the ST7032-0D and of the ST7036 in EA's DOG-M: ASCII without `\` and `~`, half-width
/// katakana, Western letters, Greek capitals and some symbols. It has no full block.
pub static ST7032: Rom = Rom::packed("ST7032", ST7032_RUNS, ST7032_SOLID_BLOCK);

/// The map of a character ROM, used as `&'static Rom`.
pub struct Rom {
    name: &'static str,
    /// A built-in map is packed, and a user's is described. The other is empty.
    packed: Table<4>,
    described: &'static [Run],
    /// By pointer, so that a program links only the search that its map needs.
    search: fn(&Self, char) -> Option<u8>,
    align: Option<fn(char, Glyph) -> Glyph>,
    solid_block: Option<u8>,
    has_common_ascii: bool,
}

impl Rom {
    const fn packed(name: &'static str, packed: Table<4>, solid_block: Option<u8>) -> Self {
        Self {
            name,
            packed,
            described: &[],
            search: search_packed,
            align: None,
            solid_block,
            has_common_ascii: true,
        }
    }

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
            packed: Table::EMPTY,
            described: runs,
            search: |rom, character| search_described(rom.described, character),
            solid_block: search_described(runs, '█'),
            align: None,
            has_common_ascii: has_common_ascii(runs),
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
        (self.search)(self, character)
    }

    /// The character that `code` shows, never an alias. `None` for CGRAM, for blank codes, and
    /// for shapes that repeat another or have no code point.
    #[must_use]
    pub fn character(&self, code: u8) -> Option<char> {
        let in_run = |first: u32, len: u16, first_code: u8| {
            let offset = code.checked_sub(first_code)?;
            (u16::from(offset) < len).then(|| first + u32::from(offset))
        };
        let mut described = self.described.iter();
        let key = described.find_map(|run| in_run(run.first.into(), run.len, run.code));
        let key = key.or_else(|| {
            self.packed.iter().find_map(|[low, high, len, code]| {
                in_run(u16::from_le_bytes([low, high]).into(), len.into(), code)
            })
        })?;
        char::from_u32(key).or_else(|| char::from_u32(key + PICTOGRAPH_OFFSET))
    }
}

/// These are not API. They are public for charlcd-terminal, which pins this crate's exact version.
#[doc(hidden)]
impl Rom {
    /// Whether all that [`is_common_ascii`] is at its own code.
    #[inline]
    #[must_use]
    pub const fn has_common_ascii(&self) -> bool {
        self.has_common_ascii
    }

    /// The code of `█`, with no search.
    #[inline]
    #[must_use]
    pub fn solid_block(&self) -> Option<u8> {
        self.solid_block.filter(|&code| code >= 0x10)
    }

    /// A font's `glyph` for `character`, moved to the baseline of this ROM's letters.
    #[inline]
    #[must_use]
    pub fn aligned(&self, character: char, glyph: Glyph) -> Glyph {
        self.align.map_or(glyph, |align| align(character, glyph))
    }
}

/// Letters, digits and the punctuation that no built-in ROM moves. It is not API either.
#[doc(hidden)]
#[inline(always)]
#[must_use]
pub const fn is_common_ascii(byte: u8) -> bool {
    if byte < b'@' {
        byte >= b' ' && byte != b'$'
    } else {
        (byte | 0x20).wrapping_sub(b'a') < 26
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

fn search_packed(rom: &Rom, character: char) -> Option<u8> {
    let key = rom_key(character)?;
    for [low, high, len, code] in rom.packed.iter() {
        if let [offset, 0] = key
            .wrapping_sub(u16::from_le_bytes([low, high]))
            .to_le_bytes()
        {
            if offset < len {
                return Some(code.wrapping_add(offset));
            }
        }
    }
    None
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

/// Moves a glyph down a row. Its lowest is lost, which letters can spare: some glass lacks it too.
fn lower(character: char, glyph: Glyph) -> Glyph {
    let [a, b, c, d, e, f, g, _] = glyph.rows();
    match character {
        // Blocks are measured from the cell's edges.
        '▀'..='▟' => glyph,
        // Lines must still reach the top, and meet the ROM's `-`.
        '─'..='╿' => Glyph::from_rows([a, a, b, c, d, e, f, g]),
        _ => Glyph::from_rows([0, a, b, c, d, e, f, g]),
    }
}

impl PartialEq for Rom {
    fn eq(&self, other: &Self) -> bool {
        (self.name, self.described) == (other.name, other.described)
            && self.packed.iter().eq(other.packed.iter())
    }
}

impl Eq for Rom {}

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
