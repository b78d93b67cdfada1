//! The picture as a grid of character cells.

use core::{iter, ops::Range};

use charlcd_terminal::engine::{Surface, Video};
use charlcd_terminal::{Position, Size};
use embedded_graphics_core::{geometry, pixelcolor::BinaryColor, primitives::Rectangle};

use crate::buffer::Buffer;
use crate::font::{Font, Ink};
use crate::picture::{Brush, Picture};

/// The picture is the only record of the text: there is no cell storage.
#[derive(Debug)]
pub(super) struct Cells<'a, B> {
    pub(super) picture: &'a mut Picture<B>,
    font: &'a Font<'static>,
    /// The dots that are not the icon row's. The first cell starts where they do.
    xs: Range<u8>,
    ys: Range<u8>,
    size: Size,
}

impl<'a, B: Buffer> Cells<'a, B> {
    pub(super) fn new(picture: &'a mut Picture<B>, font: &'a Font<'static>) -> Self {
        let (xs, ys) = picture.main_dots();
        let fit = |dots: &Range<u8>, pitch| (dots.end - dots.start).checked_div(pitch).unwrap_or(0);
        Self {
            size: Size::new(fit(&xs, font.width), fit(&ys, font.height)),
            picture,
            font,
            xs,
            ys,
        }
    }

    /// The x coordinates of some columns of cells.
    fn xs_of(&self, columns: Range<u8>) -> Range<u8> {
        dots(columns, self.size.columns, self.xs.start, self.font.width)
    }

    /// The y coordinates of some rows of cells.
    fn ys_of(&self, rows: Range<u8>) -> Range<u8> {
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

    /// Blanks the cells and the spare dots beside and below them.
    pub(super) fn clear(&mut self) {
        let (xs, ys) = (self.xs.clone(), self.ys.clone());
        self.picture.paint_dots(xs, ys, BinaryColor::Off.into());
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
        let ink = match video {
            Video::Normal => Ink::OnOverOff,
            Video::Inverse => Ink::OffOverOn,
        };
        if at.column < self.size.columns && at.row < self.size.rows {
            let left = self.xs.start + at.column * self.font.width;
            let top = self.ys.start + at.row * self.font.height;
            let mut ascii = ascii.iter();
            let cells = iter::from_fn(move || match ascii.next() {
                Some(&byte) => Some(byte.into()),
                None => other.take(),
            });
            self.picture
                .put_cells(cells, (left.into(), top.into()), self.font, ink.into());
        }
    }
}

impl<B: Buffer> Surface for Cells<'_, B> {
    fn size(&self) -> Size {
        self.size
    }

    fn font(&self) -> Option<&'static lcd_fonts::Font> {
        Some(self.font.shaping)
    }

    fn put(&mut self, at: Position, character: char, video: Video) {
        self.put_run(at, &[], Some(character), video);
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
        let ys = self.ys_of(rows);
        self.picture
            .scroll_dots_up(self.xs.clone(), ys, self.font.height);
    }
}

fn one(cell: u8) -> Range<u8> {
    cell..cell.saturating_add(1)
}

/// The dots of those of `cells` that are among the first `all`.
fn dots(cells: Range<u8>, all: u8, origin: u8, pitch: u8) -> Range<u8> {
    let end = cells.end.min(all);
    let start = cells.start.min(all);
    origin + start * pitch..origin + end.max(start) * pitch
}
