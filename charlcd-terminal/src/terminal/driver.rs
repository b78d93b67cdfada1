//! The terminal, apart from its I/O.

use core::marker::PhantomData;

use embedded_hal::digital::{OutputPin, PinState};
use lcd_ui::grid::Position;

use super::memory::Memory;
use super::screen::Screen;
use crate::bus::with_pin::PinRole;
use crate::bus::{Connection, WithPin};
use crate::controller::start::Start;
use crate::controller::{ConfiguredProfile, Contrast, St7032, assert_fits};
use crate::error::Error;
use crate::mode::Blocking;
use crate::module::{AnyModule, Controller, Ks0075, Module};
use crate::plan::{Planner, Storage};

/// A character module as a scrolling terminal.
///
/// It keeps a [`Screen`] in RAM, and a flush sends the module what has changed there. `write!` on
/// the terminal flushes at once, and [`frame`](Self::frame) flushes once after many changes.
///
/// `M` is the module's type, such as [`Mi1602m`](crate::module::Mi1602m), `B` its
/// [`bus`](crate::bus) and `D` a delay.
///
/// ```
/// use charlcd_terminal::{Region, Terminal, TextScreen, bus::Gpio, module, ui::Align};
/// # use lcd_panel_sim::{Line::*, Model, Panel};
/// # let panel = Panel::new(Model::MI1602M);
/// # let (rs, e, delay) = (panel.pin(Rs), panel.pin(E), panel.delay());
/// # let [d4, d5, d6, d7] = [D4, D5, D6, D7].map(|line| panel.pin(line));
///
/// let mut lcd = Terminal::new(module::MI1602M, Gpio::new(rs, e, [d4, d5, d6, d7]), delay);
/// lcd.init()?;
///
/// let rpm = 1450;
/// lcd.frame(|screen| {
///     screen.write_str("Speed");
///     write!(screen.field(Region::row(1), Align::Right), "{rpm} rpm");
/// })?;
/// # panel.assert_lines(["Speed", "        1450 rpm"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use]
pub struct Terminal<M: AnyModule, B: Connection, D, Mode = Blocking> {
    pub(super) memory: Memory<M>,
    pub(super) profile: ConfiguredProfile<M::Controller>,
    pub(super) bus: B,
    pub(super) delay: D,
    pub(super) error: Option<Error<B::Error>>,
    mode: PhantomData<Mode>,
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
        let memory = Memory::new(
            module.layout,
            module.flags,
            module.font_size,
            module.controls,
        );
        Self::from_parts(
            memory,
            ConfiguredProfile::new(module.settings()),
            bus,
            delay,
        )
    }
}

impl<M: AnyModule, B: Connection, D> Terminal<M, B, D> {
    /// As [`new`](Self::new), for a function that is generic over the module. It is not `const`.
    #[inline(always)]
    pub fn from_module(module: M, bus: B, delay: D) -> Self {
        let (layout, flags) = module.description();
        let (font_size, controls) = module.text_settings();
        let memory = Memory::new(layout, flags, font_size, controls);
        let profile = ConfiguredProfile::new(module.controller_settings());
        Self::from_parts(memory, profile, bus, delay)
    }
}

impl<M: AnyModule, B: Connection, D, Mode> Terminal<M, B, D, Mode> {
    #[inline(always)]
    pub(super) const fn from_parts(
        memory: Memory<M>,
        profile: ConfiguredProfile<M::Controller>,
        bus: B,
        delay: D,
    ) -> Self {
        const { assert_fits::<M::Controller, B>() };
        Self {
            memory,
            profile,
            bus,
            delay,
            error: None,
            mode: PhantomData,
        }
    }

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
        self.planner().shadow.request_start(Start::Cold);
        let bus = WithPin::new(self.bus, pin, role);
        Terminal::from_parts(self.memory, self.profile, bus, self.delay)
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
        self.planner().shadow.request_start(Start::Warm);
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
    pub(super) fn request_init(&mut self) {
        self.screen().console.drop_unfinished();
        self.planner().shadow.request_start(Start::Cold);
    }
}

/// What only the ST7032 and ST7036 have.
impl<M: AnyModule<Controller = St7032>, B: Connection, D, Mode> Terminal<M, B, D, Mode> {
    /// The contrast that was last chosen, here or in the module.
    #[must_use]
    pub fn contrast(&self) -> Contrast {
        self.profile.contrast()
    }

    /// Chooses the contrast. The next flush sends it, and every recovery restores it.
    pub fn set_contrast(&mut self, contrast: Contrast) {
        self.profile.set_contrast(contrast);
    }
}
