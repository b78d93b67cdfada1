//! A backpack that has been found.

use core::fmt;

use embedded_hal::digital::PinState;

use crate::bus::ExpanderPin::{self, P0, P1, P2, P3, P4, P5, P6, P7};
use crate::bus::{Backpack, I2cClock, PinMap};

/// The wirings of the PCF8574 boards that are sold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Board {
    Common,
    Mjkdz,
    /// As mjkdz's, with RS and E swapped.
    Lcdxio,
}

impl Board {
    /// RS, R/W and E, then DB4 to DB7.
    const fn pins(self) -> ([ExpanderPin; 3], [ExpanderPin; 4]) {
        match self {
            Self::Common => ([P0, P1, P2], [P4, P5, P6, P7]),
            Self::Mjkdz => ([P6, P5, P4], [P0, P1, P2, P3]),
            Self::Lcdxio => ([P4, P5, P6], [P0, P1, P2, P3]),
        }
    }

    pub(super) const fn enable(self) -> u8 {
        1 << self.pins().0[2] as u8
    }

    const fn backlight(self) -> ExpanderPin {
        match self {
            Self::Common => P3,
            Self::Mjkdz | Self::Lcdxio => P7,
        }
    }
}

/// A PCF8574 backpack through which a module has been written to and read back. It prints its
/// address and its wiring.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Found {
    address: u8,
    board: Board,
    backlight: Option<PinState>,
}

impl Found {
    /// `port` is as it was read while the backlight's pin was let go.
    pub(super) fn new(address: u8, board: Board, port: u8) -> Self {
        // The base of an NPN transistor holds the pin low. A PNP, a FET and no wire all read high.
        let is_held_low = port & (1 << board.backlight() as u8) == 0;
        Self {
            address,
            board,
            backlight: is_held_low.then_some(PinState::High),
        }
    }

    /// The 7-bit address.
    #[must_use]
    pub const fn address(&self) -> u8 {
        self.address
    }

    /// The level that lights the backlight, if it could be told, as it can on the usual board.
    ///
    /// If not, the [`pin_map`](Self::pin_map) has no backlight, and that pin stays high.
    #[must_use]
    pub const fn backlight(&self) -> Option<PinState> {
        self.backlight
    }

    /// Says that the backlight is on while its pin is at the level `lit`. On mjkdz boards it is low.
    pub const fn with_backlight(mut self, lit: PinState) -> Self {
        self.backlight = Some(lit);
        self
    }

    /// The wiring.
    pub const fn pin_map(&self) -> PinMap {
        let ([rs, read_write, enable], data) = self.board.pins();
        let map = PinMap::new(rs, enable, data).with_read_write(read_write);
        match self.backlight {
            Some(lit) => map.with_backlight(self.board.backlight(), lit),
            None => map,
        }
    }

    /// The bus to this backpack, on an I2C that runs at `clock`.
    pub const fn bus<I>(&self, i2c: I, clock: I2cClock) -> Backpack<I> {
        Backpack::pcf8574(i2c, self.address, clock).with_pin_map(self.pin_map())
    }
}

impl fmt::Display for Found {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (([rs, read_write, enable], [d4, .., d7]), light) =
            (self.board.pins(), self.board.backlight());
        write!(
            f,
            "a PCF8574 at {:#04X}, with RS on {rs:?}, R/W on {read_write:?}, E on {enable:?} and data on {d4:?} to {d7:?}; ",
            self.address
        )?;
        match self.backlight {
            Some(PinState::High) => write!(f, "the backlight is on while {light:?} is high"),
            Some(PinState::Low) => write!(f, "the backlight is on while {light:?} is low"),
            None => write!(
                f,
                "the backlight's level cannot be told, so {light:?} stays high: if it is dark, its level is low"
            ),
        }
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Found {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "a PCF8574 at {=u8:#04X}, with {}",
            self.address,
            self.pin_map()
        );
    }
}
