//! The registers of a graphic controller.

use crate::noise::Noise;

/// What the static indicator does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Indicator {
    /// It is dark.
    #[default]
    Off,
    /// It blinks at intervals of about a second.
    SlowBlink,
    /// It blinks at intervals of about half a second.
    FastBlink,
    /// It is lit.
    Steady,
}

impl Indicator {
    pub(super) const fn from_bits(byte: u8) -> Self {
        [Self::Off, Self::SlowBlink, Self::FastBlink, Self::Steady][(byte & 3) as usize]
    }
}

/// The two kinds of power save.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PowerSave {
    /// The oscillator and the LCD supply are stopped.
    Sleep,
    /// The oscillator runs on for the static indicator.
    Standby,
}

/// The registers of a graphic controller, with the data sheet's names in brackets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct GraphicRegisters {
    /// The display is on (DON).
    pub display_on: bool,
    /// Reverse video (REV).
    pub inverted: bool,
    /// Every dot is lit (EON).
    pub all_on: bool,
    /// Column 0 drives SEG131 (ADC).
    pub segments_reversed: bool,
    /// The commons are scanned backwards (SHL).
    pub commons_reversed: bool,
    /// The bias is 1/7, not 1/9 (BIAS).
    pub seventh_bias: bool,
    /// The booster, regulator and follower, in bits 2, 1 and 0 (VC, VR, VF).
    pub power: u8,
    /// The regulator's resistor ratio, 0 to 7 (R).
    pub ratio: u8,
    /// The reference voltage, 0 to 63 (SV).
    pub contrast: u8,
    /// The booster ratio of an ST7565.
    pub booster_ratio: u8,
    /// The RAM line that is scanned first (ST).
    pub start_line: u8,
    /// The page address (P).
    pub page: u8,
    /// The column address (Y).
    pub column: u8,
    /// In modify-read mode, the column that its end returns to.
    pub modify_read: Option<u8>,
    /// The static indicator is switched on (SM).
    pub indicator_on: bool,
    /// What the static indicator does (S1, S0).
    pub indicator: Indicator,
    /// The first byte of a two-byte instruction, while its parameter is awaited.
    pub pending_instruction: Option<u8>,
}

pub(super) const SET_CONTRAST: u8 = 0x81;
pub(super) const INDICATOR_ON: u8 = 0xAD;
pub(super) const SET_BOOSTER_RATIO: u8 = 0xF8;

impl GraphicRegisters {
    /// The power save that the controller is in. All-on with the display off is one, meant or not.
    #[must_use]
    pub const fn power_save(&self) -> Option<PowerSave> {
        match (self.all_on && !self.display_on, self.indicator_on) {
            (false, _) => None,
            (true, false) => Some(PowerSave::Sleep),
            (true, true) => Some(PowerSave::Standby),
        }
    }

    pub(super) fn after_pin_reset() -> Self {
        Self {
            contrast: 0x20,
            ratio: 4,
            ..Self::default()
        }
    }

    pub(super) fn after_reset_instruction(self) -> Self {
        Self {
            display_on: self.display_on,
            inverted: self.inverted,
            all_on: self.all_on,
            segments_reversed: self.segments_reversed,
            seventh_bias: self.seventh_bias,
            power: self.power,
            ..Self::after_pin_reset()
        }
    }

    pub(super) fn scrambled(noise: &mut Noise) -> Self {
        let indicator_on = noise.flag();
        Self {
            display_on: noise.flag(),
            inverted: noise.flag(),
            all_on: noise.flag(),
            segments_reversed: noise.flag(),
            commons_reversed: noise.flag(),
            seventh_bias: noise.flag(),
            power: noise.below(8),
            ratio: noise.below(8),
            contrast: noise.below(64),
            booster_ratio: 0,
            start_line: noise.below(64),
            page: noise.below(16),
            column: noise.next() as u8,
            modify_read: noise.flag().then(|| noise.below(132)),
            indicator_on,
            indicator: Indicator::from_bits(if indicator_on { noise.below(4) } else { 0 }),
            pending_instruction: noise.flag().then(|| {
                if noise.flag() {
                    SET_CONTRAST
                } else {
                    INDICATOR_ON
                }
            }),
        }
    }
}
