//! The controller's RAM as characters, and a record of which have yet to be sent.

use core::{fmt, ops::Range};

use lcd_ui::grid::{Position, Video};

use crate::controller::instruction::{COLUMNS, RING_LINES};

pub(super) const CELL_WIDTH: u8 = 6;
/// The pages that the start line turns. A module that shows fewer scrolls through all of them too.
pub(super) const RING_PAGES: u8 = RING_LINES / 8;
/// The cells of the widest module. Rust cannot yet size an array by `WIDTH / 6`.
const PAGE_LEN: u8 = COLUMNS / CELL_WIDTH;

/// Printable ASCII, with the top bit for inverse video.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Cell(u8);

impl Cell {
    pub(super) const BLANK: Self = Self(b' ');
    const INVERSE: u8 = 0x80;

    pub(super) fn new(code: u8, video: Video) -> Self {
        match video {
            Video::Inverse => Self(code | Self::INVERSE),
            _ => Self(code),
        }
    }
}

/// A cell's place in RAM. Unlike its [`Position`], that stays the same as the screen scrolls.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Address(u8);

impl Address {
    const NOWHERE: Self = Self(u8::MAX);

    /// Column by column, so that neither way takes a multiplication or a division.
    const fn new(page: u8, column: u8) -> Self {
        Self(column.wrapping_mul(RING_PAGES) | (page % RING_PAGES))
    }

    const fn page(self) -> u8 {
        self.0 % RING_PAGES
    }

    const fn column(self) -> u8 {
        self.0 / RING_PAGES
    }
}

#[repr(C)] // The cells go last, so that short offsets reach every other field.
pub(super) struct Ring {
    /// The page that holds the top row.
    top: u8,
    /// The cell that is drawn with an underline.
    cursor: Address,
    /// The dots on their way to the bus.
    dots: [u8; CELL_WIDTH as usize],
    /// For each page, the start and the end of the cells that have changed since they were sent.
    /// There are none if the end is zero.
    unsent: [[u8; 2]; RING_PAGES as usize],
    cells: [Cell; (PAGE_LEN * RING_PAGES) as usize],
}

impl Ring {
    /// Not a constant, which AVR would keep a copy of in RAM.
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self {
            top: 0,
            cursor: Address::NOWHERE,
            dots: [0; CELL_WIDTH as usize],
            unsent: [[0; 2]; RING_PAGES as usize],
            cells: [Cell::BLANK; (PAGE_LEN * RING_PAGES) as usize],
        }
    }

    /// The line of RAM that holds the top of the screen.
    pub(super) const fn origin(&self) -> u8 {
        self.top * 8
    }

    /// Moves every row up by one. The last row then shows whatever its page held.
    pub(super) fn turn(&mut self) {
        self.top = (self.top + 1) % RING_PAGES;
    }

    fn locate(&self, at: Position) -> Address {
        Address::new(at.row.wrapping_add(self.top), at.column)
    }

    fn read(&self, at: Address) -> Cell {
        self.cells
            .get(usize::from(at.0))
            .map_or(Cell::BLANK, |&cell| cell)
    }

    pub(super) fn get(&self, at: Position) -> Cell {
        self.read(self.locate(at))
    }

    #[inline(never)]
    pub(super) fn set(&mut self, at: Position, cell: Cell) {
        let at = self.locate(at);
        if let Some(old) = self.cells.get_mut(usize::from(at.0)) {
            if core::mem::replace(old, cell) != cell {
                self.mark_unsent(at);
            }
        }
    }

    pub(super) fn move_cursor(&mut self, to: Option<Position>) {
        let to = to.map_or(Address::NOWHERE, |to| self.locate(to));
        let from = core::mem::replace(&mut self.cursor, to);
        if from != to {
            self.mark_unsent(from);
            self.mark_unsent(to);
        }
    }

    #[inline(never)]
    fn mark_unsent(&mut self, at: Address) {
        if at == Address::NOWHERE {
            return;
        }
        let ([start, end], column) = (&mut self.unsent[usize::from(at.page())], at.column());
        if *end == 0 || column < *start {
            *start = column;
        }
        if column >= *end {
            *end = column + 1;
        }
    }

    pub(super) fn unsent(&self, page: u8) -> Option<Range<u8>> {
        let &[start, end] = self.unsent.get(usize::from(page))?;
        (end != 0).then_some(start..end)
    }

    pub(super) fn mark_clean(&mut self, page: u8) {
        if let Some([_, end]) = self.unsent.get_mut(usize::from(page)) {
            *end = 0;
        }
    }

    /// The dots of a cell. The icon page is blank.
    #[inline(never)]
    pub(super) fn draw(&mut self, page: u8, column: u8) -> &[u8; CELL_WIDTH as usize] {
        const UNDERLINE: u8 = 0x80;
        let (mut cell, mut flip) = (Cell::BLANK, 0);
        if page < RING_PAGES {
            let at = Address::new(page, column);
            cell = self.read(at);
            if at == self.cursor {
                flip = UNDERLINE;
            }
        }
        if cell.0 & Cell::INVERSE != 0 {
            flip = !flip;
        }
        // The range tells the compiler that no other character needs looking up.
        let [a, b, c, d, e, f] = match cell.0 & !Cell::INVERSE {
            code @ b' '..=b'~' => lcd_fonts::ascii_columns(code.into()),
            _ => [0; CELL_WIDTH as usize],
        };
        // Byte by byte, since copying the array would call `memcpy`.
        self.dots = [a ^ flip, b ^ flip, c ^ flip, d ^ flip, e ^ flip, f ^ flip];
        &self.dots
    }
}

impl fmt::Debug for Ring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ring").finish_non_exhaustive()
    }
}
