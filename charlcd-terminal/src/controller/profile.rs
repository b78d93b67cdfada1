//! All that sets one kind of controller apart from another.

use core::fmt::Debug;

use lcd_fonts::Rom;

use super::extras::Extras;
use super::start::{Setup, Step};
use crate::bus::{Connection, Op};

/// [`Hd44780`](super::Hd44780), [`Ks0075`](super::Ks0075), [`St7032`](super::St7032) or
/// [`Custom`](super::Custom).
pub trait Controller: Sealed {}

#[doc(hidden)]
pub trait Sealed: Copy + Debug + Send + Sync + Unpin + 'static {
    type Profile: Profile;

    /// The default settings of a module with three lines.
    const FOR_THREE_LINES: Option<Self> = None;

    /// Copies these settings into a profile.
    fn configure(self, _: &mut Self::Profile) {}
}

pub(crate) type ProfileOf<C> = <C as Sealed>::Profile;

/// A profile, and the settings that its module gave the controller.
///
/// A `const fn` cannot call a trait method, so [`get`](Self::get) applies the settings each time.
/// A controller with no settings is an empty enum, so for it they take no RAM and no code.
#[derive(Debug)]
pub(crate) struct ConfiguredProfile<C: Controller> {
    pub(super) settings: Option<C>,
    profile: C::Profile,
}

impl<C: Controller> ConfiguredProfile<C> {
    #[inline(always)]
    pub(crate) const fn new(settings: Option<C>) -> Self {
        Self {
            settings,
            profile: Profile::NEW,
        }
    }

    #[inline(always)]
    pub(crate) fn get(&mut self) -> &mut C::Profile {
        if let Some(settings) = self.settings {
            settings.configure(&mut self.profile);
        }
        &mut self.profile
    }
}

/// Stops the build if `C` cannot be on the bus `B`.
pub(crate) const fn assert_fits<C: Controller, B: Connection>() {
    assert!(
        C::Profile::HAS_SERIAL || !B::KS0075_ONLY,
        "only the MS-10-2004F has this serial interface"
    );
}

/// A kind of controller: its start-up, and the registers that it has beyond the HD44780's.
///
/// A value has the wanted settings, and a shadow copy of those registers. A method that gives an
/// instruction updates the shadow as if it were sent, so call it until it gives `None`.
#[doc(hidden)]
#[allow(unreachable_pub, reason = "Rust 1.85 misses its use in a sealed trait")]
pub trait Profile: Copy + Debug + Send + Sync + Unpin + 'static {
    const NEW: Self;
    /// The ROM that its modules usually have.
    const ROM: &'static Rom;
    /// Whether it drives four lines of 20 cells, which shift and scroll by dots one by one.
    const HAS_FOUR_LINES: bool = false;
    /// Whether three rows are three lines of 16 cells.
    const HAS_THREE_LINES: bool = false;
    /// Whether it understands [`Serial`](crate::bus::Serial).
    const HAS_SERIAL: bool = false;
    /// Whether any of the methods from [`wake`](Self::wake) on can give an instruction.
    const HAS_EXTRAS: bool = false;
    /// Whether its start-up is the HD44780's, with no step added.
    const HAS_PLAIN_START: bool = false;
    /// How many times slower its clock may run after a stray instruction.
    const MAX_SLOWDOWN: u16 = 1;

    /// The steps of start-up that no other kind has.
    type OwnStep: Copy;

    /// The start-up's step at `index`. A start-up works from any state, and ends with Home and the
    /// address counting up.
    fn step(&self, index: u8) -> Option<Step<Self::OwnStep>>;

    /// The op for one of its own steps, or `None` to skip the step.
    fn own_step(&self, step: Self::OwnStep, setup: &Setup<'_>) -> Option<Op>;

    /// What it adds to the function sets of start-up.
    fn function_bits(&self) -> u8 {
        0
    }

    /// Sets the wanted settings.
    fn set_extras(&mut self, _: Extras) {}

    /// Resets the shadow to what a start-up leaves. `function` is the HD44780's function set.
    fn reset_shadow(&mut self, _function: u8) {}

    /// Whether it is powered down and is to stay so.
    fn stays_asleep(&self) -> bool {
        false
    }

    /// The next instruction that powers it up.
    fn wake(&mut self) -> Option<u8> {
        None
    }

    /// The next instruction before a Home or a Clear, which may undo some of its settings.
    fn prepare_home(&mut self) -> Option<u8> {
        None
    }

    /// The next instruction towards the wanted modes. It ends ready for ordinary instructions.
    fn extras_write(&mut self) -> Option<u8> {
        None
    }

    /// The next instruction towards power-down, if that is wanted.
    fn power_down(&mut self) -> Option<u8> {
        None
    }
}
