//! The picture as a grid of character cells.

use core::ops::Range;

use charlcd_terminal::engine::{Surface, Video};
use charlcd_terminal::{Position, Size};
use embedded_graphics_core::{geometry, pixelcolor::BinaryColor, primitives::Rectangle};
use lcd_fonts::{FULL, Font, Glyph, cell_rows};

use crate::buffer::Buffer;
use crate::picture::Picture;

/// A glyph and the gap to its right.
const CELL_WIDTH: u8 = Glyph::WIDTH as u8 + 1;
const CELL_HEIGHT: u8 = Glyph::HEIGHT as u8;

/// The picture is the only record of the text: there is no cell storage.
#[derive(Debug)]
pub(super) struct Cells<'a, B> {
    pub(super) picture: &'a mut Picture<B>,
}

impl<B: Buffer> Cells<'_, B> {
    /// The dots of a block of cells.
    pub(super) fn area(&self, columns: Range<u8>, rows: Range<u8>) -> Rectangle {
        let Size {
            columns: all_columns,
            rows: all_rows,
        } = self.size();
        let dots = |cells: Range<u8>, all: u8, pitch: u8| {
            let start = cells.start.min(all);
            (
                start * pitch,
                cells.end.min(all).saturating_sub(start) * pitch,
            )
        };
        let (x, width) = dots(columns, all_columns, CELL_WIDTH);
        let (y, height) = dots(rows, all_rows, CELL_HEIGHT);
        Rectangle::new(
            self.picture.main_area().top_left + geometry::Point::new(x.into(), y.into()),
            geometry::Size::new(width.into(), height.into()),
        )
    }

    fn cell(&self, Position { column, row }: Position) -> Rectangle {
        self.area(column..column.saturating_add(1), row..row.saturating_add(1))
    }

    /// Draws the cursor, or takes it away again.
    pub(super) fn invert_underline(&mut self, at: Position) {
        let mut line = self.cell(at);
        line.top_left.y += i32::from(CELL_HEIGHT - 1);
        line.size.height = line.size.height.min(1);
        self.picture.invert(&line);
    }
}

impl<B: Buffer> Surface for Cells<'_, B> {
    fn size(&self) -> Size {
        let dots = self.picture.main_area().size;
        Size::new(
            dots.width as u8 / CELL_WIDTH,
            dots.height as u8 / CELL_HEIGHT,
        )
    }

    fn font(&self) -> Option<&'static Font> {
        Some(&FULL)
    }

    fn put(&mut self, at: Position, character: char, video: Video) {
        let cell = self.cell(at);
        if cell.is_zero_sized() {
            return;
        }
        let mut columns = columns(character);
        if video == Video::Inverse {
            columns = columns.map(|dots| !dots);
        }
        let (x, y) = (cell.top_left.x as u8, cell.top_left.y as u8);
        self.picture.put_strip(x, y..y + CELL_HEIGHT, &columns, 0);
    }

    fn erase(&mut self, row: u8, columns: Range<u8>) {
        let reaches_edge = columns.end == self.size().columns;
        let mut area = self.area(columns, row..row.saturating_add(1));
        if reaches_edge {
            // The dots beside the last cell scroll with the row, so they go with it too.
            area.size.width += self.picture.main_area().size.width % u32::from(CELL_WIDTH);
        }
        self.picture.paint(&area, BinaryColor::Off.into());
    }

    fn scroll_up(&mut self, rows: Range<u8>) {
        let area = self.area(0..0, rows);
        let top = area.top_left.y as u32;
        self.picture
            .scroll_band_up(top..top + area.size.height, CELL_HEIGHT.into());
    }
}

/// A character's cell in page format.
fn columns(character: char) -> [u8; CELL_WIDTH as usize] {
    // Moves each of three dots to the lowest bit of a byte of its own.
    let spread = |dots: u8| (u32::from(dots & 0b111) * 0x4081) & 0x01_0101;
    let (mut left, mut right) = (0_u32, 0_u32);
    for &row in cell_rows(character).iter().rev() {
        left = (left << 1) | spread(row >> 3);
        right = (right << 1) | spread(row);
    }
    let ([_, a, b, c], [_, d, e, f]) = (left.to_be_bytes(), right.to_be_bytes());
    [a, b, c, d, e, f]
}
