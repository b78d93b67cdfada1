//! A module behind a 74HC595.

use embedded_hal::spi::ErrorType;

use super::edges::edges;
use super::pin_map::PinMap;
use crate::bus::TICK_US;
use crate::bus::op::Op;
use crate::bus::traits::{Connection, Wiring};
use crate::bus::twins::blocking_and_async;
use crate::error::Error;

/// A 74HC595 shift register on an `SpiDevice`, whose chip select goes to the latch pin (RCLK).
///
/// Set the SPI to mode 0 or 3, most significant bit first, and at most 10 MHz: the time of one
/// byte is the enable pulse. The module cannot be read.
///
/// ```
/// use charlcd_terminal::{Terminal, bus::ShiftRegister, module};
/// # let panel = lcd_panel_sim::Panel::new(lcd_panel_sim::Model::HD44780_16X2);
/// # let spi = panel.shift_register(lcd_panel_sim::Backpack::HC595, 4_000_000);
/// # let delay = panel.delay();
///
/// let mut lcd = Terminal::new(module::HD44780_16X2, ShiftRegister::new(spi), delay);
/// lcd.frame(|screen| screen.write_str("Three wires"))?;
/// # panel.assert_lines(["Three wires", ""]);
/// # panel.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use]
#[doc(alias = "74HC595")]
pub struct ShiftRegister<S> {
    spi: S,
    map: PinMap,
    /// The last state that was sent, whether or not it arrived.
    port: u8,
}

impl<S> ShiftRegister<S> {
    /// A shift register that is wired as [`PinMap::ADAFRUIT_SPI`].
    pub const fn new(spi: S) -> Self {
        Self {
            spi,
            map: PinMap::ADAFRUIT_SPI,
            port: 0,
        }
    }

    /// The board is wired as `map`. Outputs that it does not name are held low.
    pub const fn with_pin_map(mut self, map: PinMap) -> Self {
        self.map = map;
        self
    }

    /// Gives back the SPI device.
    pub fn release(self) -> S {
        self.spi
    }
}

impl<S: ErrorType> Connection for ShiftRegister<S> {
    type Error = S::Error;

    fn wiring(&self) -> Wiring {
        self.map.wiring()
    }
}

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<S: SpiDevice> Bus for ShiftRegister<S> {
            $($async)? fn run(
                &mut self,
                ops: impl Iterator<Item = Op>,
                delay: &mut impl DelayNs,
            ) -> Result<(), Error<S::Error>> {
                for op in ops {
                    if matches!(op, Op::Connect { .. }) && self.map.uses_a_pin_twice() {
                        return Err(Error::PinUsedTwice);
                    }
                    for port in edges(&self.map, self.port, op) {
                        self.port = port;
                        self.spi.write(&[port])$(.$await)??;
                    }
                    let wait_us = match op {
                        Op::Sync(transfer) | Op::Write(transfer) => transfer.busy_us.into(),
                        Op::Wait { us } => us,
                        _ => 0,
                    };
                    if wait_us > 0 {
                        delay.delay_us(wait_us.saturating_add(TICK_US))$(.$await)?;
                    }
                }
                Ok(())
            }
        }
    };
}

blocking_and_async!(io);
