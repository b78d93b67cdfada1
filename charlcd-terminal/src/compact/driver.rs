//! The compact terminal, and its flush.

use lcd_ui::__private::{CodeConsole, Held};

use super::flush::{Shadow, next_write};
use super::screen::CompactScreen;
use crate::bus::twins::blocking_and_async;
use crate::bus::{Connection, Op};
use crate::controller::Profile;
use crate::controller::start::{Start, Trust};
use crate::direct::Direct;
use crate::error::Error;
use crate::mode::Blocking;
use crate::module::AnyModule;

/// A scrolling terminal for a small chip: a [`Direct`] driver, and two bytes of RAM for each cell.
///
/// ```
/// use charlcd_terminal::ui::{Align, Region, TextScreen};
/// use charlcd_terminal::{CompactTerminal, Direct, bus::Gpio, module};
/// # use lcd_panel_sim::{Line::*, Model, Panel};
/// # let panel = Panel::new(Model::MI1602M);
/// # let [rs, e, d4, d5, d6, d7] = [Rs, E, D4, D5, D6, D7].map(|line| panel.pin(line));
/// # let delay = panel.delay();
///
/// let bus = Gpio::new(rs, e, (d4, d5, d6, d7));
/// let mut lcd = CompactTerminal::new(Direct::new(module::MI1602M, bus, delay));
/// lcd.frame(|screen| {
///     screen.write_str("Water");
///     write!(screen.field(Region::row(1), Align::Right), "{}°C", 21);
/// })?;
/// panel.assert_lines(["Water", "            21°C"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// It shows what a [`Terminal`](crate::Terminal) does with plain controls and no font, whatever the
/// module names. So it obeys no escapes, and a character that is neither in the ROM nor a user glyph
/// shows as `?`. A widget's dot is a whole cell. It has no scrollback, slices or `check`.
///
/// # Errors
///
/// A call that sends fails if the bus does. The screen is kept, and the next flush begins with a
/// recovery.
#[derive(Debug)]
#[must_use]
#[repr(C)] // Small fields come first, where short load and store instructions reach them.
pub struct CompactTerminal<M: AnyModule, B: Connection, D, Mode = Blocking, const GLYPHS: usize = 0>
{
    pub(super) direct: Direct<M, B, D, Mode>,
    pub(super) error: Option<Error<B::Error>>,
    screen: CompactScreen<M, GLYPHS>,
}

impl<M: AnyModule, B: Connection, D, Mode> CompactTerminal<M, B, D, Mode> {
    /// A terminal with a blank screen. Nothing is sent until `init` or the first flush.
    ///
    /// Give `direct` its backlight pin first. If it is async, so is the terminal.
    #[inline(always)]
    pub const fn new(direct: Direct<M, B, D, Mode>) -> Self {
        Self::on(direct)
    }
}

impl<M: AnyModule, B: Connection, D, Mode> CompactTerminal<M, B, D, Mode, 8> {
    /// As `new`, with 72 bytes more of RAM for the eight user glyphs. On a terminal without them,
    /// a program that calls `define_glyph`, or uses a `Vt100`, does not build.
    #[inline(always)]
    pub const fn new_with_glyphs(direct: Direct<M, B, D, Mode>) -> Self {
        Self::on(direct)
    }
}

impl<M: AnyModule, B: Connection, D, Mode, const GLYPHS: usize>
    CompactTerminal<M, B, D, Mode, GLYPHS>
{
    #[inline(always)] // Built in place, not copied there.
    const fn on(mut direct: Direct<M, B, D, Mode>) -> Self {
        direct.state.hand_over();
        let screen = CompactScreen(CodeConsole::new(direct.state.layout.rom, Shadow::UNKNOWN));
        Self {
            direct,
            screen,
            error: None,
        }
    }

    /// The screen, for changes that the next flush sends.
    pub fn screen(&mut self) -> &mut CompactScreen<M, GLYPHS> {
        &mut self.screen
    }

    /// The direct driver, for the module's settings, such as its contrast or the cursor's style.
    /// The next flush sends the whole screen again, so set glyphs, the cursor and the backlight there.
    /// Leave the entry mode and the display shift alone.
    pub fn direct_mut(&mut self) -> &mut Direct<M, B, D, Mode> {
        self.screen.0.grid.forget_sent(Held::Unknown);
        self.screen.0.grid.shadow.address = 0;
        &mut self.direct
    }

    /// The delay, for the application's own waits on a board that has only one.
    pub fn delay_mut(&mut self) -> &mut D {
        self.direct.delay_mut()
    }

    /// Gives back the bus and the delay. The module goes on showing what it was sent.
    pub fn release(self) -> (B, D) {
        self.direct.release()
    }

    pub(super) fn request_init(&mut self) {
        self.screen.0.console.drop_unfinished();
        self.direct.state.trust = Trust::NeedsStartUp(Start::Cold);
    }
}

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<M: AnyModule, B: Bus, D: DelayNs, const GLYPHS: usize>
            CompactTerminal<M, B, D, Mode, GLYPHS>
        {
            #[inline(always)]
            pub(in crate::compact) $($async)? fn send_changes(
                &mut self,
            ) -> Result<(), Error<B::Error>> {
                let (direct, parts) = (&mut self.direct, &mut self.screen.0);
                let backlight = parts.grid.begin_flush();
                let before = core::mem::replace(&mut direct.state.backlight, backlight);
                if let Trust::NeedsStartUp(start) = direct.state.trust {
                    let cells = if start == Start::Cold { Held::Blank } else { Held::Unknown };
                    parts.grid.forget_sent(cells);
                    parts.grid.shadow.address = 0;
                    direct.run_steps()$(.$await)??;
                    direct.end_start_up()$(.$await)??;
                } else if backlight != before {
                    direct.run(Op::Backlight(backlight))$(.$await)??;
                }
                direct.send_all(|state| next_write(parts, state))$(.$await)??;
                // A KS0075's inverting cursor is switched apart from the others.
                direct.send_extras(Profile::extras_write)$(.$await)?
            }
        }
    };
}

blocking_and_async!(io);
