//! The terminal's state, and the calls that change RAM only.

use core::ops::Range;

use charlcd_terminal::engine::{Engine, Surface};
use charlcd_terminal::{LongLines, Position, Size};
use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::digital::ErrorType;

use super::cells::Cells;
use crate::buffer::{Buffer, ExactBuffer};
use crate::display::{Blocking, Display, NoReset};
use crate::error::Error;
use crate::settings::Switch;

/// A [`Display`] as a scrolling terminal, with cells of 6x8 dots: 16x8 on the MI10065A-G.
///
/// The controller has no font of its own, so a terminal links [`lcd_fonts::FULL`].
///
/// A blocking terminal's `write!` is on the glass when it returns, with one flush; `uwrite!`
/// flushes each piece. An async terminal buffers both until `flush().await`. Every other call
/// changes RAM only. The type parameters are those of [`Display`].
///
/// ```
/// use core::fmt::Write;
/// use ks0724_graphics::terminal::Terminal;
/// use ks0724_graphics::{Display, module};
/// # use lcd_panel_sim::{Line, Model, Panel};
/// # let panel = Panel::new(Model::MI10065A_G);
/// # let (spi, delay) = (panel.spi(4_000_000), panel.delay());
/// # let (rs, reset) = (panel.pin(Line::Rs), panel.pin(Line::Reset));
///
/// let display = Display::new_spi(module::MI10065A_G, spi, rs, delay).with_reset(reset);
/// let mut terminal = Terminal::new(display);
/// writeln!(terminal, "Łódź {:.1}°C", 21.5)?;
/// writeln!(terminal, "\x1B[7m ALARM \x1B[0m")?;
/// assert_eq!(terminal.position().row, 2);
/// # Ok::<(), core::fmt::Error>(())
/// ```
#[derive(Debug)]
#[must_use]
#[repr(C)] // The buffer goes last, so that short offsets reach every other field.
pub struct Terminal<I, D, R: ErrorType = NoReset, B = ExactBuffer, M = Blocking> {
    engine: Engine,
    /// Where the picture holds the cursor. It is taken out again before the picture changes.
    drawn_cursor: Option<Position>,
    /// Inside `frame`, where writes wait for the flush at its end.
    pub(super) in_frame: bool,
    pub(super) error: Option<Error<R::Error>>,
    cells: Cells<I, D, R, B, M>,
}

impl<I, D, R: ErrorType, B: Buffer, M> Terminal<I, D, R, B, M> {
    /// A terminal on a display's picture. Does no I/O.
    pub const fn new(display: Display<I, D, R, B, M>) -> Self {
        Self {
            engine: Engine::new(),
            drawn_cursor: None,
            in_frame: false,
            error: None,
            cells: Cells { display },
        }
    }

    /// Gives the display back, with the text in its picture.
    pub fn release(mut self) -> Display<I, D, R, B, M> {
        self.move_drawn_cursor(None);
        self.cells.display
    }

    /// The display, to read its settings and dots.
    pub const fn display(&self) -> &Display<I, D, R, B, M> {
        &self.cells.display
    }

    /// The display, for its settings and to draw graphics among the text.
    ///
    /// Graphics in the rows of the scroll region scroll with the text; the icon row never does.
    /// After changing the rotation, call [`clear`](Self::clear) to bring the cursor home.
    pub fn display_mut(&mut self) -> &mut Display<I, D, R, B, M> {
        &mut self.edit().1.display
    }

    /// How many cells there are, in the display's present rotation.
    pub fn size(&self) -> Size {
        self.cells.size()
    }

    /// The dots that a block of cells covers, for placing graphics.
    pub fn area(&self, columns: Range<u8>, rows: Range<u8>) -> Rectangle {
        self.cells.area(columns, rows)
    }

    /// Blanks every cell, and moves to the top left of the scroll region.
    pub fn clear(&mut self) {
        let (engine, cells) = self.edit();
        engine.clear(cells);
    }

    /// The cell that the cursor is in.
    pub const fn position(&self) -> Position {
        self.engine.position()
    }

    /// Moves the cursor, no further than the edges.
    pub fn set_position(&mut self, column: u8, row: u8) {
        self.engine
            .set_position(self.size(), Position::new(column, row));
    }

    /// Scrolls only `rows` from now on, and moves to their top left. The other rows stand still.
    ///
    /// A range with no row on the screen means all rows.
    pub fn set_scroll_region(&mut self, rows: Range<u8>) {
        self.engine.set_scroll_region(self.size(), rows);
    }

    /// Chooses between wrapping and cutting.
    pub fn set_long_lines(&mut self, long_lines: LongLines) {
        self.engine.set_long_lines(long_lines);
    }

    /// Shows or hides the cursor, which is an underline.
    pub fn set_cursor(&mut self, shown: Switch) {
        self.engine.set_cursor((shown == Switch::On).into());
    }

    /// Writes UTF-8, which may be split anywhere between calls, for the next flush to send. Bad
    /// bytes show as a replacement.
    pub fn write_bytes(&mut self, bytes: &[u8]) {
        let (engine, cells) = self.edit();
        engine.write_bytes(cells, bytes);
    }

    /// Writes untrusted text, for the next flush to send. No control in it acts: each shows as a
    /// replacement.
    pub fn write_literal(&mut self, text: &str) {
        let (engine, cells) = self.edit();
        engine.write_literal(cells, text);
    }

    pub(super) fn write_text(&mut self, text: &str) {
        let (engine, cells) = self.edit();
        engine.write_str(cells, text);
    }

    /// The display with the cursor in its picture, ready to flush.
    pub(super) fn finished(&mut self) -> &mut Display<I, D, R, B, M> {
        let shown = self.engine.cursor() == charlcd_terminal::Switch::On;
        self.move_drawn_cursor(shown.then_some(self.position()));
        &mut self.cells.display
    }

    fn edit(&mut self) -> (&mut Engine, &mut Cells<I, D, R, B, M>) {
        self.move_drawn_cursor(None);
        (&mut self.engine, &mut self.cells)
    }

    fn move_drawn_cursor(&mut self, to: Option<Position>) {
        let from = core::mem::replace(&mut self.drawn_cursor, to);
        if from != to {
            for at in [from, to].into_iter().flatten() {
                self.cells.invert_underline(at);
            }
        }
    }
}

#[cfg(feature = "async")]
impl<I, D, R: ErrorType, B> Terminal<I, D, R, B, Blocking> {
    /// Makes `init`, `flush`, `frame` and `recover` async. Writes then wait for the next flush.
    pub fn into_async(self) -> Terminal<I, D, R, B, crate::display::Async> {
        Terminal {
            engine: self.engine,
            drawn_cursor: self.drawn_cursor,
            in_frame: false,
            error: None,
            cells: Cells {
                display: self.cells.display.into_async(),
            },
        }
    }
}
