//! The ST7032 and ST7036, which make the glass's voltage themselves.

use lcd_fonts::{Rom, rom};

use super::instruction::{CLEAR, COUNT_UP, DISPLAY_CONTROL, ENTRY_MODE, HOME};
use super::profile::{ConfiguredProfile, Controller, Profile, Sealed};
use super::start::{Setup, Step};
use crate::bus::Op;

/// In a function set: IS, which puts the instructions below in place of CGRAM's addresses.
const SECOND_TABLE: u8 = 0x01;

const BIAS: u8 = 0x10;
/// The booster's switch, and the contrast's two high bits.
const POWER: u8 = 0x50;
const BOOSTER: u8 = 0x04;
const FOLLOWER: u8 = 0x60;
const CONTRAST_LOW: u8 = 0x70;

const SUPPLY_SETTLES_US: u32 = 200_000;

#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
#[allow(unreachable_pub, reason = "Rust 1.85 misses its use in a sealed trait")]
pub enum St7032Step {
    Bias,
    ContrastLow,
    Power,
    Follower,
    /// Also in a recovery, which cannot know whether the module lost its power.
    AwaitSupply,
}

const STEPS: [Step<St7032Step>; 19] = [
    Step::Connect,
    Step::AwaitPower,
    Step::Backlight,
    Step::AwaitIdle,
    Step::FirstSync,
    Step::Sync,
    Step::Sync,
    Step::EnterFourBit,
    Step::Function(SECOND_TABLE),
    Step::Own(St7032Step::Bias),
    Step::Own(St7032Step::ContrastLow),
    Step::Own(St7032Step::Power),
    Step::Own(St7032Step::Follower),
    Step::Function(0),
    Step::Own(St7032Step::AwaitSupply),
    Step::SendIfCold(DISPLAY_CONTROL),
    Step::SendIfCold(CLEAR),
    Step::Send(ENTRY_MODE | COUNT_UP),
    Step::Send(HOME),
];

/// How dark an [`St7032`] drives its glass: 0 to 63.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Contrast(u8);

impl Contrast {
    /// The faintest, at which most glass is blank.
    pub const MIN: Self = Self(0);
    /// The darkest.
    pub const MAX: Self = Self(63);

    /// This `level`, if it is at most 63.
    #[must_use]
    pub const fn new(level: u8) -> Option<Self> {
        if level <= Self::MAX.0 {
            Some(Self(level))
        } else {
            None
        }
    }

    /// The level.
    #[must_use]
    pub const fn level(self) -> u8 {
        self.0
    }
}

/// The Sitronix ST7032, and the ST7036, which has the same instructions and can drive three rows.
///
/// [`st7032`](crate::module::st7032) and [`st7036`](crate::module::st7036) describe their modules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[doc(alias = "St7036")]
pub struct St7032 {
    bias: u8,
    booster: u8,
    follower: u8,
    pub(crate) contrast: Contrast,
}

impl St7032 {
    /// The default settings. The booster is off, so no supply can harm it.
    pub(crate) const UNSET: Self = Self::from_instructions([0x14, 0x51, 0x6C, 0x73]);

    /// Whether these are the bias, power, follower and contrast instructions, in that order.
    pub(crate) const fn are_power_instructions([bias, power, follower, contrast]: [u8; 4]) -> bool {
        bias & 0xF0 == BIAS
            && power & 0xF0 == POWER
            && follower & 0xF0 == FOLLOWER
            && contrast & 0xF0 == CONTRAST_LOW
    }

    /// The icons stay off, since their RAM is never written.
    pub(crate) const fn from_instructions([bias, power, follower, contrast]: [u8; 4]) -> Self {
        Self {
            bias,
            booster: power & BOOSTER,
            follower,
            contrast: Contrast(((power & 0x03) << 4) | (contrast & 0x0F)),
        }
    }

    const fn power(self) -> u8 {
        POWER | self.booster | (self.contrast.0 >> 4)
    }

    const fn contrast_low(self) -> u8 {
        CONTRAST_LOW | (self.contrast.0 & 0x0F)
    }
}

impl ConfiguredProfile<St7032> {
    pub(crate) fn contrast(&self) -> Contrast {
        self.settings.unwrap_or(St7032::UNSET).contrast
    }

    pub(crate) fn set_contrast(&mut self, contrast: Contrast) {
        self.settings.get_or_insert(St7032::UNSET).contrast = contrast;
    }
}

impl Controller for St7032 {}

impl Sealed for St7032 {
    type Profile = St7032Profile;

    /// The DOGM163's at 5 V, with the booster off. The bias instruction selects three lines.
    const FOR_THREE_LINES: Option<Self> = Some(Self::from_instructions([0x1D, 0x50, 0x6C, 0x7C]));

    fn configure(self, registers: &mut St7032Profile) {
        registers.wanted = self;
    }
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct St7032Profile {
    wanted: St7032,
    // The rest are the instructions that last set each register.
    function: u8,
    power: u8,
    contrast_low: u8,
}

/// Gives `byte` to send, unless the register's `shadow` has it already.
fn set(shadow: &mut u8, byte: u8) -> Option<u8> {
    (core::mem::replace(shadow, byte) != byte).then_some(byte)
}

impl Profile for St7032Profile {
    const NEW: Self = Self {
        wanted: St7032::UNSET,
        function: 0,
        power: 0,
        contrast_low: 0,
    };
    const ROM: &'static Rom = &rom::ST7032;
    const HAS_THREE_LINES: bool = true;
    const HAS_EXTRAS: bool = true;

    type OwnStep = St7032Step;

    fn step(&self, index: u8) -> Option<Step<St7032Step>> {
        STEPS.get(usize::from(index)).copied()
    }

    fn own_step(&self, step: St7032Step, setup: &Setup<'_>) -> Option<Op> {
        let byte = match step {
            St7032Step::Bias => self.wanted.bias,
            St7032Step::ContrastLow => self.contrast_low,
            St7032Step::Power => self.power,
            St7032Step::Follower => self.wanted.follower,
            St7032Step::AwaitSupply => {
                return Some(Op::Wait {
                    us: SUPPLY_SETTLES_US,
                });
            }
        };
        Some(setup.write(byte).op(setup.timing))
    }

    fn reset_shadow(&mut self, function: u8) {
        self.function = function;
        (self.power, self.contrast_low) = (self.wanted.power(), self.wanted.contrast_low());
    }

    fn extras_write(&mut self) -> Option<u8> {
        let (power, contrast_low) = (self.wanted.power(), self.wanted.contrast_low());
        let first_table = self.function & !SECOND_TABLE;
        if (power, contrast_low) == (self.power, self.contrast_low) {
            return set(&mut self.function, first_table);
        }
        set(&mut self.function, first_table | SECOND_TABLE)
            .or_else(|| set(&mut self.contrast_low, contrast_low))
            .or_else(|| set(&mut self.power, power))
    }
}
