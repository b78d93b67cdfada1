//! From ROM codes to bitmaps, and from bitmaps back to characters.

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use lcd_fonts::rom::{self, Rom};
use lcd_fonts::{ALL, FULL, Glyph};

use crate::model::{CharacterSpec, Lettering};

/// What [`lines`](crate::Glass::lines) prints for a cell that shows no character of the font.
pub const UNKNOWN_GLYPH: char = '⍰';

/// Eight dot rows, bit 4 leftmost.
pub(super) type Bitmap = [u8; 8];

/// Stands in for the ROM glyphs that have no code point, so that they cannot pass for blanks.
const UNMAPPED: Bitmap = [0x1F, 0x15, 0x1B, 0x15, 0x1B, 0x15, 0x1F, 0x00];

/// Characters that reach the edges of their cell on any baseline.
const LINES: RangeInclusive<char> = '─'..='╿';
const BLOCKS: RangeInclusive<char> = '▀'..='▟';

pub(super) fn rom_character(rom: &Rom, code: u8) -> Option<char> {
    if rom.code('°') == Some(code) {
        Some('°')
    } else {
        rom.character(code)
    }
}

/// The dot row of a cell in which a capital letter starts.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum CapitalsFrom {
    Top,
    /// As Hitachi draws the A02 ROM. Glass with seven rows would cut its letters off, so no module
    /// pairs the two, and a model that does is given the font's own rows.
    SecondRow,
}

impl CapitalsFrom {
    fn of(spec: &CharacterSpec) -> Self {
        // Asked of the map, so that a user's variant of the A02 stands as low as the A02.
        let is_low = spec.rom.aligned('A', Glyph::FULL) != Glyph::FULL;
        if is_low && spec.dot_rows == 8 {
            Self::SecondRow
        } else {
            Self::Top
        }
    }

    fn bitmap(self, character: char) -> Option<Bitmap> {
        Some(self.place(character, ALL.glyph(character)?))
    }

    fn place(self, character: char, glyph: Glyph) -> Bitmap {
        let mut rows = glyph.rows();
        if self == Self::SecondRow && !BLOCKS.contains(&character) {
            rows.rotate_right(1);
            rows[0] = if LINES.contains(&character) {
                rows[1]
            } else {
                0
            };
        }
        rows
    }
}

pub(super) fn rom_bitmap(spec: &CharacterSpec, code: u8) -> Bitmap {
    let rom = spec.rom;
    match rom
        .character(code)
        .and_then(|character| CapitalsFrom::of(spec).bitmap(character))
    {
        Some(bitmap) => bitmap,
        None if is_blank(rom, code) => [0; 8],
        None => UNMAPPED,
    }
}

/// Whether the data sheet shows no dot at a code that the map leaves out.
fn is_blank(rom: &Rom, code: u8) -> bool {
    match code {
        0xA0 => std::ptr::eq(rom, &rom::A00) || std::ptr::eq(rom, &rom::ST7032),
        0x10..=0x1F | 0x80..=0x9F | 0xFE => std::ptr::eq(rom, &rom::A00),
        _ => false,
    }
}

/// Blanks the rows that the glass does not have.
pub(super) fn cropped(mut bitmap: Bitmap, dot_rows: usize) -> Bitmap {
    bitmap[dot_rows..].fill(0);
    bitmap
}

/// One character for each glyph of the whole font: the commonest of those that share it.
pub(crate) fn without_twins() -> impl Iterator<Item = char> {
    ALL.chars()
        .filter(|&character| ALL.twin(character).is_none())
}

/// The characters of a font, by how they look on each kind of glass.
type Sights = HashMap<(Bitmap, usize, CapitalsFrom), char>;

fn sights(characters: impl Iterator<Item = char>) -> Sights {
    let mut sights = Sights::new();
    for character in characters {
        for (dot_rows, from) in [
            (7, CapitalsFrom::Top),
            (8, CapitalsFrom::Top),
            (8, CapitalsFrom::SecondRow),
        ] {
            if let Some(rows) = from.bitmap(character) {
                let sight = (cropped(rows, dot_rows), dot_rows, from);
                sights.entry(sight).or_insert(character);
            }
        }
    }
    sights
}

/// The lowest code point that looks like `bitmap` on this glass, by the ROM's baseline if any does.
/// The characters of [`FULL`] come first and the user's own last, so that a larger font changes no
/// reading.
pub(super) fn recognise(spec: &CharacterSpec, bitmap: Bitmap, lettering: &Lettering) -> char {
    static FONTS: [LazyLock<Sights>; 2] = [
        LazyLock::new(|| sights(FULL.chars())),
        LazyLock::new(|| sights(without_twins())),
    ];
    let baselines = [CapitalsFrom::of(spec), CapitalsFrom::Top];
    let find = |sights: &Sights| {
        (baselines.into_iter()).find_map(|from| sights.get(&(bitmap, spec.dot_rows, from)).copied())
    };
    let is_own = |&(character, glyph): &(char, Glyph)| {
        let placed = baselines.map(|from| cropped(from.place(character, glyph), spec.dot_rows));
        placed.contains(&bitmap)
    };
    (FONTS.iter().find_map(|sights| find(sights)))
        .or_else(|| Some(lettering.own().find(is_own)?.0))
        .unwrap_or(UNKNOWN_GLYPH)
}
