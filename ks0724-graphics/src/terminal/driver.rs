//! The terminal, apart from its I/O.

use embedded_hal::digital::ErrorType;
use lcd_ui::console::Console;
use lcd_ui::grid::{Position, Surface};

use super::cells::Cells;
use super::dots::UserGlyphs;
use super::screen::Screen;
use super::scrollback::{History, Scrollback};
use crate::buffer::{Buffer, ExactBuffer};
use crate::bus::NoPin;
use crate::display::{Blocking, Display};
use crate::error::Error;
use crate::font::{self, Font};

/// A [`Display`] as a scrolling terminal.
///
/// The controller has no font of its own. [`new`](Self::new) links [`font::FULL`], which gives 16x8
/// cells on the MI10065A-G, and [`new_with_font`](Self::new_with_font) takes any other.
///
/// A blocking terminal's `write!` is on the glass when it returns, with one flush; `uwrite!`
/// flushes each piece. An async terminal buffers both until `flush().await`. Its [`Screen`]
/// changes RAM only. The type parameters are those of [`Display`], and then its [`Scrollback`].
///
/// ```
/// use core::fmt::Write;
/// use ks0724_graphics::terminal::ui::{Align, Region};
/// use ks0724_graphics::terminal::{Terminal, TextScreen};
/// use ks0724_graphics::{Display, module};
/// # use lcd_panel_sim::{Line, Model, Panel};
/// # let panel = Panel::new(Model::MI10065A_G);
/// # let (spi, delay) = (panel.spi(4_000_000), panel.delay());
/// # let (rs, reset) = (panel.pin(Line::Rs), panel.pin(Line::Reset));
///
/// let display = Display::new_spi(module::MI10065A_G, spi, rs, delay).with_reset(reset);
/// let mut terminal = Terminal::new(display);
/// writeln!(terminal, "Łódź")?;
/// writeln!(terminal, "\x1B[7m ALARM \x1B[0m")?;
///
/// let rpm = 1450;
/// terminal.frame(|screen| write!(screen.field(Region::row(7), Align::Right), "{rpm} rpm"))?;
/// # assert_eq!(terminal.screen().position().row, 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use]
#[repr(C)] // The buffer goes last, so that short offsets reach every other field.
pub struct Terminal<I, D, R: ErrorType = NoPin, B = ExactBuffer, M = Blocking, H = ()> {
    pub(super) console: Console,
    font: Font<'static>,
    /// Where the picture holds the cursor. It is taken out again before the picture changes.
    drawn_cursor: Option<Position>,
    pub(super) error: Option<Error<R::Error>>,
    glyphs: UserGlyphs,
    display: Display<I, D, R, B, M>,
    history: H,
}

impl<I, D, R: ErrorType, B: Buffer, M> Terminal<I, D, R, B, M> {
    /// A terminal on a display's picture, in [`font::FULL`]. Does no I/O.
    pub const fn new(display: Display<I, D, R, B, M>) -> Self {
        Self::new_with_font(display, &font::FULL)
    }

    /// A terminal with as many cells of `font` as fit. It links no other font, and does no I/O.
    ///
    /// Scrolling sends least when the cell's height divides 64.
    pub const fn new_with_font(display: Display<I, D, R, B, M>, font: &Font<'static>) -> Self {
        Self {
            console: Console::new(),
            font: *font,
            drawn_cursor: None,
            error: None,
            glyphs: UserGlyphs::NONE,
            display,
            history: (),
        }
    }

    /// Keeps at least `LINES` rows that have scrolled away, for
    /// [`page_up`](lcd_ui::TextScreen::page_up) to show. Each takes 132 bytes of RAM, and a
    /// font that is over eight dots high needs more than one for a row.
    pub fn with_scrollback<const LINES: usize>(self) -> Terminal<I, D, R, B, M, Scrollback<LINES>> {
        let Self {
            console,
            font,
            drawn_cursor,
            error,
            glyphs,
            display,
            history: (),
        } = self;
        Terminal {
            console,
            font,
            drawn_cursor,
            error,
            glyphs,
            display,
            history: Scrollback::EMPTY,
        }
    }
}

impl<I, D, R: ErrorType, B: Buffer, M, H: History> Terminal<I, D, R, B, M, H> {
    /// The screen, for changes that the next flush sends.
    pub fn screen(&mut self) -> Screen<'_, B> {
        self.remove_overlays();
        let mut cells = Cells::new(&mut self.display.picture, &self.font, &mut self.glyphs);
        cells.scrollback = self.history.scrollback();
        Screen {
            console: &mut self.console,
            cells,
        }
    }

    /// The display, for its settings and its own drawing calls.
    ///
    /// After changing the rotation, call [`Screen::clear`] to bring the cursor home.
    pub fn display(&mut self) -> &mut Display<I, D, R, B, M> {
        self.remove_overlays();
        &mut self.display
    }

    /// Makes the flushes that follow do a recovery: see [`Display::begin_recovery`].
    pub fn begin_recovery(&mut self) {
        self.display.begin_recovery();
    }

    /// The delay, for the application's own waits. The driver uses it only during a call.
    pub const fn delay_mut(&mut self) -> &mut D {
        self.display.delay_mut()
    }

    /// Gives the display back, with the text in its picture.
    pub fn release(mut self) -> Display<I, D, R, B, M> {
        self.remove_overlays();
        self.display
    }

    /// The display, ready to flush. Its picture has the overlays: the cursor, or the rows of the
    /// scrollback that are in view.
    pub(super) fn with_overlays(&mut self) -> &mut Display<I, D, R, B, M> {
        let mut cursor = self.console.visible_cursor();
        if let Some(mut scrollback) = self.history.scrollback() {
            let mut cells = Cells::new(&mut self.display.picture, &self.font, &mut self.glyphs);
            let rows = self.console.scroll_region(cells.size());
            scrollback.show(&mut cells, rows);
            cursor = cursor.filter(|_| scrollback.rows_back() == 0);
        }
        self.move_drawn_cursor(cursor);
        &mut self.display
    }

    /// Takes the cursor and the scrollback out of the picture, before anything is drawn in it.
    fn remove_overlays(&mut self) {
        self.move_drawn_cursor(None);
        if let Some(mut scrollback) = self.history.scrollback() {
            scrollback.hide(&mut Cells::new(
                &mut self.display.picture,
                &self.font,
                &mut self.glyphs,
            ));
        }
    }

    fn move_drawn_cursor(&mut self, to: Option<Position>) {
        let from = core::mem::replace(&mut self.drawn_cursor, to);
        if from != to {
            let mut cells = Cells::new(&mut self.display.picture, &self.font, &mut self.glyphs);
            for at in [from, to].into_iter().flatten() {
                cells.invert_underline(at);
            }
        }
    }
}

#[cfg(feature = "async")]
impl<I, D, R: ErrorType, B, H> Terminal<I, D, R, B, Blocking, H> {
    /// Makes every call that uses the bus async. Writes then wait for the next flush.
    pub fn into_async(self) -> Terminal<I, D, R, B, crate::display::Async, H> {
        Terminal {
            console: self.console,
            font: self.font,
            drawn_cursor: self.drawn_cursor,
            error: None,
            glyphs: self.glyphs,
            display: self.display.into_async(),
            history: self.history,
        }
    }
}
