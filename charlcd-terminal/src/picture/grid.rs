//! The cells, and the bitmaps that they refer to.

use core::ops::Range;

use lcd_ui::grid::Position;

use super::bitmap::Bitmap;
use super::cell::{Cell, Content, SPACE, USER_GLYPHS};
use super::dirty::Changes;
use super::modes::{Modes, Slide};
use super::row::Row;
use super::scrollback::Scrollback;
use crate::controller::{Flags, Lines, Shape, Shift};
use crate::module::layout::Layout;
use crate::plan::Linked;

/// All of a screen that has the same size on every module.
#[derive(Debug)]
#[repr(C)] // In this order the busiest fields are within reach of short instructions.
pub(crate) struct Settings {
    pub(crate) changes: Changes,
    pub(crate) modes: Modes,
    pub(crate) slide: Slide,
    /// A bit for each stored bitmap that has changed since slots were last given out.
    pub(crate) redefined: [u8; 3],
    pub(crate) layout: Layout,
    pub(crate) linked: Option<&'static Linked>,
    pub(crate) user_glyphs: [Bitmap; USER_GLYPHS as usize],
}

impl Settings {
    #[inline(always)]
    pub(crate) const fn new(layout: Layout, flags: Flags, linked: Option<&'static Linked>) -> Self {
        Self {
            changes: Changes::NONE,
            modes: Modes::new(flags),
            layout: layout.by_fields(),
            linked,
            slide: Slide::NONE,
            redefined: [0; 3],
            user_glyphs: const { [Bitmap::BLANK; USER_GLYPHS as usize] },
        }
    }
}

/// A character module's cells, as its [`Surface`](lcd_ui::grid::Surface).
#[derive(Debug)]
#[doc(hidden)]
pub struct Grid<'a> {
    pub(crate) settings: &'a mut Settings,
    pub(crate) shape: Shape,
    /// The two bytes of every cell; see [`Row`].
    pub(crate) low: &'a mut [u8],
    pub(crate) high: &'a mut [u8],
    pub(crate) tiles: &'a mut [Bitmap],
    pub(crate) scrollback: Option<&'a mut (dyn Scrollback + 'static)>,
}

impl Grid<'_> {
    pub(crate) fn layout(&self) -> &Layout {
        &self.settings.layout
    }

    /// The cells of `row`, which must be on the screen.
    #[inline(always)]
    pub(crate) fn row(&self, row: u8) -> Row<'_> {
        let span = self.shape.span(row);
        match (self.low.get(span.clone()), self.high.get(span)) {
            (Some(low), Some(high)) => Row { low, high },
            _ => Row::default(),
        }
    }

    /// Notes that `rows` are being drawn in, and tells whether they may have any high bytes.
    #[inline(always)]
    pub(super) fn touch(&mut self, rows: Lines) -> bool {
        self.settings.changes.touch(rows);
        self.settings.modes.scrolled.end_marquees(rows);
        self.settings.changes.glyph_rows().0 & rows.0 != 0
    }

    pub(crate) fn get(&self, at: Position) -> Cell {
        self.row(at.row).get(at.column).unwrap_or(Cell::BLANK)
    }

    pub(crate) fn set(&mut self, at: Position, cell: Cell) {
        self.fill(at.row, at.column..at.column.wrapping_add(1), cell);
    }

    /// Puts `cell` in these `columns` of `row`, which must be on the screen.
    #[inline(never)]
    pub(crate) fn fill(&mut self, row: u8, columns: Range<u8>, cell: Cell) {
        let ([low, high], line) = (cell.to_bytes(), Lines::only(row));
        let start = self.shape.span(row).start;
        let cells = start + usize::from(columns.start)..start + usize::from(columns.end);
        if high != 0 {
            self.settings.changes.add_glyph_rows(line);
        }
        if self.touch(line) {
            self.fill_high(cells.clone(), high);
        }
        if let Some(bytes) = self.low.get_mut(cells) {
            bytes.fill(low);
        }
    }

    #[inline(never)]
    pub(super) fn fill_high(&mut self, cells: Range<usize>, high: u8) {
        if let Some(bytes) = self.high.get_mut(cells) {
            bytes.fill(high);
        }
    }

    pub(crate) fn blank_all(&mut self) {
        if self.touch(Lines::ALL) {
            self.high.fill(0);
        }
        self.low.fill(SPACE);
        self.settings.changes = Changes::BLANKED;
    }

    /// Turns `row` by one cell, as a ring.
    pub(crate) fn turn(&mut self, row: u8, way: Shift) {
        self.touch(Lines::only(row));
        for bytes in [&mut *self.low, &mut *self.high] {
            let bytes = bytes
                .get_mut(self.shape.span(row))
                .unwrap_or_default()
                .iter_mut();
            match way {
                Shift::Left => carry_round(bytes.rev()),
                Shift::Right => carry_round(bytes),
            }
        }
    }

    pub(crate) fn set_pattern(&mut self, at: Position, columns: u8, rows: u8) {
        self.set(at, Cell::pattern(self.layout(), columns, rows));
    }

    /// The bytes of CGRAM for a cell that needs them.
    pub(crate) fn cgram_rows(&self, cell: Cell) -> Option<[u8; 8]> {
        match cell.content() {
            Content::Rom => None,
            Content::Stored(index) => self.stored(index).map(Bitmap::cgram_rows),
            Content::Pattern { columns, mut rows } => Some([(); 8].map(|()| {
                let is_lit = rows & 1 != 0;
                rows >>= 1;
                if is_lit { columns } else { 0 }
            })),
            Content::Letter(letter) => self.letter_rows(letter),
        }
    }

    /// The same, packed.
    pub(crate) fn bitmap(&self, cell: Cell) -> Option<Bitmap> {
        match cell.stored_index() {
            Some(index) => self.stored(index),
            None => Some(Bitmap::new(
                self.cgram_rows(cell)?,
                self.layout().glyph_height,
            )),
        }
    }

    fn stored(&self, index: u8) -> Option<Bitmap> {
        match index.checked_sub(USER_GLYPHS) {
            Some(tile) => self.tiles.get(usize::from(tile)).copied(),
            None => self.settings.user_glyphs.get(usize::from(index)).copied(),
        }
    }

    /// As [`cgram_rows`](Self::cgram_rows), while no widget has been drawn and no user glyph defined.
    pub(crate) fn text_rows(&self, cell: Cell) -> Option<[u8; 8]> {
        match cell.as_letter() {
            Some(letter) => self.letter_rows(letter),
            None => cell.rom_code().is_none().then_some([0; 8]),
        }
    }

    pub(crate) fn letter_bitmap(&self, letter: char) -> Option<Bitmap> {
        Some(Bitmap::new(
            self.letter_rows(letter)?,
            self.layout().glyph_height,
        ))
    }

    /// The font's glyph for `letter`, as it is to stand on this glass.
    fn letter_rows(&self, letter: char) -> Option<[u8; 8]> {
        let layout = self.layout();
        Some(layout.fit(letter, layout.font?.glyph(letter)?))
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
            self.settings.changes = Changes::ALL;
        }
    }
}

/// Moves each byte to the next, and the last to the first.
fn carry_round<'a>(mut bytes: impl Iterator<Item = &'a mut u8>) {
    if let Some(first) = bytes.next() {
        bytes.for_each(|byte| core::mem::swap(first, byte));
    }
}
