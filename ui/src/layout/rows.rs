//! Word wrap for a text that can be read ahead, unlike one that is written piece by piece.

use core::ops::Range;

use super::cut::{CutHides, MARK};
use super::shaper::{Cells, cells};
use super::words::{LineBreaks, tab_width};
use crate::grid::{Position, Region, Surface, Video};

/// The rows of a text. A last newline makes no row.
#[derive(Clone)]
pub(crate) struct Rows<I> {
    rest: Cells<I>,
    width: u8,
    /// Whether the next row starts within a value that is longer than a row.
    pub(crate) is_in_value: bool,
}

/// One row, ready to draw.
pub(crate) struct Row<I> {
    pub(crate) cells: Cells<I>,
    /// The columns that `cells` fill.
    pub(crate) columns: Range<u8>,
    /// Whether the first cell and the last show the mark, in place of anything else.
    pub(crate) marks_start: bool,
    pub(crate) marks_end: bool,
}

impl<I: Iterator<Item = char> + Clone> Rows<I> {
    pub(crate) fn new(text: I, surface: &impl Surface, region: Region) -> Self {
        Self {
            rest: cells(text, surface.font()),
            width: region.width().max(1),
            is_in_value: false,
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.rest.clone().next().is_none()
    }

    pub(crate) fn count(mut self) -> usize {
        let mut rows = 0;
        while !self.is_empty() {
            self.next_row();
            rows += 1;
        }
        rows
    }

    /// The next row, which is blank after the text's end.
    pub(crate) fn next_row(&mut self) -> Row<I> {
        self.take(0, self.width)
    }

    /// The same, as `row` of a page of `height`. A value that goes on from page to page gives up a cell
    /// on each for the mark, so that all of it can still be read.
    pub(crate) fn next_on_page(&mut self, row: u8, height: u8) -> Row<I> {
        let (before, marks_start) = (self.clone(), row == 0 && self.is_in_value);
        let mut taken = self.take(marks_start.into(), self.width);
        if row + 1 == height && self.is_in_value {
            *self = before;
            taken = self.take(marks_start.into(), self.width - 1);
            (taken.marks_end, self.is_in_value) = (true, true);
        }
        taken.marks_start = marks_start;
        taken
    }

    /// Takes the cells for the columns from `start` to `end`, and at least one.
    #[inline(never)]
    fn take(&mut self, start: u8, end: u8) -> Row<I> {
        let cells = self.rest.clone();
        let end = self.pass_row(start, end.max(start + 1));
        Row {
            cells,
            columns: start..end,
            marks_start: false,
            marks_end: false,
        }
    }

    /// Passes over a row and the break after it, and gives the column at which its text ends.
    fn pass_row(&mut self, start: u8, end: u8) -> u8 {
        let (row, mut taken) = (self.rest.clone(), 0);
        let (mut column, mut breaks, mut gap) = (start, LineBreaks::new(), None);
        self.is_in_value = false;
        while column < end {
            let (cell, before) = (self.rest.next(), column);
            (column, taken) = (column + 1, taken + 1);
            match cell {
                None | Some('\n') => return before,
                Some('\t') => column = before.saturating_add(tab_width(before, self.width)),
                Some(_) => {}
            }
            if breaks.allows_break_at(matches!(cell, Some(' ' | '\t'))) {
                gap = Some((before, self.rest.clone()));
            }
        }
        match (self.rest.clone().next(), gap) {
            (None, _) => {}
            (Some(' ' | '\t' | '\n'), _) => self.skip_break(),
            (_, Some((column, word))) => {
                self.rest = word;
                return column;
            }
            // The word is broken. Looking further than a row ahead would take too long in a text
            // without spaces.
            (_, None) => {
                let hidden = CutHides::of(row.take(taken + usize::from(self.width)), taken);
                self.is_in_value = hidden == CutHides::PartOfValue;
            }
        }
        end
    }

    /// Passes over the spaces at a break, and a newline that comes right after them.
    fn skip_break(&mut self) {
        loop {
            let mut after = self.rest.clone();
            match after.next() {
                Some(' ' | '\t') => self.rest = after,
                Some('\n') => return self.rest = after,
                _ => return,
            }
        }
    }
}

impl<I: Iterator<Item = char>> Row<I> {
    /// Fills `row` of the screen, within the columns of `region`.
    pub(crate) fn draw(mut self, surface: &mut impl Surface, region: Region, row: u8) {
        let (width, mut next) = (region.width(), self.columns.start);
        for column in 0..width {
            let mut cell = ' ';
            if column == next && column < self.columns.end {
                cell = self.cells.next().unwrap_or(' ');
                next += 1;
            }
            if cell == '\t' {
                (cell, next) = (' ', column.saturating_add(tab_width(column, width)));
            }
            if (self.marks_start && column == 0) || (self.marks_end && column + 1 == width) {
                cell = MARK;
            }
            surface.put(
                Position::new(region.left + column, row),
                cell,
                Video::Normal,
            );
        }
    }
}
