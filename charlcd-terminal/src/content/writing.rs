//! The grid as the surface that text is written on.

use core::cell::Cell as Shared;
use core::ops::Range;

use lcd_fonts::Font;
use lcd_fonts::rom::is_common_ascii;

use super::cell::{Cell, REPLACEMENT};
use super::grid::Grid;
use crate::controller::Lines;
use crate::engine::{Surface, Video};
use crate::geometry::{Position, Size};

impl Surface for Grid<'_> {
    fn size(&self) -> Size {
        self.shape.size
    }

    fn font(&self) -> Option<&'static Font> {
        self.layout().font
    }

    fn put(&mut self, at: Position, character: char, _: Video) {
        let by_font = || (self.settings.linked?.by_font)(self.layout(), character);
        let cell = Cell::built_in(self.layout(), character).or_else(by_font);
        self.set(at, cell.unwrap_or(Cell::rom(REPLACEMENT)));
    }

    #[inline(always)]
    fn put_plain(&mut self, at: Position, text: &[u8], _: Video) -> u8 {
        if !self.layout().rom.has_common_ascii() {
            return 0;
        }
        let columns = self.shape.size.columns;
        let row = at.row.wrapping_mul(columns);
        let (start, end) = (row.wrapping_add(at.column), row.wrapping_add(columns));
        let Some(codes) = self.low.get_mut(start.into()..end.into()) else {
            return 0;
        };
        let stored = store_plain(codes, text);
        if stored > 0 && self.touch(Lines::only(at.row)) {
            self.fill_high(start.into()..start.wrapping_add(stored).into(), 0);
        }
        stored
    }

    fn erase(&mut self, row: u8, columns: Range<u8>) {
        self.fill(row, columns, Cell::BLANK);
    }

    #[inline(never)]
    fn scroll_up(&mut self, rows: Range<u8>) {
        let (first, columns) = (self.shape.span(rows.start), self.shape.size.columns);
        let cells = first.start..self.shape.span(rows.end).start;
        if let Some(past) = self.scrollback.take() {
            past.push(self.row(rows.start));
            self.scrollback = Some(past);
        }
        let lines = Lines::span(rows.clone());
        if self.touch(lines) {
            self.settings.changes.add_glyph_rows(lines);
            move_back(self.high, cells.clone(), columns);
        }
        move_back(self.low, cells, columns);
        self.erase(rows.end.wrapping_sub(1), 0..columns);
    }
}

/// Copies the start of `text` that is its own ROM codes, and tells how long that is.
#[inline(always)]
fn store_plain(codes: &mut [u8], text: &[u8]) -> u8 {
    let mut stored = 0;
    for (code, &byte) in codes.iter_mut().zip(text) {
        if !is_common_ascii(byte) {
            break;
        }
        *code = byte;
        stored += 1;
    }
    stored
}

/// Moves `cells` back by `distance`. `copy_within` would link a kilobyte of `memmove`.
#[inline(never)]
fn move_back(bytes: &mut [u8], cells: Range<usize>, distance: u8) {
    let bytes = Shared::from_mut(bytes).as_slice_of_cells();
    if let Some((bytes, later)) = bytes
        .get(cells)
        .and_then(|bytes| Some((bytes, bytes.get(distance.into()..)?)))
    {
        bytes
            .iter()
            .zip(later)
            .for_each(|(byte, later)| byte.set(later.get()));
    }
}
