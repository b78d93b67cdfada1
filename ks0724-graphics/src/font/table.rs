//! Fonts whose glyphs the application supplies.

use core::ops::RangeInclusive;

use embedded_graphics_core::geometry::Size;

use super::{Font, MAX_HEIGHT, MAX_WIDTH};
use crate::error::ValueError;

#[derive(Clone, Copy)]
pub(super) struct Table<'a> {
    characters: &'a [RangeInclusive<char>],
    source: Source<'a>,
    /// The strips of eight rows in a glyph.
    strips: u8,
    /// The first range, if bytes can describe it, which spares most text the search.
    first: u8,
    leading: u8,
}

#[derive(Clone, Copy)]
enum Source<'a> {
    Memory(&'a [u8]),
    Reader(fn(usize, &mut [u8])),
}

impl<'a> Font<'a> {
    /// A font from a table with a glyph for each of `characters`, in that order. Each glyph is
    /// laid out as a [`Bitmap`](crate::Bitmap) of the size `cell`.
    ///
    /// A space that the font lacks is blank, and a typographer's quote or dash shows the plain
    /// one. Any other character that it lacks shows its `?`, or a solid cell if it has none.
    ///
    /// ```
    /// use embedded_graphics::prelude::*;
    /// use ks0724_graphics::font::Font;
    ///
    /// let table = [0x1F, 0x11, 0x1F, 0x00, 0x00, 0x1F, 0x00, 0x00];
    /// let binary = Font::new(&table, Size::new(4, 5), &['0'..='1'])?;
    /// assert_eq!(binary.width_of("0110"), 16);
    /// # Ok::<(), ks0724_graphics::ValueError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`ValueError::FontSize`] unless the cell is 1x1 to 32x64 dots, and
    /// [`ValueError::FontLength`] unless the table holds exactly those glyphs.
    pub const fn new(
        table: &'a [u8],
        cell: Size,
        characters: &'a [RangeInclusive<char>],
    ) -> Result<Self, ValueError> {
        Self::from_source(Source::Memory(table), cell, characters)
    }

    /// As [`new`](Self::new), for a table that a reference cannot reach, such as one in AVR's
    /// flash. `read(offset, bytes)` fills `bytes` from that offset in the table.
    ///
    /// # Errors
    ///
    /// [`ValueError::FontSize`] unless the cell is 1x1 to 32x64 dots, and
    /// [`ValueError::FontLength`] if an offset would not fit a `usize`.
    pub const fn from_reader(
        read: fn(usize, &mut [u8]),
        cell: Size,
        characters: &'a [RangeInclusive<char>],
    ) -> Result<Self, ValueError> {
        Self::from_source(Source::Reader(read), cell, characters)
    }

    const fn from_source(
        source: Source<'a>,
        cell: Size,
        characters: &'a [RangeInclusive<char>],
    ) -> Result<Self, ValueError> {
        let len = match table_len(cell, characters) {
            Ok(len) => len,
            Err(fault) => return Err(fault),
        };
        if matches!(source, Source::Memory(table) if table.len() != len) {
            return Err(ValueError::FontLength);
        }
        let (first, leading) = match characters {
            [range, ..] if (*range.end() as u32) < 0xFF => {
                (*range.start() as u8, count(range) as u8)
            }
            _ => (0, 0),
        };
        Ok(Self {
            width: cell.width as u8,
            height: cell.height as u8,
            reader: |font, character, strip, columns| font.table.read(character, strip, columns),
            table: Table {
                characters,
                source,
                strips: cell.height.div_ceil(8) as u8,
                first,
                leading,
            },
            shaping: &lcd_fonts::BASIC,
        })
    }
}

#[cfg(feature = "terminal")]
impl Font<'_> {
    /// A font with this one's cells, in which every character is `columns` at the top left.
    pub(crate) fn of_one_shape<'c>(&self, columns: &'c [u8]) -> Font<'c> {
        Font {
            width: self.width,
            height: self.height,
            reader: |font, _, strip, columns| {
                columns.fill(0);
                if let (Source::Memory(shape), 0) = (font.table.source, strip) {
                    columns
                        .iter_mut()
                        .zip(shape)
                        .for_each(|(to, from)| *to = *from);
                }
            },
            table: Table {
                source: Source::Memory(columns),
                ..Table::NONE
            },
            shaping: self.shaping,
        }
    }
}

pub(super) const fn table_len(
    cell: Size,
    mut characters: &[RangeInclusive<char>],
) -> Result<usize, ValueError> {
    let Size { width, height } = cell;
    if width == 0 || width > MAX_WIDTH as u32 || height == 0 || height > MAX_HEIGHT as u32 {
        return Err(ValueError::FontSize);
    }
    let mut len = 0_u32;
    while let [range, rest @ ..] = characters {
        len = len.saturating_add(count(range) * width * height.div_ceil(8));
        characters = rest;
    }
    if len == u32::MAX || len as usize as u32 != len {
        return Err(ValueError::FontLength);
    }
    Ok(len as usize)
}

/// The code points in a range. Surrogates count, so that a glyph is found by subtraction.
pub(super) const fn count(range: &RangeInclusive<char>) -> u32 {
    (*range.end() as u32 + 1).saturating_sub(*range.start() as u32)
}

impl Table<'_> {
    pub(super) const NONE: Self = Self {
        characters: &[],
        source: Source::Memory(&[]),
        strips: 0,
        first: 0,
        leading: 0,
    };

    #[inline(always)]
    fn read(&self, character: char, strip: u8, columns: &mut [u8]) {
        match u8::try_from(character).map(|byte| byte.wrapping_sub(self.first)) {
            Ok(index) if index < self.leading => self.copy(index.into(), strip, columns),
            _ => self.search(character, strip, columns),
        }
    }

    #[inline(always)]
    fn copy(&self, index: usize, strip: u8, columns: &mut [u8]) {
        let width = usize::from(columns.len() as u8);
        let offset = (index * usize::from(self.strips) + usize::from(strip)) * width;
        match self.source {
            Source::Memory(table) => {
                let glyph = table.get(offset..).unwrap_or_default();
                columns
                    .iter_mut()
                    .zip(glyph)
                    .for_each(|(to, from)| *to = *from);
            }
            Source::Reader(read) => read(offset, columns),
        }
    }

    #[inline(never)]
    fn search(&self, mut character: char, strip: u8, columns: &mut [u8]) {
        loop {
            character = match (self.index(character), character) {
                (Some(index), _) => return self.copy(index, strip, columns),
                (None, ' ') => return columns.fill(0),
                (None, '?') => return columns.fill(u8::MAX),
                (None, _) => lcd_fonts::BASIC.look_alike(character).unwrap_or('?'),
            };
        }
    }

    #[inline(always)]
    fn index(&self, character: char) -> Option<usize> {
        let mut before = 0;
        for range in self.characters {
            if (*range.start()..=*range.end()).contains(&character) {
                return Some(before + (character as usize).wrapping_sub(*range.start() as usize));
            }
            before += count(range) as usize;
        }
        None
    }
}
