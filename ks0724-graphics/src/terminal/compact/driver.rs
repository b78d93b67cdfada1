//! The compact terminal, apart from its I/O.

use display_interface_spi::SPIInterface;
use embedded_hal::digital::{ErrorType, OutputPin};
use lcd_ui::console::{Console, Controls};

use super::ring::CELL_WIDTH;
use super::screen::CompactScreen;
use crate::bus::NoPin;
use crate::controller::{Rotation, Switch};
use crate::display::{Blocking, Display, Parts};
use crate::error::{Error, ValueError};
use crate::module::Module;
use crate::picture::Picture;

/// A terminal that keeps characters and no dots, for a chip with 2 KiB of RAM.
///
/// Its text has the same dots as that of a [`Terminal`](crate::terminal::Terminal) in
/// [`font::ASCII`](crate::font::ASCII), and it is written and flushed in the same way. Controls,
/// inverse video, the cursor, scroll regions, fields and menus all work.
///
/// ```
/// use core::fmt::Write;
/// use ks0724_graphics::{module, terminal::CompactTerminal};
/// # use lcd_panel_sim::{Line, Model, Panel};
/// # let panel = Panel::new(Model::MI10065A_G);
/// # let (spi, delay) = (panel.spi(4_000_000), panel.delay());
/// # let (rs, reset) = (panel.pin(Line::Rs), panel.pin(Line::Reset));
///
/// let mut log = CompactTerminal::new_spi(module::MI10065A_G, spi, rs, delay).with_reset(reset);
/// for sensor in 1..=2 {
///     writeln!(log, "Sensor {sensor} ok")?;
/// }
/// # panel.assert_lines(["Sensor 1 ok", "Sensor 2 ok"]);
/// # panel.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The type parameters are those of [`Display`], with the [`Module`]'s size in place of a buffer.
///
/// # What it lacks
///
/// - **Escapes**, unless you ask for them in [`with_controls`](Self::with_controls).
/// - **Other fonts and user glyphs.** Typographers' quotes, dashes and spaces show as plain ones,
///   and any other character beyond ASCII as `?`.
/// - **Graphics.** The icon row stays blank. Bars and canvases have a whole cell for a dot, running
///   text moves by cells, and big digits and the spinner are plain characters.
/// - **Rotation by 90 or 270 degrees**, mirroring, and every other setting but the contrast. So a
///   [`Vt100`](crate::terminal::Vt100) cannot reverse the screen.
/// - **Scrollback**, and a `Vt100`'s alternate screen: leaving that gives a blank one.
/// - **`flush_within`, `power_off` and `send_raw`.**
///
/// A flush sends each row from the first cell that was changed to the last, even if a cell was then
/// changed back. The controller scrolls the whole screen by itself, but the rows of a smaller scroll
/// region are sent again.
#[derive(Debug)]
#[must_use]
#[repr(C)] // The cells go last, so that short offsets reach every other field.
pub struct CompactTerminal<
    I,
    D,
    R: ErrorType = NoPin,
    const WIDTH: usize = 100,
    const PAGES: usize = 9,
    M = Blocking,
> {
    pub(super) error: Option<Error<R::Error>>,
    display: Display<I, D, R, CompactScreen<WIDTH, PAGES>, M>,
}

impl<I, D, const WIDTH: usize, const PAGES: usize> CompactTerminal<I, D, NoPin, WIDTH, PAGES> {
    /// A terminal on any display-interface bus, with as many cells of 6x8 dots as fit. Does no I/O.
    #[inline(always)] // The settings then fold to constants, and are not copied through the stack.
    pub const fn new(module: Module<WIDTH, PAGES>, interface: I, delay: D) -> Self {
        Self {
            error: None,
            display: Display::assemble(module, interface, delay, CompactScreen::new()),
        }
    }
}

impl<SPI, RS, D, const WIDTH: usize, const PAGES: usize>
    CompactTerminal<SPIInterface<SPI, RS>, D, NoPin, WIDTH, PAGES>
{
    /// A terminal on an `SpiDevice` and a register-select pin, set up as for [`Display::new_spi`].
    /// Does no I/O.
    #[inline(always)]
    pub fn new_spi(module: Module<WIDTH, PAGES>, spi: SPI, rs: RS, delay: D) -> Self {
        Self::new(module, SPIInterface::new(spi, rs), delay)
    }
}

impl<I, D, const WIDTH: usize, const PAGES: usize, M>
    CompactTerminal<I, D, NoPin, WIDTH, PAGES, M>
{
    /// Adds the reset pin: see [`Display::with_reset`].
    #[inline(always)]
    pub fn with_reset<R: OutputPin>(self, reset: R) -> CompactTerminal<I, D, R, WIDTH, PAGES, M> {
        CompactTerminal {
            error: None,
            display: self.display.with_reset(reset),
        }
    }
}

#[cfg(feature = "async")]
impl<I, D, R: ErrorType, const WIDTH: usize, const PAGES: usize>
    CompactTerminal<I, D, R, WIDTH, PAGES>
{
    /// Makes every call that uses the bus async. Writes then wait for the next flush.
    pub fn into_async(self) -> CompactTerminal<I, D, R, WIDTH, PAGES, crate::display::Async> {
        CompactTerminal {
            error: None,
            display: self.display.into_async(),
        }
    }
}

impl<I, D, R: ErrorType, const WIDTH: usize, const PAGES: usize, M>
    CompactTerminal<I, D, R, WIDTH, PAGES, M>
{
    /// Obeys `controls` in place of [`Controls::PLAIN`], with the cursor as on a new terminal.
    /// [`Controls::ESCAPES`] is what a [`Terminal`](crate::terminal::Terminal) obeys.
    #[inline(always)]
    pub const fn with_controls(mut self, controls: Controls) -> Self {
        self.screen().console = Console::with_controls(controls);
        self
    }

    /// The screen, for changes that the next flush sends.
    pub const fn screen(&mut self) -> &mut CompactScreen<WIDTH, PAGES> {
        &mut self.display.picture.buffer
    }

    /// From the next flush, shows the text turned by 180 degrees, or upright again.
    pub fn set_upside_down(&mut self, upside_down: Switch) {
        let rotation = match upside_down {
            Switch::Off => Rotation::Deg0,
            Switch::On => Rotation::Deg180,
        };
        self.display.orient(rotation, Switch::Off, WIDTH as u8);
    }

    /// Sets the contrast, from 0 to 63, for the next flush to send.
    ///
    /// # Errors
    ///
    /// [`ValueError::Contrast`] above 63.
    pub fn set_contrast(&mut self, contrast: u8) -> Result<(), ValueError> {
        self.display.picture.modes.set_contrast(contrast)
    }

    /// The contrast. It starts as the module's.
    pub const fn contrast(&self) -> u8 {
        self.display.picture.modes.registers.contrast()
    }

    /// The delay, for the application's own waits. The driver uses it only during a call.
    pub const fn delay_mut(&mut self) -> &mut D {
        self.display.delay_mut()
    }

    /// Gives the parts back, with the screen as their buffer. The module goes on showing what was
    /// last flushed.
    pub fn release(self) -> Parts<I, D, R, CompactScreen<WIDTH, PAGES>> {
        self.display.release()
    }

    /// The display, ready to flush: the cursor and the start line have caught up with the screen.
    pub(super) fn prepared(&mut self) -> &mut Display<I, D, R, CompactScreen<WIDTH, PAGES>, M> {
        let Picture {
            modes,
            buffer: screen,
        } = &mut self.display.picture;
        let ring = &mut screen.cells.ring;
        let has_cells = WIDTH >= CELL_WIDTH.into();
        ring.move_cursor(screen.console.visible_cursor().filter(|_| has_cells));
        modes.move_start_line(ring.origin().wrapping_sub(modes.layout.origin));
        &mut self.display
    }
}
