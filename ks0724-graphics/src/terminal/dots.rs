//! What the cells do dot by dot: copies, pictures, running text and user glyphs.

use core::ops::Range;

use lcd_ui::Glyph;
use lcd_ui::grid::{Position, Region, Slide, UserGlyph, Video};

use super::cells::{Cells, ink, one};
use crate::buffer::Buffer;
use crate::font::{Font, MAX_WIDTH};
use crate::picture::Stencil;

/// The shapes of the user's glyphs, by columns.
#[derive(Debug)]
pub(super) struct UserGlyphs {
    /// A bit for each one that has been defined.
    defined: u8,
    /// By pointer, so that only a program that defines one links their drawing.
    lookup: Option<Lookup>,
    columns: [[u8; Glyph::WIDTH]; UserGlyph::ALL.len()],
}

type Lookup = for<'g> fn(&'g UserGlyphs, &Font<'_>, char) -> Option<Font<'g>>;

impl UserGlyphs {
    pub(super) const NONE: Self = Self {
        defined: 0,
        lookup: None,
        columns: [[0; Glyph::WIDTH]; UserGlyph::ALL.len()],
    };

    pub(super) fn define(&mut self, name: UserGlyph, glyph: Glyph) {
        let index = name as usize % self.columns.len();
        self.defined |= 1 << index;
        self.lookup =
            Some(|glyphs, font, character| Some(font.of_one_shape(glyphs.shape(character)?)));
        self.columns[index] = core::array::from_fn(|x| {
            let dots = glyph.rows().into_iter().rev();
            dots.fold(0, |column, row| {
                (column << 1) | ((row >> (Glyph::WIDTH - 1 - x)) & 1)
            })
        });
    }

    /// A font like `font` that draws `character`, if that is one of these.
    #[inline(always)]
    pub(super) fn font_for(&self, font: &Font<'_>, character: char) -> Option<Font<'_>> {
        self.lookup?(self, font, character)
    }

    fn shape(&self, character: char) -> Option<&[u8; Glyph::WIDTH]> {
        let index = u32::from(character).checked_sub(UserGlyph::G0.to_char().into())?;
        let columns = self.columns.get(usize::try_from(index).ok()?)?;
        (self.defined & (1 << (index as u8 & 7)) != 0).then_some(columns)
    }
}

/// `ys` in pieces of at most eight rows, which is what a byte holds.
pub(super) fn strips(ys: Range<u8>) -> impl Iterator<Item = Range<u8>> {
    let mut top = ys.start;
    core::iter::from_fn(move || {
        let strip = top..ys.end.min(top.saturating_add(8));
        top = strip.end;
        (!strip.is_empty()).then_some(strip)
    })
}

impl<B: Buffer> Cells<'_, B> {
    /// Draws `character` without its first `hidden` columns, in the dots `xs` of a row of cells.
    #[inline(never)]
    fn put_part(&mut self, character: char, hidden: u8, xs: Range<u8>, row: u8, video: Video) {
        for (ys, strip) in strips(self.ys_of(one(row))).zip(0..u8::MAX) {
            let mut columns = [0; MAX_WIDTH as usize];
            let cell = columns
                .get_mut(..self.font.width.into())
                .unwrap_or_default();
            let own = self.glyphs.font_for(self.font, character);
            own.as_ref()
                .unwrap_or(self.font)
                .read(character, strip, cell);
            let shown = cell.get(hidden.into()..usize::from(hidden) + xs.len());
            self.picture.put_strip(
                xs.start,
                ys,
                shown.unwrap_or_default(),
                0,
                ink(video).into(),
            );
        }
    }

    /// The dots of one strip of a cell, at the start of `columns`.
    fn read<'c>(
        &self,
        column: u8,
        ys: Range<u8>,
        columns: &'c mut [u8; MAX_WIDTH as usize],
    ) -> &'c [u8] {
        let xs = self.xs_of(one(column));
        let cell = columns.get_mut(..xs.len()).unwrap_or_default();
        self.picture.read_strip(xs.start, ys, cell);
        cell
    }

    #[inline(never)]
    pub(super) fn copy_dots(&mut self, from: Position, to: Position) {
        let (xs, mut columns) = (self.xs_of(one(to.column)), [0; MAX_WIDTH as usize]);
        for (source, ys) in strips(self.ys_of(one(from.row))).zip(strips(self.ys_of(one(to.row)))) {
            let cell = self.read(from.column, source, &mut columns);
            self.picture.put_strip(
                xs.start,
                ys,
                cell.get(..xs.len()).unwrap_or_default(),
                0,
                Stencil::COPY,
            );
        }
    }

    /// Reads a cell into `bytes`, strip after strip.
    pub(super) fn save_dots(&self, at: Position, bytes: &mut [u8]) {
        let xs = self.xs_of(one(at.column));
        for (ys, strip) in strips(self.ys_of(one(at.row))).zip(bytes.chunks_mut(xs.len().max(1))) {
            self.picture.read_strip(xs.start, ys, strip);
        }
    }

    pub(super) fn restore_dots(&mut self, at: Position, bytes: &[u8]) {
        let xs = self.xs_of(one(at.column));
        for (ys, strip) in strips(self.ys_of(one(at.row))).zip(bytes.chunks(xs.len().max(1))) {
            self.picture
                .put_strip(xs.start, ys, strip, 0, Stencil::COPY);
        }
    }

    pub(super) fn has_no_dots(&self, at: Position) -> bool {
        let mut columns = [0; MAX_WIDTH as usize];
        strips(self.ys_of(one(at.row))).all(|ys| {
            self.read(at.column, ys, &mut columns)
                .iter()
                .all(|&dots| dots == 0)
        })
    }

    pub(super) fn paint_picture(&mut self, region: Region, is_lit: impl Fn(u16, u16) -> bool) {
        let (xs, ys) = (self.xs_of(region.columns()), self.ys_of(region.rows()));
        for strip in strips(ys.clone()) {
            for x in xs.clone() {
                let dots = strip
                    .clone()
                    .rev()
                    .map(|y| is_lit((x - xs.start).into(), (y - ys.start).into()));
                let column = dots.fold(0, |column, is_lit| (column << 1) | u8::from(is_lit));
                self.picture
                    .put_strip(x, strip.clone(), &[column], 0, Stencil::COPY);
            }
        }
    }

    /// Fills `columns` of `row` with `cells`, moved left by `slide`.
    pub(super) fn run_row(
        &mut self,
        row: u8,
        columns: Range<u8>,
        slide: Slide,
        video: Video,
        mut cells: impl Iterator<Item = char>,
    ) {
        let (mut xs, mut hidden) = (self.xs_of(columns), slide.dots(self.font.width));
        while !xs.is_empty() {
            let end = xs.end.min(
                xs.start
                    .saturating_add(self.font.width.saturating_sub(hidden).max(1)),
            );
            self.put_part(
                cells.next().unwrap_or(' '),
                hidden,
                xs.start..end,
                row,
                video,
            );
            xs.start = end;
            hidden = 0;
        }
    }
}
