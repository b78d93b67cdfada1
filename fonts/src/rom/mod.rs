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

mod runs;
mod variant;

use core::fmt;

pub use self::runs::Run;
use self::variant::Variant;
use crate::glyph::Glyph;
use crate::storage::layout::{FIRST_ROM_CODE, PICTOGRAPH_OFFSET, RAW_CODES, key_page};
use crate::storage::table::{Table, table};

// Each record is a run: its first character's key in two bytes, its length and its first code.
// The last is the run of the raw codes, which so cost a program no code.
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

/// Printable ASCII at its own codes, and nothing else: a start for a [`variant`](Rom::variant).
pub static ASCII: Rom = Rom::packed("ASCII", ASCII_RUNS, ASCII_SOLID_BLOCK);

/// The character that shows the ROM's `code`, whatever its map says: U+F010 to U+F0FF.
///
/// Write it like any other, on a character terminal, in a field or with the direct driver. The
/// codes below `0x10` are CGRAM, so theirs show `?`. A graphic module has no ROM, and shows U+FFFD.
///
/// ```
/// use lcd_fonts::rom;
///
/// assert_eq!(format!("21{}C", rom::raw(0xDF)), "21\u{F0DF}C");
/// ```
#[must_use]
pub const fn raw(code: u8) -> char {
    match char::from_u32(RAW_CODES as u32 + code as u32) {
        Some(character) => character,
        None => char::REPLACEMENT_CHARACTER,
    }
}

/// The inverse of [`raw`].
fn raw_code(character: char) -> Option<u8> {
    let code = u8::try_from(u32::from(character).wrapping_sub(RAW_CODES.into())).ok()?;
    (code >= FIRST_ROM_CODE).then_some(code)
}

/// The map of a character ROM, used as `&'static Rom`.
///
/// ```
/// use lcd_fonts::{Rom, rom};
///
/// let has_euro = |rom: &Rom| rom.code('€').is_some();
/// assert!(!has_euro(&rom::A00));
/// assert_eq!(rom::A00.character(0xF4), Some('Ω'));
/// ```
pub struct Rom {
    name: &'static str,
    map: Map,
    /// By pointer, so that a program links only the search that its map needs.
    search: fn(&Self, u8, u8, u8) -> Option<u8>,
    align: Option<fn(char, Glyph) -> Glyph>,
    solid_block: Option<u8>,
    has_common_ascii: bool,
}

#[derive(Clone, Copy)]
enum Map {
    Packed(Table<4>),
    Runs(&'static [Run]),
    Variant(Variant),
}

impl Rom {
    const fn packed(name: &'static str, packed: Table<4>, solid_block: Option<u8>) -> Self {
        Self {
            name,
            map: Map::Packed(packed),
            search: search_packed,
            align: None,
            solid_block,
            has_common_ascii: true,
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
        // A user's own map may have such a character, as icon fonts do.
        let is_only_raw =
            |code| raw_code(character) == Some(code) && self.character(code) != Some(character);
        self.code_in_text(character)
            .filter(|&code| !is_only_raw(code))
    }

    /// The character that `code` shows, never an alias. `None` for CGRAM, for blank codes, and
    /// for shapes that repeat another or have no code point.
    #[must_use]
    pub fn character(&self, code: u8) -> Option<char> {
        match self.map {
            Map::Packed(runs) => packed_character(runs, code),
            Map::Runs(runs) => runs.iter().find_map(|run| run.character(code)),
            Map::Variant(variant) => variant.character(code),
        }
    }
}

/// These are not API. They are public for charlcd-terminal, which pins this crate's exact version.
#[doc(hidden)]
impl Rom {
    /// As [`code`](Self::code), but it takes a [`raw`] code too.
    #[inline]
    #[must_use]
    pub fn code_in_text(&self, character: char) -> Option<u8> {
        let [low, page, plane, _] = u32::from(character).to_le_bytes();
        self.code_at(low, page, plane)
    }

    /// The same by the bytes of a code point, which spares an 8-bit CPU making a `char`.
    #[inline]
    #[must_use]
    pub fn code_at(&self, low: u8, page: u8, plane: u8) -> Option<u8> {
        (self.search)(self, low, page, plane)
    }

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
        self.solid_block.filter(|&code| code >= FIRST_ROM_CODE)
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

#[inline(always)]
fn char_at(low: u8, page: u8, plane: u8) -> Option<char> {
    char::from_u32(u32::from_le_bytes([low, page, plane, 0]))
}

fn search_packed(rom: &Rom, low: u8, page: u8, plane: u8) -> Option<u8> {
    let Map::Packed(runs) = rom.map else {
        return None;
    };
    let page = key_page(page, plane)?;
    // No run goes past the end of a page of 256 keys.
    for run in runs.records() {
        let (first_low, first_page, len, code) = (run[0], run[1], run[2], run[3]);
        let offset = low.wrapping_sub(first_low);
        if page == first_page && offset < len {
            return Some(code.wrapping_add(offset));
        }
    }
    None
}

fn packed_character(runs: Table<4>, code: u8) -> Option<char> {
    let key = runs.iter().find_map(|[low, high, len, first_code]| {
        let offset = code
            .checked_sub(first_code)
            .filter(|&offset| offset < len)?;
        Some(u32::from(u16::from_le_bytes([low, high])) + u32::from(offset))
    })?;
    let character = char::from_u32(key).or_else(|| char::from_u32(key + PICTOGRAPH_OFFSET));
    character.filter(|&character| raw_code(character).is_none())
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
        self.name == other.name
            && match (self.map, other.map) {
                (Map::Packed(ours), Map::Packed(theirs)) => ours.iter().eq(theirs.iter()),
                (Map::Runs(ours), Map::Runs(theirs)) => ours == theirs,
                (Map::Variant(ours), Map::Variant(theirs)) => ours == theirs,
                _ => false,
            }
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
