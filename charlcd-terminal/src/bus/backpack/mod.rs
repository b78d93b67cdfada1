//! A module behind a port expander.

mod edges;
mod expander;
mod mcp23017;
mod pin_map;
mod shift_register;
mod stream;
mod traffic;

use embedded_hal::i2c::ErrorType;

use self::expander::{Expander, ExpanderKind};
use super::short_writes::{Header, ShortWrites};
use super::traits::{Connection, Wiring};

pub use self::expander::I2cClock;
pub use self::mcp23017::Mcp23017;
pub use self::pin_map::{ExpanderPin, PinMap};
pub use self::shift_register::ShiftRegister;

/// A PCF8574 or MCP23008 backpack.
///
/// A flush is streamed in transactions of up to 64 bytes. The bytes themselves make the
/// controller's waits, which is why the I2C clock must be stated.
///
/// ```
/// # use charlcd_terminal::{Terminal, module};
/// use charlcd_terminal::bus::{Backpack, I2cClock, PinMap};
/// # let panel = lcd_panel_sim::Panel::new(lcd_panel_sim::Model::MI4004D);
/// # let i2c = panel.i2c(lcd_panel_sim::Backpack::PCF8574.with_second_enable(), 100_000);
/// # let delay = panel.delay();
///
/// let bus = Backpack::pcf8574(i2c, 0x27, I2cClock::STANDARD).with_pin_map(PinMap::COMMON_40X4);
/// let mut lcd = Terminal::new(module::MI4004D, bus, delay);
/// lcd.init()?;
/// # panel.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use]
pub struct Backpack<I> {
    i2c: I,
    address: u8,
    map_is_valid: bool,
    expander: Expander,
}

impl<I> Backpack<I> {
    /// A PCF8574 or PCA8574 at the 7-bit `address`, wired as [`PinMap::COMMON`].
    ///
    /// Boards usually come at `0x27`, or at `0x3F` with a PCF8574A.
    pub const fn pcf8574(i2c: I, address: u8, clock: I2cClock) -> Self {
        Self::new(i2c, address, ExpanderKind::Pcf8574, PinMap::COMMON, clock)
    }

    /// An MCP23008 at the 7-bit `address`, usually `0x20`, wired as [`PinMap::ADAFRUIT`].
    pub const fn mcp23008(i2c: I, address: u8, clock: I2cClock) -> Self {
        Self::new(
            i2c,
            address,
            ExpanderKind::Mcp23008,
            PinMap::ADAFRUIT,
            clock,
        )
    }

    #[inline(always)]
    const fn new(i2c: I, address: u8, kind: ExpanderKind, map: PinMap, clock: I2cClock) -> Self {
        let expander = Expander {
            kind,
            map: map.by_fields(),
            clock,
            port: 0,
        };
        Self {
            i2c,
            address,
            map_is_valid: true,
            expander,
        }
    }

    /// The board is wired as `map`.
    pub const fn with_pin_map(mut self, map: PinMap) -> Self {
        self.map_is_valid = !map.uses_a_pin_twice();
        self.expander.map = map;
        self
    }

    /// Writes at most `bytes` after the address, in place of 64, since some bridges take only 32.
    ///
    /// A PCF8574 needs one byte and an MCP23008 two, and fewer count as that many.
    pub fn with_longest_write(self, bytes: usize) -> Backpack<ShortWrites<I>> {
        let header = match self.expander.kind {
            ExpanderKind::Pcf8574 => Header::Nothing,
            ExpanderKind::Mcp23008 => Header::FirstByte,
        };
        Backpack {
            i2c: ShortWrites::new(self.i2c, header, bytes),
            address: self.address,
            map_is_valid: self.map_is_valid,
            expander: self.expander,
        }
    }

    /// Gives back the I2C bus.
    pub fn release(self) -> I {
        self.i2c
    }
}

impl<I: ErrorType> Connection for Backpack<I> {
    type Error = I::Error;

    fn wiring(&self) -> Wiring {
        self.expander.map.wiring()
    }
}
