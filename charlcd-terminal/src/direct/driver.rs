//! The direct driver, apart from its I/O.

use core::marker::PhantomData;

use embedded_hal::digital::{OutputPin, PinState};

use super::state::DirectState;
use crate::bus::with_pin::PinRole;
use crate::bus::{Connection, WithPin};
use crate::controller::Addressing;
use crate::controller::assert_fits;
use crate::controller::start::{Start, Trust};
use crate::mode::Blocking;
use crate::module::AnyModule;
use crate::module::{Controller, Hd44780, Ks0075, Module};

/// A character module with no buffer, for a tiny chip or for instructions that a
/// [`Terminal`](crate::Terminal) does not reach.
///
/// ```
/// use charlcd_terminal::{Direct, bus::Gpio, module};
/// # use lcd_panel_sim::{Line::*, Model, Panel};
/// # let panel = Panel::new(Model::MI1602M);
/// # let [rs, e, d4, d5, d6, d7] = [Rs, E, D4, D5, D6, D7].map(|line| panel.pin(line));
/// # let delay = panel.delay();
///
/// let mut lcd = Direct::new(module::MI1602M, Gpio::new(rs, e, (d4, d5, d6, d7)), delay);
/// lcd.init()?;
/// lcd.set_position(4, 1)?;
/// write!(lcd, "{}°C", 21)?;
/// panel.assert_lines(["", "    21°C"]);
/// # panel.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// It takes the same [`module`](crate::module)s and [`bus`](crate::bus)es, and uses neither a
/// module's font nor its controls. Every call has reached the module when it returns, and the first
/// runs `init` if you have not.
///
/// # Errors
///
/// Any call fails if the bus does. What it was sending may then be lost or, for one byte, garbled.
/// The next call first resynchronises the module and restores its settings. That keeps the text on
/// the glass, undoes the display shift and puts the cursor at the top left.
#[derive(Debug)]
#[must_use]
#[repr(C)] // Small fields come first, where short load and store instructions reach them.
pub struct Direct<M: AnyModule, B, D, Mode = Blocking> {
    pub(super) bus: B,
    pub(crate) state: DirectState<M>,
    pub(super) delay: D,
    mode: PhantomData<Mode>,
}

impl<const COLUMNS: usize, const ROWS: usize, C, const CHIPS: usize, B, D>
    Direct<Module<COLUMNS, ROWS, C, CHIPS>, B, D>
where
    C: Controller,
    B: Connection,
{
    /// A driver that has sent nothing yet.
    #[inline(always)] // Built in place, not copied there.
    pub const fn new(module: Module<COLUMNS, ROWS, C, CHIPS>, bus: B, delay: D) -> Self {
        const { assert_fits::<C, B>() };
        Self {
            state: DirectState::new(module.layout, module.flags, module.settings()),
            bus,
            delay,
            mode: PhantomData,
        }
    }
}

impl<const COLUMNS: usize, const ROWS: usize, const CHIPS: usize, B: Connection, D>
    Direct<Module<COLUMNS, ROWS, Hd44780, CHIPS>, B, D>
{
    /// A new driver for the same module in the font of 5x10 dots.
    ///
    /// The controller can then drive only one line, which is the module's first row, or the left
    /// half of a split one. CGRAM holds four glyphs of 16 bytes, for the codes 0, 2, 4 and 6; see
    /// `write_cgram`.
    pub fn with_tall_font(self) -> Direct<Module<COLUMNS, 1>, B, D> {
        let mut module = Module::new();
        module.layout = self.state.layout;
        module.layout.addressing = Addressing::OneTallLine;
        Direct::new(module, self.bus, self.delay)
    }
}

impl<M: AnyModule, B: Connection, D> Direct<M, B, D> {
    /// As [`new`](Self::new), for a function that is generic over the module. It is not `const`.
    #[inline(always)]
    pub fn from_module(module: M, bus: B, delay: D) -> Self {
        const { assert_fits::<M::Controller, B>() };
        let (layout, flags) = module.description();
        Self {
            state: DirectState::new(layout, flags, module.controller_settings()),
            bus,
            delay,
            mode: PhantomData,
        }
    }
}

#[cfg(feature = "async")]
impl<M: AnyModule, B: crate::bus::AsyncBus, D: embedded_hal_async::delay::DelayNs> Direct<M, B, D> {
    /// The same driver, on its bus's and delay's async traits.
    pub fn into_async(self) -> Direct<M, B, D, crate::mode::Async> {
        self.into_mode()
    }
}

impl<M: AnyModule, B: Connection, D, Mode> Direct<M, B, D, Mode> {
    /// Switches the backlight through `pin`, which lights it at the level `lit`.
    ///
    /// A [`Backpack`](crate::bus::Backpack) has a backlight pin of its own and does not need this.
    pub fn with_backlight<P: OutputPin>(
        self,
        pin: P,
        lit: PinState,
    ) -> Direct<M, WithPin<B, P>, D, Mode> {
        self.with_pin(pin, PinRole::Backlight { lit })
    }

    /// Pulses the MS-10-2004F's reset through `pin` during `init`.
    pub fn with_reset<P: OutputPin>(self, pin: P) -> Direct<M, WithPin<B, P>, D, Mode>
    where
        M: AnyModule<Controller = Ks0075>,
    {
        self.with_pin(pin, PinRole::Reset)
    }

    #[inline(always)]
    pub(crate) fn into_mode<Other>(self) -> Direct<M, B, D, Other> {
        Direct {
            state: self.state,
            bus: self.bus,
            delay: self.delay,
            mode: PhantomData,
        }
    }

    fn with_pin<P: OutputPin>(
        mut self,
        pin: P,
        role: PinRole,
    ) -> Direct<M, WithPin<B, P>, D, Mode> {
        self.state.trust = Trust::NeedsStartUp(Start::Cold);
        Direct {
            state: self.state,
            bus: WithPin::new(self.bus, pin, role),
            delay: self.delay,
            mode: PhantomData,
        }
    }

    /// The delay, for the application's own waits on a board that has only one.
    pub fn delay_mut(&mut self) -> &mut D {
        &mut self.delay
    }

    /// Gives back the bus and the delay. The module goes on showing what it was sent.
    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }
}
