//! From ROM codes to bitmaps, and from bitmaps back to characters.

use std::collections::HashMap;
use std::sync::LazyLock;

use lcd_fonts::FULL;
use lcd_fonts::rom::{self, Rom};

/// What [`lines`](crate::Glass::lines) prints for a cell that shows no character of the font.
pub const UNKNOWN_GLYPH: char = '⍰';

/// Eight dot rows, bit 4 leftmost.
pub(super) type Bitmap = [u8; 8];

/// Stands in for the ROM glyphs that have no code point, so that they cannot pass for blanks.
const UNMAPPED: Bitmap = [0x1F, 0x15, 0x1B, 0x15, 0x1B, 0x15, 0x1F, 0x00];

pub(super) fn rom_character(rom: &Rom, code: u8) -> Option<char> {
    if rom.code('°') == Some(code) {
        Some('°')
    } else {
        rom.character(code)
    }
}

pub(super) fn rom_bitmap(rom: &Rom, code: u8) -> Bitmap {
    match rom
        .character(code)
        .and_then(|character| FULL.glyph(character))
    {
        Some(glyph) => glyph.rows(),
        None if std::ptr::eq(rom, &rom::A00)
            && matches!(code, 0x10..=0x1F | 0x80..=0xA0 | 0xFE) =>
        {
            [0; 8]
        }
        None => UNMAPPED,
    }
}

/// Blanks the rows that the glass does not have.
pub(super) fn cropped(mut bitmap: Bitmap, dot_rows: usize) -> Bitmap {
    bitmap[dot_rows..].fill(0);
    bitmap
}

/// The lowest code point whose top `dot_rows` rows look like `bitmap`.
pub(super) fn recognise(bitmap: Bitmap, dot_rows: usize) -> char {
    static CHARACTERS: LazyLock<HashMap<(Bitmap, usize), char>> = LazyLock::new(|| {
        let mut characters = HashMap::new();
        for character in FULL.chars() {
            let Some(glyph) = FULL.glyph(character) else {
                continue;
            };
            for dot_rows in [7, 8] {
                characters
                    .entry((cropped(glyph.rows(), dot_rows), dot_rows))
                    .or_insert(character);
            }
        }
        characters
    });
    CHARACTERS
        .get(&(bitmap, dot_rows))
        .copied()
        .unwrap_or(UNKNOWN_GLYPH)
}
