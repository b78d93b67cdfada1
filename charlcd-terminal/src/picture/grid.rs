//! The cells, and the calls that write and move them.

use core::ops::Range;

use lcd_fonts::rom::is_common_ascii;
use lcd_ui::grid::Position;

use super::{
    Bitmap, Cell, DirtyRows, Modes, Row, SPACE, Scrollback, ScrolledRows, ShiftHint, USER_GLYPHS,
};
use crate::controller::{Flags, Lines, Shape, Shift};
use crate::module::layout::Layout;

/// The part of a grid that has the same size on every module.
#[derive(Debug)]
#[repr(C)] // In this order the busiest fields are within reach of short instructions.
pub(crate) struct GridState {
    pub(crate) dirty: DirtyRows,
    pub(crate) modes: Modes,
    pub(crate) shift_hint: ShiftHint,
    /// A bit for each user glyph and tile that has changed since the slots were last allocated.
    pub(crate) redefined: [u8; 3],
    pub(crate) layout: Layout,
    pub(super) user_glyphs: [Bitmap; USER_GLYPHS as usize],
}

impl GridState {
    #[inline(always)]
    pub(crate) const fn new(layout: Layout, flags: Flags) -> Self {
        Self {
            dirty: DirtyRows::NONE,
            modes: Modes::new(flags),
            layout: layout.by_fields(),
            shift_hint: ShiftHint::NONE,
            redefined: [0; 3],
            user_glyphs: const { [Bitmap::BLANK; USER_GLYPHS as usize] },
        }
    }
}

/// The picture, borrowed from a terminal's RAM as slices, so that drawing is compiled only once.
#[derive(Debug)]
pub(crate) struct Grid<'a> {
    pub(crate) state: &'a mut GridState,
    pub(crate) shape: Shape,
    /// The two bytes of every cell; see [`Row`].
    pub(crate) low: &'a mut [u8],
    pub(crate) high: &'a mut [u8],
    pub(crate) tiles: &'a mut [Bitmap],
    pub(crate) scrollback: Option<&'a mut (dyn Scrollback + 'static)>,
}

impl Grid<'_> {
    pub(crate) fn layout(&self) -> &Layout {
        &self.state.layout
    }

    /// All the cells, as one long row.
    pub(crate) fn cells(&self) -> Row<'_> {
        let (low, high) = (&*self.low, &*self.high);
        Row { low, high }
    }

    /// The cells of `row`, which must be on the screen.
    #[inline(always)]
    pub(super) fn row(&self, row: u8) -> Row<'_> {
        let span = self.shape.span(row);
        match (self.low.get(span.clone()), self.high.get(span)) {
            (Some(low), Some(high)) => Row { low, high },
            _ => Row::default(),
        }
    }

    /// Marks `rows` as dirty, and ends a marquee's dot scroll in them. It tells whether they may
    /// have high bytes that are not zero. If not, plain text can leave the high bytes alone.
    #[inline(always)]
    fn mark_dirty(&mut self, rows: Lines) -> bool {
        self.state.dirty.mark(rows);
        self.state.modes.scrolled.end_marquees(rows);
        self.state.dirty.rows_needing_cgram().0 & rows.0 != 0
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
        let [low, high] = cell.to_bytes();
        let line = Lines::only(row);
        let first = row.wrapping_mul(self.shape.size.columns);
        let cells = first.wrapping_add(columns.start)..first.wrapping_add(columns.end);
        if high != 0 {
            self.state.dirty.mark_needing_cgram(line);
        }
        if self.mark_dirty(line) {
            fill(self.high, cells.clone(), high);
        }
        fill(self.low, cells, low);
    }

    /// The fast path for text. It copies bytes for as long as they are their own ROM codes and the
    /// row has room, and tells how many that was.
    #[inline(always)]
    pub(crate) fn put_ascii(&mut self, at: Position, text: &[u8]) -> u8 {
        if !self.layout().rom.has_common_ascii() {
            return 0;
        }
        let columns = self.shape.size.columns;
        let row = at.row.wrapping_mul(columns);
        let (start, end) = (row.wrapping_add(at.column), row.wrapping_add(columns));
        let Some(codes) = self.low.get_mut(start.into()..end.into()) else {
            return 0;
        };
        let copied = copy_ascii(codes, text);
        if copied > 0 && self.mark_dirty(Lines::only(at.row)) {
            fill(self.high, start..start.wrapping_add(copied), 0);
        }
        copied
    }

    /// Blanks every cell, and ends any dot scroll.
    pub(crate) fn clear(&mut self) {
        if self.state.dirty.rows_needing_cgram() != Lines::NONE {
            self.high.fill(0);
        }
        self.low.fill(SPACE);
        self.state.dirty = DirtyRows::AFTER_CLEAR;
        self.state.modes.scrolled = ScrolledRows::by_user(Lines::NONE);
    }

    /// Moves `rows` up by one. The first goes to the scrollback, and the last is blanked.
    #[inline(never)]
    pub(crate) fn scroll_up(&mut self, rows: Range<u8>) {
        let columns = self.shape.size.columns;
        let cells = rows.start.wrapping_mul(columns)..rows.end.wrapping_mul(columns);
        if let Some(scrollback) = self.scrollback.take() {
            scrollback.push(self, rows.start);
            self.scrollback = Some(scrollback);
        }
        let lines = Lines::span(rows.clone());
        if self.mark_dirty(lines) {
            self.state.dirty.mark_needing_cgram(lines);
            move_back(self.high, cells.clone(), columns);
        }
        move_back(self.low, cells, columns);
        self.fill(rows.end.wrapping_sub(1), 0..columns, Cell::BLANK);
    }

    /// Moves `row` by one cell. The cell that leaves at one end comes back at the other.
    pub(crate) fn rotate_row(&mut self, row: u8, way: Shift) {
        self.mark_dirty(Lines::only(row));
        for bytes in [&mut *self.low, &mut *self.high] {
            let bytes = bytes.get_mut(self.shape.span(row)).unwrap_or_default();
            match way {
                Shift::Left => rotate(bytes.iter_mut().rev()),
                Shift::Right => rotate(bytes.iter_mut()),
            }
        }
    }

    #[inline(always)]
    pub(crate) fn rows_back(&self) -> u16 {
        self.scrollback.as_ref().map_or(0, |ring| ring.rows_back())
    }
}

#[inline(always)]
fn copy_ascii(codes: &mut [u8], text: &[u8]) -> u8 {
    let mut copied = 0;
    for (code, &byte) in codes.iter_mut().zip(text) {
        if !is_common_ascii(byte) {
            break;
        }
        *code = byte;
        copied += 1;
    }
    copied
}

#[inline(never)]
fn fill(bytes: &mut [u8], cells: Range<u8>, byte: u8) {
    if let Some(bytes) = bytes.get_mut(cells.start.into()..cells.end.into()) {
        bytes.fill(byte);
    }
}

/// Moves `cells` back by `distance`. `copy_within` would link a kilobyte of `memmove`.
#[inline(never)]
fn move_back(bytes: &mut [u8], cells: Range<u8>, distance: u8) -> Option<()> {
    let bytes = bytes.get_mut(cells.start.into()..cells.end.into())?;
    let bytes = core::cell::Cell::from_mut(bytes).as_slice_of_cells();
    let pairs = bytes.iter().zip(bytes.get(distance.into()..)?);
    pairs.for_each(|(byte, later)| byte.set(later.get()));
    Some(())
}

/// Moves each byte to the next, and the last to the first.
fn rotate<'a>(mut bytes: impl Iterator<Item = &'a mut u8>) {
    if let Some(first) = bytes.next() {
        bytes.for_each(|byte| core::mem::swap(first, byte));
    }
}
