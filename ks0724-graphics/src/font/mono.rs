//! embedded-graphics' mono fonts, turned into columns.

use core::ops::RangeInclusive;

use embedded_graphics::{image::GetPixel, mono_font::MonoFont, prelude::*};

use super::Font;
use super::table::{count, table_len};
use crate::error::ValueError;

impl<'a> Font<'a> {
    /// Copies some characters of a mono font into `table`, and gives them as a font.
    ///
    /// This goes dot by dot, so do it once: at start-up, or in a build script that saves the table
    /// for [`new`](Self::new) or [`from_reader`](Self::from_reader). The font's character spacing
    /// becomes part of each cell. Underline and strikethrough are not drawn.
    ///
    /// ```
    /// use embedded_graphics::mono_font::ascii::FONT_10X20;
    /// use ks0724_graphics::font::Font;
    ///
    /// const READING: &[core::ops::RangeInclusive<char>] = &['-'..='9', 'C'..='C'];
    /// let mut table = [0; Font::mono_table_len(&FONT_10X20, READING)];
    /// let large = Font::from_mono(&FONT_10X20, READING, &mut table)?;
    /// assert_eq!(large.width_of("21.5C"), 50);
    /// # Ok::<(), ks0724_graphics::ValueError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`ValueError::FontSize`] unless the cell is 1x1 to 32x64 dots, and
    /// [`ValueError::FontLength`] if `table` is shorter than
    /// [`mono_table_len`](Self::mono_table_len).
    pub fn from_mono(
        mono: &MonoFont<'_>,
        characters: &'a [RangeInclusive<char>],
        table: &'a mut [u8],
    ) -> Result<Self, ValueError> {
        let cell = cell(mono);
        let table = table.get_mut(..table_len(cell, characters)?);
        let table = table.ok_or(ValueError::FontLength)?;
        let mut bytes = table.iter_mut();
        for range in characters {
            for offset in 0..count(range) {
                let character = char::from_u32(u32::from(*range.start()) + offset);
                let origin = character.and_then(|character| glyph_origin(mono, character));
                for top in (0..cell.height.div_ceil(8)).map(|strip| 8 * strip) {
                    for (x, byte) in (0..cell.width).zip(&mut bytes) {
                        *byte = origin.map_or(0, |origin| column(mono, origin, x, top));
                    }
                }
            }
        }
        Self::new(table, cell, characters)
    }

    /// The bytes that [`from_mono`](Self::from_mono) needs for these characters, or 0 for a font
    /// that it refuses.
    #[must_use]
    pub const fn mono_table_len(mono: &MonoFont<'_>, characters: &[RangeInclusive<char>]) -> usize {
        match table_len(cell(mono), characters) {
            Ok(len) => len,
            Err(_) => 0,
        }
    }
}

const fn cell(mono: &MonoFont<'_>) -> Size {
    let Size { width, height } = mono.character_size;
    Size::new(width.saturating_add(mono.character_spacing), height)
}

/// Where a glyph lies in the font's image, if all of it does.
fn glyph_origin(mono: &MonoFont<'_>, character: char) -> Option<(u32, u32)> {
    let (glyph, image) = (mono.character_size, mono.image.size());
    let index = u32::try_from(mono.glyph_mapping.index(character)).ok()?;
    let per_row = image.width.checked_div(glyph.width)?;
    let top = index.checked_div(per_row)?.checked_mul(glyph.height)?;
    let left = index.checked_rem(per_row)? * glyph.width;
    (top.checked_add(glyph.height)? <= image.height).then_some((left, top))
}

/// Eight dots of a glyph, from its row `top` down.
fn column(mono: &MonoFont<'_>, origin: (u32, u32), x: u32, top: u32) -> u8 {
    let Size { width, height } = mono.character_size;
    let is_lit = |y: u32| {
        let dot = Point::new((origin.0 + x) as i32, (origin.1 + y) as i32);
        x < width && mono.image.pixel(dot).is_some_and(|color| color.is_on())
    };
    (top..height.min(top + 8)).rfold(0, |dots, y| dots << 1 | u8::from(is_lit(y)))
}
