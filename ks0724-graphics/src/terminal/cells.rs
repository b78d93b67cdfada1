//! The picture as a grid of character cells.

use core::{iter, ops::Range};

use embedded_graphics_core::{geometry, pixelcolor::BinaryColor, primitives::Rectangle};
use lcd_ui::Glyph;
use lcd_ui::grid::{GlyphError, Position, Region, Size, Slide, Surface, UserGlyph, Video};

use super::dots::UserGlyphs;
use super::scrollback::ScrollbackRef;
use crate::buffer::Buffer;
use crate::controller::Switch;
use crate::controller::registers::DisplayState;
use crate::font::{Font, Ink};
use crate::picture::{Brush, Picture};

/// The picture is the only record of the text: there is no cell storage.
#[derive(Debug)]
#[doc(hidden)]
pub struct Cells<'a, B> {
    pub(super) picture: &'a mut Picture<B>,
    pub(super) font: &'a Font<'static>,
    pub(super) glyphs: &'a mut UserGlyphs,
    pub(super) scrollback: Option<ScrollbackRef<'a, B>>,
    /// The dots that are not the icon row's. The first cell starts where they do.
    pub(super) xs: Range<u8>,
    ys: Range<u8>,
    size: Size,
}

impl<'a, B: Buffer> Cells<'a, B> {
    pub(super) fn new(
        picture: &'a mut Picture<B>,
        font: &'a Font<'static>,
        glyphs: &'a mut UserGlyphs,
    ) -> Self {
        let (xs, ys) = picture.main_dots();
        let fit = |dots: &Range<u8>, pitch| (dots.end - dots.start).checked_div(pitch).unwrap_or(0);
        Self {
            size: Size::new(fit(&xs, font.width), fit(&ys, font.height)),
            picture,
            font,
            glyphs,
            scrollback: None,
            xs,
            ys,
        }
    }

    /// The x coordinates of some columns of cells.
    pub(super) fn xs_of(&self, columns: Range<u8>) -> Range<u8> {
        dots(columns, self.size.columns, self.xs.start, self.font.width)
    }

    /// The y coordinates of some rows of cells.
    pub(super) fn ys_of(&self, rows: Range<u8>) -> Range<u8> {
        dots(rows, self.size.rows, self.ys.start, self.font.height)
    }

    /// The dots of a block of cells.
    pub(super) fn area(&self, columns: Range<u8>, rows: Range<u8>) -> Rectangle {
        let (xs, ys) = (self.xs_of(columns), self.ys_of(rows));
        Rectangle::new(
            geometry::Point::new(xs.start.into(), ys.start.into()),
            geometry::Size::new(xs.len() as u32, ys.len() as u32),
        )
    }

    /// Draws the cursor, or takes it away again.
    pub(super) fn invert_underline(&mut self, at: Position) {
        let (xs, ys) = (self.xs_of(one(at.column)), self.ys_of(one(at.row)));
        if !ys.is_empty() {
            self.picture
                .paint_dots(xs, ys.end - 1..ys.end, Brush::INVERT);
        }
    }

    /// Shows some ASCII and then one more character, if any, from a cell rightwards. Both come this
    /// way so that the drawing is compiled once.
    #[inline(never)]
    fn put_run(&mut self, at: Position, ascii: &[u8], mut other: Option<char>, video: Video) {
        if at.column < self.size.columns && at.row < self.size.rows {
            let left = self.xs.start + at.column * self.font.width;
            let top = self.ys.start + at.row * self.font.height;
            let own = other.and_then(|character| self.glyphs.font_for(self.font, character));
            let font = own.as_ref().unwrap_or(self.font);
            let mut ascii = ascii.iter();
            let cells = iter::from_fn(move || match ascii.next() {
                Some(&byte) => Some(byte.into()),
                None => other.take(),
            });
            self.picture
                .put_cells(cells, (left.into(), top.into()), font, ink(video).into());
        }
    }
}

impl<B: Buffer> Surface for Cells<'_, B> {
    const IS_GRAPHIC: bool = true;

    fn size(&self) -> Size {
        self.size
    }

    fn font(&self) -> Option<&'static lcd_fonts::Font> {
        Some(self.font.shaping)
    }

    fn put(&mut self, at: Position, character: char, video: Video) {
        self.put_run(at, &[], Some(character), video);
    }

    fn copy_cell(&mut self, from: Position, to: Position) {
        self.copy_dots(from, to);
    }

    fn is_blank(&self, at: Position) -> bool {
        self.has_no_dots(at)
    }

    fn put_plain(&mut self, at: Position, text: &[u8], video: Video) -> u8 {
        let room = self.size.columns.saturating_sub(at.column);
        let mut len = 0;
        while len < room && matches!(text.get(usize::from(len)), Some(b' '..=b'~')) {
            len += 1;
        }
        if let Some(run @ [_, ..]) = text.get(..len.into()) {
            self.put_run(at, run, None, video);
        }
        len
    }

    fn erase(&mut self, row: u8, columns: Range<u8>) {
        let reaches_edge = columns.end == self.size.columns;
        let mut xs = self.xs_of(columns);
        if reaches_edge {
            // The dots beside the last cell scroll with the row, so they go with it too.
            xs.end = self.xs.end;
        }
        let ys = self.ys_of(one(row));
        self.picture.paint_dots(xs, ys, BinaryColor::Off.into());
    }

    fn scroll_up(&mut self, rows: Range<u8>) {
        if let Some(push) = self.scrollback.as_ref().map(|scrollback| scrollback.push) {
            push(self, rows.start);
        }
        let ys = self.ys_of(rows);
        self.picture
            .scroll_dots_up(self.xs.clone(), ys, self.font.height);
    }

    /// Blanks the spare dots beside and below the cells too.
    fn clear(&mut self) {
        let (xs, ys) = (self.xs.clone(), self.ys.clone());
        self.picture.paint_dots(xs, ys, BinaryColor::Off.into());
    }

    fn reset(&mut self) {
        self.clear();
        self.set_rows_back(0);
        self.picture.modes.registers.set_inverted(Switch::Off);
        self.picture
            .modes
            .change_state(|state| *state = DisplayState::showing(state.indicator));
    }

    fn cell_dots(&self) -> Size {
        Size::new(self.font.width, self.font.height)
    }

    fn put_dots(
        &mut self,
        region: Region,
        is_lit: impl Fn(u16, u16) -> bool,
    ) -> Result<(), GlyphError> {
        self.paint_picture(region, is_lit);
        Ok(())
    }

    fn put_stripes(&mut self, region: Region, xs: Range<u16>, ys: &[Range<u16>]) {
        let (all_xs, all_ys) = (self.xs_of(region.columns()), self.ys_of(region.rows()));
        let within = |all: &Range<u8>, part: &Range<u16>| {
            let [start, end] =
                [part.start, part.end].map(|dot| all.start + dot.min(all.len() as u16) as u8);
            start..end.max(start)
        };
        self.picture
            .paint_dots(all_xs.clone(), all_ys.clone(), BinaryColor::Off.into());
        for ys in ys {
            self.picture.paint_dots(
                within(&all_xs, &xs),
                within(&all_ys, ys),
                BinaryColor::On.into(),
            );
        }
    }

    fn put_running<I: Iterator<Item = char> + Clone>(
        &mut self,
        region: Region,
        slide: Slide,
        video: Video,
        cells: impl Fn(u8) -> I,
    ) {
        for (row, line) in region.rows().zip(0..u8::MAX) {
            self.run_row(row, region.columns(), slide, video, cells(line));
        }
    }

    fn define_glyph(&mut self, name: UserGlyph, glyph: Glyph) {
        self.glyphs.define(name, glyph);
    }

    fn invert(&mut self) {
        self.picture.modes.registers.toggle_inverted();
    }

    fn saved_cell_len(&self) -> usize {
        usize::from(self.font.width) * usize::from(self.font.height.div_ceil(8))
    }

    fn save_cell(&self, at: Position, bytes: &mut [u8]) {
        self.save_dots(at, bytes);
    }

    fn restore_cell(&mut self, at: Position, bytes: &[u8]) {
        self.restore_dots(at, bytes);
    }

    fn rows_back(&self) -> u16 {
        self.scrollback.as_ref().map_or(0, ScrollbackRef::rows_back)
    }

    fn set_rows_back(&mut self, rows: u16) {
        self.scrollback
            .iter_mut()
            .for_each(|scrollback| scrollback.set_rows_back(rows));
    }
}

pub(super) fn one(cell: u8) -> Range<u8> {
    cell..cell.saturating_add(1)
}

pub(super) fn ink(video: Video) -> Ink {
    match video {
        Video::Inverse => Ink::OffOverOn,
        _ => Ink::OnOverOff,
    }
}

/// The dots of those of `cells` that are among the first `all`.
fn dots(cells: Range<u8>, all: u8, origin: u8, pitch: u8) -> Range<u8> {
    let end = cells.end.min(all);
    let start = cells.start.min(all);
    origin + start * pitch..origin + end.max(start) * pitch
}
