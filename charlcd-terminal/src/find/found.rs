//! A backpack that has been found.

use core::fmt;

use embedded_hal::digital::PinState;

use super::board::Board;
use crate::bus::{Backpack, I2cClock, PinMap};

/// A PCF8574 backpack through which a module has been written to and read back. It prints its
/// address and its wiring.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Found {
    pub(super) address: u8,
    pub(super) board: Board,
    pub(super) backlight: Option<PinState>,
}

impl Found {
    /// The 7-bit address.
    #[must_use]
    pub const fn address(&self) -> u8 {
        self.address
    }

    /// The level that lights the backlight, if the board switches it and the level is known.
    ///
    /// If not, the [`pin_map`](Self::pin_map) has no backlight. The usual board's pin then stays
    /// high.
    #[must_use]
    pub const fn backlight(&self) -> Option<PinState> {
        self.backlight
    }

    /// Says that the backlight is on while its pin is at the level `lit`, if the board has such a
    /// pin.
    pub const fn with_backlight(mut self, lit: PinState) -> Self {
        if self.board.backlight().is_some() {
            self.backlight = Some(lit);
        }
        self
    }

    /// The wiring.
    pub const fn pin_map(&self) -> PinMap {
        let ([rs, read_write, enable], data) = self.board.pins();
        let map = PinMap::new(rs, enable, data).with_read_write(read_write);
        match (self.board.backlight(), self.backlight) {
            (Some(pin), Some(lit)) => map.with_backlight(pin, lit),
            _ => map,
        }
    }

    /// The bus to this backpack, on an I2C that runs at `clock`.
    pub const fn bus<I>(&self, i2c: I, clock: I2cClock) -> Backpack<I> {
        Backpack::pcf8574(i2c, self.address, clock).with_pin_map(self.pin_map())
    }
}

impl fmt::Display for Found {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ([rs, read_write, enable], [d4, .., d7]) = self.board.pins();
        write!(
            f,
            "a PCF8574 at {:#04X}, with RS on {rs:?}, R/W on {read_write:?}, E on {enable:?} and data on {d4:?} to {d7:?}; ",
            self.address
        )?;
        let Some(light) = self.board.backlight() else {
            return f.write_str("no pin switches the backlight");
        };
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
        let (address, pins) = (self.address, self.pin_map());
        defmt::write!(f, "a PCF8574 at {=u8:#04X}, with {}", address, pins);
    }
}
