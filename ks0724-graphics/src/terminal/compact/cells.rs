//! The part of the ring that a module shows, as a grid of character cells.

use core::ops::Range;

use lcd_ui::grid::{GlyphError, Position, Region, Size, Surface, Video};

use super::ring::{CELL_WIDTH, Cell, RING_PAGES, Ring};

#[derive(Debug)]
#[doc(hidden)]
pub struct CompactCells<const WIDTH: usize, const PAGES: usize> {
    pub(super) ring: Ring,
}

impl<const WIDTH: usize, const PAGES: usize> CompactCells<WIDTH, PAGES> {
    pub(super) const COLUMNS: u8 = WIDTH as u8 / CELL_WIDTH;
    /// A ninth page is the icon row.
    const ROWS: u8 = if PAGES < RING_PAGES as usize {
        PAGES as u8
    } else {
        RING_PAGES
    };
}

impl<const WIDTH: usize, const PAGES: usize> Surface for CompactCells<WIDTH, PAGES> {
    const IS_GRAPHIC: bool = true;

    fn size(&self) -> Size {
        Size::new(Self::COLUMNS, Self::ROWS)
    }

    fn put(&mut self, at: Position, character: char, video: Video) {
        self.ring
            .set(at, Cell::new(lcd_fonts::ascii_code(character), video));
    }

    fn copy_cell(&mut self, from: Position, to: Position) {
        self.ring.set(to, self.ring.get(from));
    }

    fn is_blank(&self, at: Position) -> bool {
        self.ring.get(at) == Cell::BLANK
    }

    #[inline(never)]
    fn erase(&mut self, row: u8, columns: Range<u8>) {
        for column in columns {
            self.ring.set(Position::new(column, row), Cell::BLANK);
        }
    }

    fn scroll_up(&mut self, rows: Range<u8>) {
        let last = rows.end.wrapping_sub(1);
        if rows == (0..Self::ROWS) {
            self.ring.turn();
        } else {
            for row in rows.start..last {
                for column in 0..Self::COLUMNS {
                    self.copy_cell(Position::new(column, row + 1), Position::new(column, row));
                }
            }
        }
        self.erase(last, 0..Self::COLUMNS);
    }

    /// A dot is a cell. The font has no solid one, so that is an inverse space.
    fn put_dots(
        &mut self,
        region: Region,
        is_lit: impl Fn(u16, u16) -> bool,
    ) -> Result<(), GlyphError> {
        let (left, top) = (region.columns().start, region.rows().start);
        for at in region.positions() {
            let is_lit = is_lit((at.column - left).into(), (at.row - top).into());
            let video = if is_lit {
                Video::Inverse
            } else {
                Video::Normal
            };
            self.ring.set(at, Cell::new(b' ', video));
        }
        Ok(())
    }
}
