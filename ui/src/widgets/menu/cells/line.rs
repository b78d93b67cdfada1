//! Text in one row of a screen: shaped into cells, measured, and shown through a window.

use crate::console::Decoder;
use crate::grid::{Position, Surface, Video};
use crate::layout::{CutHides, CutSearch, Shaped, shape};

/// A count of cells. With a sign, a text can start left of its window, and no difference needs a check.
pub(super) type Cells = isize;

/// No cell shows a control, so this can stand for none. An `Option` would take more code.
const NO_CELL: char = '\0';

/// What becomes of the cells that are written.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Job {
    Draw,
    Count,
    Search,
}

/// Writes in a window of one row, which starts blank.
///
/// One loop shapes a text, whether that is to be drawn, counted or searched for a value. On a surface
/// that never has a font, the compiler drops all that a font needs.
pub(super) struct Line {
    pub(super) row: u8,
    pub(super) video: Video,
    /// The window's first column, and how many it has.
    pub(super) left: u8,
    pub(super) width: u8,
    /// Where the next cell goes, from `left`. Outside the window it does not show.
    offset: Cells,
    /// The last cell. It is final only once the next has begun, since a font may join an accent to it.
    waiting: char,
    decoder: Decoder,
    job: Job,
    search: CutSearch,
}

impl Line {
    pub(super) fn new(start: Position, width: u8) -> Self {
        Self {
            row: start.row,
            video: Video::Normal,
            left: start.column,
            width,
            offset: 0,
            waiting: NO_CELL,
            decoder: Decoder::new(),
            job: Job::Draw,
            search: CutSearch::new(0),
        }
    }

    /// Takes `cells`, which it must have, off the left of the window.
    #[inline(never)]
    pub(super) fn pass(&mut self, cells: u8) {
        self.left += cells;
        self.width -= cells;
    }

    /// The window must have one.
    pub(super) fn last_column(&self) -> u8 {
        self.left + self.width - 1
    }

    /// Counts the cells of what is written next.
    pub(super) fn start_count(&mut self) {
        (self.job, self.offset) = (Job::Count, 0);
    }

    pub(super) fn count(&self) -> Cells {
        self.offset
    }

    /// Finds what is hidden if only the first `shown` cells of what is written next show.
    pub(super) fn start_search(&mut self, shown: Cells) {
        (self.job, self.search) = (Job::Search, CutSearch::new(shown as usize));
    }

    pub(super) fn hidden(&self) -> CutHides {
        self.search.hidden()
    }

    /// Shows what is written next, from its cell `skipped` on.
    pub(super) fn start_drawing(&mut self, skipped: Cells) {
        (self.job, self.offset) = (Job::Draw, -skipped);
    }

    /// Whether what has been written goes on past the window.
    pub(super) fn is_cut(&self) -> bool {
        self.offset > self.width.into()
    }

    /// Adds valid UTF-8.
    pub(super) fn write(&mut self, surface: &mut impl Surface, text: &[u8]) {
        for &byte in text {
            match byte {
                // No accent that may follow changes the count.
                b' '..=b'~' if self.job == Job::Count => self.offset += 1,
                b' '..=b'~' => self.push(surface, byte.into()),
                _ => self.decode(surface, byte),
            }
        }
        if surface.font().is_some() {
            self.push(surface, NO_CELL);
        }
    }

    #[inline(never)]
    fn decode(&mut self, surface: &mut impl Surface, byte: u8) {
        if let Some(character) = self.decoder.feed(on_one_line(byte)) {
            self.shape(surface, character);
        }
    }

    #[inline(never)]
    fn shape(&mut self, surface: &mut impl Surface, character: char) {
        match shape(surface.font(), Some(self.waiting), character) {
            Shaped::Nothing => {}
            Shaped::Accented(letter) => self.waiting = letter,
            Shaped::Cells(first, second) => {
                self.push(surface, first);
                if let Some(second) = second {
                    self.push(surface, second);
                }
            }
        }
    }

    #[inline(never)]
    fn push(&mut self, surface: &mut impl Surface, mut cell: char) {
        if surface.font().is_some() {
            core::mem::swap(&mut self.waiting, &mut cell);
            if cell == NO_CELL {
                return;
            }
        }
        let offset = self.offset;
        self.offset += 1;
        match self.job {
            // The cast puts what is left of the window far to its right.
            Job::Draw if (offset as usize) < self.width.into() => {
                self.put_cell(surface, self.left + offset as u8, cell);
            }
            Job::Search => self.search.take(cell),
            _ => {}
        }
    }

    /// Shows `cell` in a column of the screen.
    #[inline(never)]
    pub(super) fn put_cell(&self, surface: &mut impl Surface, column: u8, cell: char) {
        surface.put(Position::new(column, self.row), cell, self.video);
    }
}

/// A newline or a tab shows as a space.
pub(super) fn on_one_line(byte: u8) -> u8 {
    match byte {
        b'\n' | b'\t' => b' ',
        _ => byte,
    }
}
