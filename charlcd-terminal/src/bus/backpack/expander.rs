//! An expander's port and registers.

use lcd_ui::grid::Switch;

use super::pin_map::PinMap;
use crate::bus::TICK_US;
use crate::bus::op::Register;

/// MCP23008 registers.
pub(super) const IODIR: u8 = 0x00;
pub(super) const IOCON: u8 = 0x05;
pub(super) const GPIO: u8 = 0x09;
pub(super) const OLAT: u8 = 0x0A;
/// In IOCON: the register pointer stays put, so that a transaction streams into one register.
pub(super) const SEQOP: u8 = 0x20;

/// The I2C clock, which paces the bytes that a bus sends to the controller.
///
/// Stating more than the true clock only costs time. Stating less loses characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct I2cClock {
    /// The nine clocks of a byte, rounded down. Never zero, or padding would never end.
    pub(in crate::bus) byte_us: u8,
}

impl I2cClock {
    /// 100 kHz, which is the PCF8574's limit.
    pub const STANDARD: Self = Self::from_khz(100);
    /// 400 kHz, for every other chip but an ST7036 below 4.5 V, whose limit is 300 kHz.
    pub const FAST: Self = Self::from_khz(400);

    /// Any other clock. Zero, and anything above 9,000, count as the fastest, which is right on
    /// every bus.
    #[must_use]
    pub const fn from_khz(khz: u16) -> Self {
        let byte_us = match 9_000_u16.checked_div(khz) {
            None | Some(0) => 1,
            Some(us @ ..=255) => us as u8,
            Some(_) => u8::MAX,
        };
        Self { byte_us }
    }

    /// The part of `busy_us` that must be waited out. The next write's address and first two bytes
    /// cover the rest.
    pub(in crate::bus) fn wait_between_writes(self, busy_us: u16) -> Option<u32> {
        let left_us = busy_us.saturating_sub(3 * u16::from(self.byte_us));
        (left_us > 0).then(|| u32::from(left_us) + TICK_US)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ExpanderKind {
    Pcf8574,
    Mcp23008,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Expander {
    pub(super) kind: ExpanderKind,
    pub(super) map: PinMap,
    pub(super) clock: I2cClock,
    /// What the pins were last set to, or read as.
    pub(super) port: u8,
}

impl Expander {
    pub(super) fn idle(&self, backlight: Switch) -> u8 {
        self.map.idle(self.port, backlight)
    }

    /// Sets the port for a read, and gives it. A PCF8574 pin that is set high is an input.
    pub(super) fn prepare_read(&mut self, register: Register) -> u8 {
        self.port = self.map.prepare_read(self.port, register);
        self.port
    }
}
