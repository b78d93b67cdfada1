//! Reads a byte from the module through an expander.

use super::expander::{Exchange, Expander, GPIO, IODIR, Kind, Script};
use crate::bus::op::{Chip, Register};
use crate::switch::Switch;

pub(super) struct Reading<'a> {
    expander: &'a mut Expander,
    enable: u8,
    step: u8,
    send: [u8; 3],
    high: [u8; 1],
    low: [u8; 1],
}

impl<'a> Reading<'a> {
    /// A reading, unless R/W is grounded.
    pub(super) fn new(expander: &'a mut Expander, chip: Chip, register: Register) -> Option<Self> {
        let map = expander.map;
        if map.read_write == 0 {
            return None;
        }
        // A PCF8574 pin that is set high is an input.
        let rs = Switch::from(register == Register::Data).bit(map.rs);
        expander.port = map.spread((expander.port & !map.rs) | rs | map.read_write, 0xF);
        let enable = map.enables(chip.into());
        Some(Self {
            expander,
            enable,
            step: 0,
            send: [0; 3],
            high: [0],
            low: [0],
        })
    }

    pub(super) fn byte(&self) -> u8 {
        let map = &self.expander.map;
        (map.gather(self.high[0]) << 4) | map.gather(self.low[0])
    }
}

impl Script for Reading<'_> {
    fn next(&mut self) -> Option<Exchange<'_>> {
        let Expander {
            kind, map, port, ..
        } = *self.expander;
        let pulse = [GPIO, port, port | self.enable];
        let (send, len, receive): (_, _, &mut [u8]) = match self.step {
            0 => ([IODIR, map.spread(0, 0xF), 0], 2, &mut []),
            1 => (pulse, 3, &mut self.high),
            2 => (pulse, 3, &mut self.low),
            3 => (pulse, 2, &mut []),
            4 => ([IODIR, 0, 0], 2, &mut []),
            _ => return None,
        };
        self.step += 1;
        self.send = send;
        let start = match (kind, send[0]) {
            (Kind::Mcp23008, _) => 0,
            (Kind::Pcf8574, GPIO) => 1,
            (Kind::Pcf8574, _) => len,
        };
        Some(Exchange {
            send: self.send.get(start..len)?,
            receive,
            wait_us: 0,
        })
    }
}
