//! The terminal, apart from its I/O.

use core::marker::PhantomData;

use embedded_hal::digital::{OutputPin, PinState};

use super::memory::{AnyModule, Memory};
use crate::bus::with_pin::Role;
use crate::bus::{Connection, WithPin};
use crate::error::Error;
use crate::geometry::Position;
use crate::module::{Controller, Ks0075, Module};
use crate::plan::{Planner, Trust};
use crate::screen::Screen;

/// A [`Terminal`] whose calls wait for the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Blocking {}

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
    pub(super) memory: M::Memory,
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
        const {
            assert!(
                C::EXTENDED || !B::KS0075_ONLY,
                "only the MS-10-2004F has this serial interface"
            )
        };
        Self {
            memory: Memory::new(&module),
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
        self.with_pin(pin, Role::Backlight { lit })
    }

    /// Pulses the MS-10-2004F's reset through `pin` during `init`.
    pub fn with_reset<P: OutputPin>(self, pin: P) -> Terminal<M, WithPin<B, P>, D, Mode>
    where
        M: AnyModule<Controller = Ks0075>,
    {
        self.with_pin(pin, Role::Reset)
    }

    fn with_pin<P: OutputPin>(mut self, pin: P, role: Role) -> Terminal<M, WithPin<B, P>, D, Mode> {
        self.distrust(Trust::Cold);
        let bus = WithPin::new(self.bus, pin, role);
        Terminal {
            memory: self.memory,
            bus,
            delay: self.delay,
            error: None,
            mode: PhantomData,
        }
    }

    /// The screen, for changes that the next flush sends.
    pub fn screen(&mut self) -> Screen<'_, M::Controller> {
        M::parts(&mut self.memory).screen()
    }

    /// After a flush: the cells that show a stand-in because CGRAM is full, in reading order.
    pub fn fallbacks(&mut self) -> impl Iterator<Item = Position> {
        self.planner().fallbacks()
    }

    /// Gives back the bus and the delay. The module goes on showing what it was sent.
    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }

    pub(super) fn planner(&mut self) -> Planner<'_> {
        M::parts(&mut self.memory).planner(self.bus.wiring())
    }

    /// Makes the next flush initialise the module, and ends any half-received input.
    pub(super) fn restart(&mut self) {
        M::parts(&mut self.memory).engine.drop_unfinished();
        self.distrust(Trust::Cold);
    }

    /// Lowers the trust in the module to `trust`, and never raises it.
    pub(super) fn distrust(&mut self, trust: Trust) {
        let held = M::parts(&mut self.memory).held.module;
        if held.trust != Trust::Cold {
            held.trust = trust;
        }
    }
}
