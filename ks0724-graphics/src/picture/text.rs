//! Text, drawn by columns.

use core::ops::Range;

use embedded_graphics_core::geometry::Point;

use super::Picture;
use super::strip::Stencil;
use crate::buffer::Buffer;
use crate::font::{Font, Ink, MAX_WIDTH};

impl From<Ink> for Stencil {
    fn from(ink: Ink) -> Self {
        let mask = |all| if all { u8::MAX } else { 0 };
        Self {
            opaque: mask(matches!(ink, Ink::OnOverOff | Ink::OffOverOn)),
            inverse: mask(matches!(ink, Ink::Off | Ink::OffOverOn)),
        }
    }
}

impl<B: Buffer> Picture<B> {
    #[inline(never)]
    pub(crate) fn draw_text(&mut self, text: &str, top_left: Point, font: &Font<'_>, ink: Ink) {
        let mut cells = font.shaping.cells(text);
        let mut left = top_left.x;
        while left <= -i32::from(font.width) && cells.next().is_some() {
            left += i32::from(font.width);
        }
        // Nothing farther off can show, and 8-bit chips are slow at wide numbers.
        if let (Ok(left @ -255..=255), Ok(top @ -255..=255)) =
            (left.try_into(), top_left.y.try_into())
        {
            self.put_cells(cells, (left, top), font, ink.into());
        }
    }

    /// Draws a row of cells, eight rows of dots at a time.
    // Split in three so that no stack frame is large: on AVR, LLVM 22 can lose a product in one.
    #[inline(never)]
    pub(crate) fn put_cells(
        &mut self,
        cells: impl Iterator<Item = char> + Clone,
        top_left: (i16, i16),
        font: &Font<'_>,
        stencil: Stencil,
    ) {
        let mut glyphs = Glyphs {
            font,
            strip: 0,
            columns: [0; MAX_WIDTH as usize],
        };
        while 8 * glyphs.strip < font.height {
            self.put_glyphs(&mut cells.clone(), top_left, &mut glyphs, stencil);
            glyphs.strip += 1;
        }
    }

    #[inline(never)]
    fn put_glyphs(
        &mut self,
        cells: &mut impl Iterator<Item = char>,
        (mut x, top): (i16, i16),
        glyphs: &mut Glyphs<'_>,
        stencil: Stencil,
    ) {
        let (width, height) = self.modes.layout.swap(B::WIDTH, B::HEIGHT);
        let above = 8 * glyphs.strip;
        let rows = (glyphs.font.height - above).min(8);
        let (ys, first_bit) = clip(top + i16::from(above), rows, height);
        while !ys.is_empty() && x < width.into() {
            let len = glyphs.gather(cells);
            if len == 0 {
                break;
            }
            let (xs, hidden) = clip(x, len, width);
            let visible = glyphs
                .columns
                .get(hidden.into()..usize::from(hidden) + xs.len());
            self.put_strip(
                xs.start,
                ys.clone(),
                visible.unwrap_or_default(),
                first_bit,
                stencil,
            );
            x += i16::from(len);
        }
    }
}

/// One strip of several glyphs, side by side. Finding a place in the buffer costs more than copying
/// a glyph, so they go there together.
struct Glyphs<'f> {
    font: &'f Font<'f>,
    strip: u8,
    columns: [u8; MAX_WIDTH as usize],
}

impl Glyphs<'_> {
    /// Takes as many cells as fit, and says how many columns that makes.
    #[inline(never)]
    fn gather(&mut self, cells: &mut impl Iterator<Item = char>) -> u8 {
        let (font, strip, width) = (self.font, self.strip, self.font.width);
        let (mut room, mut len) = (&mut self.columns[..], 0);
        while let Some((place, rest)) = room.split_at_mut_checked(width.into()) {
            let Some(character) = cells.next() else { break };
            font.read(character, strip, place);
            room = rest;
            len += width;
        }
        len
    }
}

/// The part of `len` dots from `start` that lies in `0..limit`, and how many come before it.
fn clip(start: i16, len: u8, limit: u8) -> (Range<u8>, u8) {
    let confine = |dot: i16| dot.max(0).min(limit.into()) as u8;
    let visible = confine(start)..confine(start + i16::from(len));
    let hidden = visible.start.wrapping_sub(start as u8);
    (visible, hidden)
}
