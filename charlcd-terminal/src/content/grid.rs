//! The cells, and the bitmaps that they refer to.

use core::ops::Range;

use lcd_fonts::Font;

use super::bitmap::Bitmap;
use super::cell::{Cell, Content};
use super::modes::{Modes, Slide};
use super::scrollback::Scrollback;
use crate::engine::{Surface, Video};
use crate::geometry::{Position, Region, Size};
use crate::module::layout::Layout;

/// The stored bitmaps below this index are the user's, and the rest are tiles.
pub(crate) const USER_GLYPHS: u8 = 8;

/// All of a screen that has the same size on every module.
#[derive(Debug)]
pub(crate) struct Settings {
    pub(crate) layout: Layout,
    pub(crate) modes: Modes,
    pub(crate) slide: Slide,
    pub(crate) scrollback: Scrollback,
    /// A bit for each stored bitmap that has changed since the last flush.
    pub(crate) redefined: [u8; 3],
    pub(crate) user_glyphs: [Bitmap; USER_GLYPHS as usize],
}

impl Settings {
    pub(crate) const fn new(layout: Layout) -> Self {
        Self {
            layout,
            modes: Modes::NEW,
            slide: Slide::NONE,
            scrollback: Scrollback::EMPTY,
            redefined: [0; 3],
            user_glyphs: [Bitmap::BLANK; USER_GLYPHS as usize],
        }
    }
}

#[derive(Debug)]
pub(crate) struct Grid<'a> {
    pub(crate) settings: &'a mut Settings,
    pub(crate) cells: &'a mut [Cell],
    pub(crate) tiles: &'a mut [Bitmap],
    pub(crate) history: &'a mut [Cell],
}

impl Grid<'_> {
    pub(crate) fn layout(&self) -> &Layout {
        &self.settings.layout
    }

    fn span(&self, row: u8) -> Range<usize> {
        let columns = usize::from(self.layout().size.columns);
        let start = usize::from(row) * columns;
        start..start + columns
    }

    pub(crate) fn row(&self, row: u8) -> &[Cell] {
        self.cells.get(self.span(row)).unwrap_or_default()
    }

    pub(crate) fn row_mut(&mut self, row: u8) -> &mut [Cell] {
        let scrolled = &mut self.settings.modes.scrolled;
        *scrolled = scrolled.without_marquee(row);
        let span = self.span(row);
        self.cells.get_mut(span).unwrap_or_default()
    }

    /// The row that the glass should show, which is an older one while the user pages back.
    pub(crate) fn shown_row(&self, row: u8, scroll_region: &Range<u8>) -> &[Cell] {
        let scrollback = &self.settings.scrollback;
        if self.history.is_empty() || !scroll_region.contains(&row) {
            return self.row(row);
        }
        match scrollback
            .view()
            .checked_sub((row - scroll_region.start).into())
        {
            Some(age @ 1..) => scrollback
                .row(self.history, self.layout().size.columns, age)
                .unwrap_or_default(),
            _ => self.row(row - scrollback.view() as u8),
        }
    }

    pub(crate) fn get(&self, at: Position) -> Cell {
        self.row(at.row)
            .get(usize::from(at.column))
            .copied()
            .unwrap_or(Cell::BLANK)
    }

    pub(crate) fn set(&mut self, at: Position, cell: Cell) {
        if let Some(place) = self.row_mut(at.row).get_mut(usize::from(at.column)) {
            *place = cell;
        }
    }

    pub(crate) fn set_pattern(&mut self, at: Position, columns: u8, rows: u8) {
        self.set(at, Cell::pattern(self.layout(), columns, rows));
    }

    /// Blanks the part of `region` that is on the screen, and gives that part.
    pub(crate) fn blank(&mut self, region: Region) -> Region {
        let region = region.clipped(self.size());
        for row in region.rows() {
            self.erase(row, region.columns());
        }
        region
    }

    /// The dots of a cell that needs CGRAM.
    pub(crate) fn bitmap(&self, cell: Cell) -> Option<Bitmap> {
        let Layout {
            font, glyph_height, ..
        } = *self.layout();
        match cell.content() {
            Content::Rom => None,
            Content::Stored(index @ USER_GLYPHS..) => {
                self.tiles.get(usize::from(index - USER_GLYPHS)).copied()
            }
            Content::Stored(index) => self.settings.user_glyphs.get(usize::from(index)).copied(),
            Content::Pattern { columns, rows } => {
                Some(Bitmap::crossing(columns, rows, glyph_height))
            }
            Content::Letter(letter) => Some(Bitmap::new(font?.glyph(letter)?.rows(), glyph_height)),
        }
    }

    pub(crate) fn is_redefined(&self, cell: Cell) -> bool {
        cell.stored_index().is_some_and(|index| {
            let byte = self.settings.redefined.get(usize::from(index / 8));
            byte.is_some_and(|byte| (byte >> (index % 8)) & 1 != 0)
        })
    }

    pub(crate) fn store(&mut self, index: u8, bitmap: Bitmap) {
        let place = match index.checked_sub(USER_GLYPHS) {
            Some(tile) => self.tiles.get_mut(usize::from(tile)),
            None => self.settings.user_glyphs.get_mut(usize::from(index)),
        };
        if let Some(place) = place.filter(|place| **place != bitmap) {
            *place = bitmap;
            if let Some(byte) = self.settings.redefined.get_mut(usize::from(index / 8)) {
                *byte |= 1 << (index % 8);
            }
        }
    }

    fn remember(&mut self, row: u8) {
        let span = self.span(row);
        let columns = self.layout().size.columns;
        let kept = self
            .settings
            .scrollback
            .push(self.history, columns)
            .unwrap_or_default();
        for (kept, cell) in kept
            .iter_mut()
            .zip(self.cells.get(span).unwrap_or_default())
        {
            // A tile's bitmap is reused once it has left the screen.
            let is_tile = cell
                .stored_index()
                .is_some_and(|index| index >= USER_GLYPHS);
            *kept = if is_tile { cell.beneath() } else { *cell };
        }
    }
}

impl Surface for Grid<'_> {
    fn size(&self) -> Size {
        self.layout().size
    }

    fn font(&self) -> Option<&'static Font> {
        self.layout().font
    }

    fn put(&mut self, at: Position, character: char, _: Video) {
        self.set(at, Cell::character(self.layout(), character));
    }

    #[inline(always)]
    fn put_plain(&mut self, at: Position, text: &[u8], _: Video) -> u8 {
        let rom = self.layout().rom;
        if !text.first().is_some_and(|&byte| rom.has_in_place(byte)) {
            return 0;
        }
        let cells = self.row_mut(at.row).get_mut(at.column.into()..);
        let mut taken = 0;
        for (cell, &byte) in cells.unwrap_or_default().iter_mut().zip(text) {
            if !rom.has_in_place(byte) {
                break;
            }
            *cell = Cell::rom(byte);
            taken += 1;
        }
        taken
    }

    fn erase(&mut self, row: u8, columns: Range<u8>) {
        let columns = usize::from(columns.start)..usize::from(columns.end);
        self.row_mut(row)
            .get_mut(columns)
            .unwrap_or_default()
            .fill(Cell::BLANK);
    }

    fn scroll_up(&mut self, rows: Range<u8>) {
        if !self.history.is_empty() {
            self.remember(rows.start);
        }
        for column in 0..self.size().columns {
            // Cell by cell: `copy_within` would link a kilobyte of `memmove` on a Cortex-M0.
            let mut below = Cell::BLANK;
            for row in rows.clone().rev() {
                if let Some(cell) = self.row_mut(row).get_mut(usize::from(column)) {
                    below = core::mem::replace(cell, below);
                }
            }
        }
    }
}
