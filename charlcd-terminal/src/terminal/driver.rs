//! The terminal, apart from its I/O.

use core::marker::PhantomData;

use embedded_hal::digital::{OutputPin, PinState};
use lcd_ui::grid::Position;

use super::memory::Memory;
use super::screen::Screen;
use crate::bus::with_pin::PinRole;
use crate::bus::{Connection, WithPin};
use crate::controller::start::Start;
use crate::controller::{ConfiguredProfile, assert_fits};
use crate::error::Error;
use crate::mode::Blocking;
use crate::module::{AnyModule, Controller, Ks0075, Module};
use crate::plan::{Planner, Storage};

/// How far a call with a budget has come: [`Terminal::flush_within`] or [`Terminal::check_within`].
///
/// ```
/// use charlcd_terminal::{Progress, Terminal, bus::Gpio, module};
/// # use lcd_panel_sim::{Line::*, Model, Panel};
/// # use std::time::Duration;
/// # let panel = Panel::new(Model::MI1602M);
/// # let bus = Gpio::new(panel.pin(Rs), panel.pin(E), [D4, D5, D6, D7].map(|line| panel.pin(line)));
/// # let mut lcd = Terminal::new(module::MI1602M, bus, panel.delay());
/// # let now_us = || panel.now().as_micros() as u32;
/// # let other_work = || panel.wait(Duration::from_micros(500));
///
/// lcd.screen().write_str("No stall");
/// let mut due_us = 0;
/// for _ in 0..200 {
///     other_work();
///     if now_us() >= due_us {
///         if let Progress::More { wait_us } = lcd.flush_within(4)? {
///             due_us = now_us() + wait_us;
///         }
///     }
/// }
/// panel.assert_lines(["No stall", ""]);
/// # panel.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "the next call must not come before a wait that is handed back"]
pub enum Progress<T = ()> {
    /// Nothing is left.
    Done(T),
    /// The budget ran out, or a long wait is due. The next call may find that the last write has
    /// been made already.
    More {
        /// How long the controller needs before the next call with a budget. It is usually zero.
        /// A call without a budget may come sooner, and then begins with a recovery.
        wait_us: u32,
    },
}

impl<T> Progress<T> {
    /// Whether nothing is left.
    #[must_use]
    pub const fn is_done(&self) -> bool {
        matches!(self, Self::Done(_))
    }
}

/// What [`Terminal::check`] found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
#[non_exhaustive]
pub enum Health {
    /// The module holds the text, the glyphs and the address that it was sent.
    Intact,
    /// It does not. The next flush repairs it.
    Damaged,
}

/// A character module as a scrolling terminal.
///
/// `M` is the module's type, such as [`Mi1602m`](crate::module::Mi1602m), `B` its
/// [`bus`](crate::bus) and `D` a delay. See the [crate's page](crate) for a first example.
#[derive(Debug)]
#[must_use]
pub struct Terminal<M: AnyModule, B: Connection, D, Mode = Blocking> {
    pub(super) memory: Memory<M>,
    pub(super) profile: ConfiguredProfile<M::Controller>,
    pub(super) bus: B,
    pub(super) delay: D,
    pub(super) error: Option<Error<B::Error>>,
    pub(super) mode: PhantomData<Mode>,
}

impl<const COLUMNS: usize, const ROWS: usize, C, const CHIPS: usize, const SCROLLBACK: usize, B, D>
    Terminal<Module<COLUMNS, ROWS, C, CHIPS, SCROLLBACK>, B, D>
where
    C: Controller,
    B: Connection,
{
    /// A terminal with a blank screen. Nothing is sent until `init` or the first flush.
    #[inline(always)] // Built in place, not copied there.
    pub const fn new(
        module: Module<COLUMNS, ROWS, C, CHIPS, SCROLLBACK>,
        bus: B,
        delay: D,
    ) -> Self {
        const { assert_fits::<C, B>() };
        Self {
            memory: Memory::new(
                module.layout,
                module.flags,
                module.font_size,
                module.controls,
            ),
            profile: ConfiguredProfile::new(module.settings()),
            bus,
            delay,
            error: None,
            mode: PhantomData,
        }
    }
}

impl<M: AnyModule, B: Connection, D> Terminal<M, B, D> {
    /// As [`new`](Self::new), for a function that is generic over the module. It is not `const`.
    #[inline(always)]
    pub fn from_module(module: M, bus: B, delay: D) -> Self {
        const { assert_fits::<M::Controller, B>() };
        let (layout, flags) = module.description();
        let (font_size, controls) = module.text_settings();
        Self {
            memory: Memory::new(layout, flags, font_size, controls),
            profile: ConfiguredProfile::new(module.controller_settings()),
            bus,
            delay,
            error: None,
            mode: PhantomData,
        }
    }
}

impl<M: AnyModule, B: Connection, D, Mode> Terminal<M, B, D, Mode> {
    /// Switches the backlight through `pin`, which lights it at the level `lit`.
    ///
    /// A [`Backpack`](crate::bus::Backpack) has a backlight pin of its own and does not need this.
    pub fn with_backlight<P: OutputPin>(
        self,
        pin: P,
        lit: PinState,
    ) -> Terminal<M, WithPin<B, P>, D, Mode> {
        self.with_pin(pin, PinRole::Backlight { lit })
    }

    /// Pulses the MS-10-2004F's reset through `pin` during `init`.
    pub fn with_reset<P: OutputPin>(self, pin: P) -> Terminal<M, WithPin<B, P>, D, Mode>
    where
        M: AnyModule<Controller = Ks0075>,
    {
        self.with_pin(pin, PinRole::Reset)
    }

    fn with_pin<P: OutputPin>(
        mut self,
        pin: P,
        role: PinRole,
    ) -> Terminal<M, WithPin<B, P>, D, Mode> {
        self.distrust(Start::Cold);
        let bus = WithPin::new(self.bus, pin, role);
        Terminal {
            memory: self.memory,
            profile: self.profile,
            bus,
            delay: self.delay,
            error: None,
            mode: PhantomData,
        }
    }

    /// The screen, for changes that the next flush sends.
    pub fn screen(&mut self) -> Screen<'_, M::Controller> {
        self.memory.screen()
    }

    /// After a flush: the cells that show a stand-in because CGRAM is full, in reading order.
    pub fn fallbacks(&mut self) -> impl Iterator<Item = Position> {
        self.planner().fallbacks()
    }

    /// Makes the next flush a recovery. With [`flush_within`](Self::flush_within), that is
    /// [`recover`](Self::recover) in slices.
    pub fn begin_recovery(&mut self) {
        self.distrust(Start::Warm);
    }

    /// The delay, for the application's own waits on a board that has only one.
    pub fn delay_mut(&mut self) -> &mut D {
        &mut self.delay
    }

    /// Gives back the bus and the delay. The module goes on showing what it was sent.
    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }

    pub(super) fn planner(&mut self) -> Planner<'_> {
        self.memory.planner()
    }

    /// Makes the next flush initialise the module, and ends any half-received input.
    pub(super) fn restart(&mut self) {
        self.screen().console.drop_unfinished();
        self.distrust(Start::Cold);
    }

    fn distrust(&mut self, start: Start) {
        self.memory.planner().distrust(start);
    }
}
