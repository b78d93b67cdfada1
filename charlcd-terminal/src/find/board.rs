//! The wirings of the PCF8574 boards that are sold, and how each can be tried without disturbing
//! a module in another.

use embedded_hal::digital::PinState;

use crate::bus::ExpanderPin::{self, P0, P1, P2, P3, P4, P5, P6, P7};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Board {
    Common,
    Mjkdz,
    /// As mjkdz's, with RS and E swapped.
    Lcdxio,
    /// Joy-IT's RB-LCD.
    JoyIt,
}

impl Board {
    /// The order of the trials. The usual board is last, since its data pins are the others' E and
    /// RS.
    pub(super) const ALL: [Self; 4] = [Self::Mjkdz, Self::Lcdxio, Self::JoyIt, Self::Common];

    /// RS, R/W and E, then DB4 to DB7.
    pub(super) const fn pins(self) -> ([ExpanderPin; 3], [ExpanderPin; 4]) {
        match self {
            Self::Common => ([P0, P1, P2], [P4, P5, P6, P7]),
            Self::Mjkdz => ([P6, P5, P4], [P0, P1, P2, P3]),
            Self::Lcdxio => ([P4, P5, P6], [P0, P1, P2, P3]),
            Self::JoyIt => ([P4, P5, P7], [P0, P1, P2, P3]),
        }
    }

    pub(super) const fn backlight(self) -> Option<ExpanderPin> {
        match self {
            Self::Common => Some(P3),
            Self::Mjkdz | Self::Lcdxio => Some(P7),
            Self::JoyIt => None,
        }
    }

    pub(super) const fn enable(self) -> u8 {
        1 << self.pins().0[2] as u8
    }

    /// The data pins that a trial may raise. P2 is not among them, since it is the usual board's E.
    pub(super) const fn safe_data_pins(self) -> u8 {
        match self {
            Self::Common => 0xF0,
            _ => 0x0B,
        }
    }

    /// The port for a read of the address counter, before E rises.
    pub(super) const fn read_state(self) -> u8 {
        // P3 is a data pin or the usual board's backlight.
        self.safe_data_pins() | (1 << self.pins().0[1] as u8) | (1 << P3 as u8)
    }

    /// The nibbles that must be written before that read, so that the module does not drive P2 high
    /// while it is held low. They synchronise the module and zero its counter, and none needs P2.
    pub(super) const fn preamble(self) -> &'static [u8] {
        match self {
            Self::Common => &[],
            _ => &[0x3, 0x3, 0x3, 0x2, 0x2, 0x8, 0x8, 0x0],
        }
    }

    pub(super) fn backlight_mask(self) -> u8 {
        self.backlight().map_or(0, |pin| 1 << pin as u8)
    }

    /// The level that lights the backlight, from `port` as it was read while that pin was let go.
    pub(super) fn lit_level(self, port: u8) -> Option<PinState> {
        // The base of an NPN transistor holds the pin low. A PNP, a FET and no wire all read high.
        let is_held_low = port & self.backlight_mask() == 0;
        match self {
            Self::JoyIt => None,
            _ if is_held_low => Some(PinState::High),
            // It is sold with a PNP, and with a FET that is on when high.
            Self::Common => None,
            Self::Mjkdz | Self::Lcdxio => Some(PinState::Low),
        }
    }
}
