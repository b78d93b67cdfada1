//! A keypad shield whose backlight is all three colours, since one of a single colour is on the red pin.

use charlcd_terminal::bus::{Bus, Connection, I2cClock, Mcp23017, Op, PinMap, Wiring};
use charlcd_terminal::{Error, Switch};
use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c as _;

use super::handles::{Fault, I2c};

/// Port A's registers, and its pins that light red and green while they are low.
const IODIR: u8 = 0x00;
const OLAT: u8 = 0x14;
const RED_AND_GREEN: u8 = 0xC0;

pub(super) struct Shield {
    i2c: I2c,
    address: u8,
    clock: I2cClock,
    /// Port B, which has blue.
    map: PinMap,
    wiring: Wiring,
}

impl Shield {
    pub(super) fn new(i2c: I2c, address: u8, clock: I2cClock, map: PinMap) -> Self {
        let port_b = Mcp23017::new(i2c, address, clock).with_pin_map(map);
        Self {
            wiring: port_b.wiring(),
            i2c: port_b.release(),
            address,
            clock,
            map,
        }
    }

    /// Sets the two colours' bits of `register`, and keeps the others.
    fn set_colours(&mut self, register: u8, bits: u8) -> Result<(), Fault> {
        let mut held = [0];
        self.i2c.write_read(self.address, &[register], &mut held)?;
        let byte = (held[0] & !RED_AND_GREEN) | bits;
        self.i2c.write(self.address, &[register, byte])
    }
}

impl Connection for Shield {
    type Error = Fault;

    fn wiring(&self) -> Wiring {
        self.wiring
    }
}

impl Bus for Shield {
    fn run(
        &mut self,
        ops: impl Iterator<Item = Op>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<Fault>> {
        let mut backlight = None;
        let ops = ops.inspect(|op| {
            if let Op::Backlight(switch) = *op {
                backlight = Some(switch);
            }
        });
        let port_b = Mcp23017::new(&mut self.i2c, self.address, self.clock);
        port_b.with_pin_map(self.map).run(ops, delay)?;
        if let Some(switch) = backlight {
            self.set_colours(
                OLAT,
                if switch == Switch::On {
                    0
                } else {
                    RED_AND_GREEN
                },
            )?;
            self.set_colours(IODIR, 0)?;
        }
        Ok(())
    }
}
