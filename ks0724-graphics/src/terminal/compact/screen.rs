//! The calls that change the compact terminal's RAM only, and what a flush reads there.

use core::{convert::Infallible, fmt, ops::Range};

use lcd_ui::TextScreen;
use lcd_ui::console::{Console, Controls};

use super::cells::CompactCells;
use super::ring::{CELL_WIDTH, RING_PAGES, Ring};
use crate::plan::Source;

/// What a [`CompactTerminal`](super::CompactTerminal) should show. It is a [`TextScreen`], which has
/// its other methods. Everything here changes RAM only, and the next flush sends it.
///
/// `WIDTH` and `PAGES` are those of the [`Module`](crate::module::Module).
#[derive(Debug)]
#[repr(C)] // The cells go last, so that short offsets reach every other field.
pub struct CompactScreen<const WIDTH: usize = 100, const PAGES: usize = 9> {
    pub(super) console: Console,
    pub(super) cells: CompactCells<WIDTH, PAGES>,
}

impl<const WIDTH: usize, const PAGES: usize> CompactScreen<WIDTH, PAGES> {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self {
            console: Console::with_controls(Controls::PLAIN),
            cells: CompactCells { ring: Ring::new() },
        }
    }

    /// Writes text at the cursor, and obeys the terminal's [`Controls`] in it.
    pub fn write_str(&mut self, text: &str) {
        TextScreen::write_str(self, text);
    }

    /// What `write!` calls. RAM cannot fail, so there is no result to handle.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        TextScreen::write_fmt(self, arguments);
    }
}

impl<const WIDTH: usize, const PAGES: usize> TextScreen for CompactScreen<WIDTH, PAGES> {
    type Surface = CompactCells<WIDTH, PAGES>;

    #[inline(always)]
    fn parts(&self) -> (&Console, &Self::Surface) {
        (&self.console, &self.cells)
    }

    #[inline(always)]
    fn parts_mut(&mut self) -> (&mut Console, &mut Self::Surface) {
        (&mut self.console, &mut self.cells)
    }
}

impl<const WIDTH: usize, const PAGES: usize> fmt::Write for CompactScreen<WIDTH, PAGES> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Self::write_str(self, text);
        Ok(())
    }
}

impl<const WIDTH: usize, const PAGES: usize> ufmt_write::uWrite for CompactScreen<WIDTH, PAGES> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        Self::write_str(self, text);
        Ok(())
    }
}

impl<const WIDTH: usize, const PAGES: usize> Source for CompactScreen<WIDTH, PAGES> {
    /// The whole ring, since a scroll can bring any page of it into view.
    const PAGES: u8 = if PAGES < RING_PAGES as usize {
        RING_PAGES
    } else {
        PAGES as u8
    };
    /// A recovery must also blank the spare dots at the right, so they count as a narrow cell.
    const LEN: u8 = (WIDTH as u8).div_ceil(CELL_WIDTH);
    const STRIDE: u8 = CELL_WIDTH;

    fn next_span(&self, page: u8, from: u8) -> Option<Range<u8>> {
        self.cells.ring.unsent(page).filter(|_| from == 0)
    }

    fn dots(&mut self, page: u8, span: Range<u8>) -> (&[u8], Option<u8>) {
        let (column, next) = (span.start, span.start + 1);
        let dots = self.cells.ring.draw(page, column);
        let len = if column < CompactCells::<WIDTH, PAGES>::COLUMNS {
            dots.len()
        } else {
            WIDTH % dots.len()
        };
        (&dots[..len], (next < span.end).then_some(next))
    }

    fn mark_clean(&mut self, page: u8) {
        self.cells.ring.mark_clean(page);
    }
}
