//! A module on port B of an MCP23017, whose other pins are the user's.

use embedded_hal::i2c::ErrorType;

use super::edges::edges;
use super::expander::I2cClock;
use super::pin_map::PinMap;
use crate::bus::TICK_US;
use crate::bus::op::{Chip, Op, Register};
use crate::bus::traits::{Connection, Wiring};
use crate::bus::twins::blocking_and_async;
use crate::error::Error;

/// Port B's registers, while IOCON's BANK bit is clear.
const IODIR: u8 = 0x01;
const GPIO: u8 = 0x13;
const OLAT: u8 = 0x15;

/// The MCP23017 of an RGB keypad shield, with the module on its port B.
///
/// The keys and the backlight's colours are yours: share the I2C bus, and use them with a few
/// register writes or with a crate such as port-expander. This bus never writes port A or IOCON,
/// whose BANK bit must stay clear, as it is at power-on. It keeps the pins of port B that its map
/// does not name, so long as you change them between its calls, and leave the module's E low.
///
/// A transaction could not stream to one port and spare the other. So every write is two bytes,
/// which any bridge takes.
///
/// ```
/// use charlcd_terminal::bus::{I2cClock, Mcp23017};
/// # use charlcd_terminal::{Terminal, module};
/// # let panel = lcd_panel_sim::Panel::new(lcd_panel_sim::Model::HD44780_16X2);
/// # let (i2c, delay) = (panel.i2c(lcd_panel_sim::Backpack::MCP23017, 400_000), panel.delay());
///
/// let bus = Mcp23017::new(i2c, 0x20, I2cClock::FAST);
/// let mut lcd = Terminal::new(module::HD44780_16X2, bus, delay);
/// lcd.frame(|screen| screen.write_str("Press a key"))?;
/// # panel.assert_lines(["Press a key", ""]);
/// # panel.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use]
pub struct Mcp23017<I> {
    i2c: I,
    address: u8,
    clock: I2cClock,
    map: PinMap,
}

impl<I> Mcp23017<I> {
    /// An MCP23017 at the 7-bit `address`, usually `0x20`, wired as [`PinMap::KEYPAD_SHIELD`].
    pub const fn new(i2c: I, address: u8, clock: I2cClock) -> Self {
        Self {
            i2c,
            address,
            clock,
            map: PinMap::KEYPAD_SHIELD,
        }
    }

    /// Port B is wired as `map`.
    pub const fn with_pin_map(mut self, map: PinMap) -> Self {
        self.map = map;
        self
    }

    /// Gives back the I2C bus.
    pub fn release(self) -> I {
        self.i2c
    }
}

impl<I: ErrorType> Connection for Mcp23017<I> {
    type Error = I::Error;

    fn wiring(&self) -> Wiring {
        self.map.wiring()
    }
}

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<I: I2c> Bus for Mcp23017<I> {
            $($async)? fn run(
                &mut self,
                ops: impl Iterator<Item = Op>,
                delay: &mut impl DelayNs,
            ) -> Result<(), Error<I::Error>> {
                // Each call reads the latch, because the user may have changed a pin meanwhile.
                let mut latch = None;
                for op in ops {
                    let connects = matches!(op, Op::Connect { .. });
                    if connects && self.map.uses_a_pin_twice() {
                        return Err(Error::PinUsedTwice);
                    }
                    let port = match latch {
                        Some(port) => port,
                        None => get(self, OLAT)$(.$await)??,
                    };
                    latch = Some(port);
                    for port in edges(&self.map, port, op) {
                        set(self, OLAT, port)$(.$await)??;
                        latch = Some(port);
                    }
                    if connects {
                        let inputs = get(self, IODIR)$(.$await)??;
                        set(self, IODIR, inputs & !self.map.used())$(.$await)??;
                    }
                    let wait_us = match op {
                        Op::Sync(transfer) | Op::Write(transfer) => {
                            self.clock.wait_between_writes(transfer.busy_us)
                        }
                        Op::Wait { us } => Some(us.saturating_add(TICK_US)),
                        _ => None,
                    };
                    if let Some(us) = wait_us {
                        delay.delay_us(us)$(.$await)?;
                    }
                }
                Ok(())
            }
        }

        impl<I: I2c> ReadBus for Mcp23017<I> {
            $($async)? fn read(
                &mut self,
                chip: Chip,
                register: Register,
                _: &mut impl DelayNs,
            ) -> Result<u8, Error<I::Error>> {
                let map = self.map;
                if map.read_write == 0 {
                    return Err(Error::WriteOnly);
                }
                let inputs = get(self, IODIR)$(.$await)??;
                set(self, IODIR, map.with_nibble(inputs, 0xF))$(.$await)??;
                let port = map.prepare_read(get(self, OLAT)$(.$await)??, register);
                set(self, OLAT, port)$(.$await)??;
                let mut byte = 0;
                for _ in 0..2 {
                    set(self, OLAT, port | map.enables(chip.into()))$(.$await)??;
                    byte = (byte << 4) | map.read_nibble(get(self, GPIO)$(.$await)??);
                    set(self, OLAT, port)$(.$await)??;
                }
                set(self, IODIR, inputs)$(.$await)??;
                Ok(byte)
            }
        }

        $($async)? fn set<I: I2c>(
            bus: &mut Mcp23017<I>,
            register: u8,
            byte: u8,
        ) -> Result<(), I::Error> {
            bus.i2c.write(bus.address, &[register, byte])$(.$await)?
        }

        $($async)? fn get<I: I2c>(bus: &mut Mcp23017<I>, register: u8) -> Result<u8, I::Error> {
            let mut byte = [0];
            bus.i2c.write_read(bus.address, &[register], &mut byte)$(.$await)??;
            Ok(byte[0])
        }
    };
}

blocking_and_async!(io);
