//! Gathers ops into few I2C transactions, paced by the bus's own clock, with no I/O.

use lcd_ui::grid::Switch;

use super::expander::{Expander, GPIO, Kind};
use crate::bus::TICK_US;
use crate::bus::op::{Op, Register, Transfer};
use crate::switch::SwitchBit;

const CAPACITY: u8 = 64;
/// A wait of more bytes than this ends the transaction and is timed instead.
const MOST_PADDING: u8 = 8;
/// Two nibbles, and the padding but for its last byte, which the first nibble stands in for.
const LONGEST_WRITE: u8 = 4 + MOST_PADDING - 1;

#[repr(C)] // The counts come first, within reach of short instructions.
pub(super) struct Stream {
    /// How much longer the controller is busy after the last byte in the buffer.
    owed_us: u16,
    len: u8,
    /// The first byte is kept for the register that an MCP23008 needs to be told.
    buffer: [u8; CAPACITY as usize],
}

impl Stream {
    pub(super) const fn new() -> Self {
        Self {
            owed_us: 0,
            len: 1,
            buffer: [0; CAPACITY as usize],
        }
    }

    /// Adds `op`, or the end of the ops. If the bytes are to be sent now, it gives the wait that
    /// follows them.
    #[inline(always)]
    pub(super) fn take(&mut self, expander: &mut Expander, op: Option<&Op>) -> Option<u32> {
        let byte_us = u16::from(expander.clock.byte_us);
        let wait_us = match op {
            Some(op @ (Op::Sync(transfer) | Op::Write(transfer))) => {
                self.write(expander, transfer, matches!(op, Op::Write(_)));
                if self.owed_us <= u16::from(MOST_PADDING) * byte_us {
                    return (self.len > CAPACITY - LONGEST_WRITE).then_some(0);
                }
                0
            }
            Some(Op::Backlight(backlight)) => {
                expander.port = expander.idle(*backlight);
                self.push(expander.port);
                return (self.len > CAPACITY - LONGEST_WRITE).then_some(0);
            }
            Some(Op::Reset(_)) => return None,
            Some(Op::Wait { us }) => *us,
            Some(Op::Connect { .. }) => 0,
            None => {
                // An address and a byte go by before the next transaction can raise enable.
                self.hold(expander.port, 2 * byte_us, byte_us);
                return Some(0);
            }
        };
        let owed_us = u32::from(core::mem::take(&mut self.owed_us));
        Some(wait_us.saturating_add(owed_us + TICK_US))
    }

    /// The bytes so far, which are then forgotten.
    pub(super) fn drain(&mut self, kind: Kind) -> &[u8] {
        let len = core::mem::replace(&mut self.len, 1);
        let start = usize::from(kind == Kind::Pcf8574 || len == 1);
        self.buffer[0] = GPIO;
        self.buffer.get(start..len.into()).unwrap_or_default()
    }

    #[inline(always)]
    fn push(&mut self, byte: u8) {
        self.buffer[usize::from(self.len % CAPACITY)] = byte;
        self.len += 1;
    }

    /// Repeats `port` until the controller is busy for at most `rest_us` more, which is no less
    /// than `byte_us`.
    #[inline(always)]
    fn hold(&mut self, port: u8, rest_us: u16, byte_us: u16) {
        while self.owed_us > rest_us {
            self.push(port);
            self.owed_us -= byte_us;
        }
    }

    #[inline(never)]
    fn write(&mut self, expander: &mut Expander, transfer: &Transfer, is_whole: bool) {
        let (map, byte_us) = (&expander.map, u16::from(expander.clock.byte_us));
        let rs = Switch::from(transfer.register == Register::Data).bit(map.rs);
        let mut port = (expander.port & !(map.rs | map.read_write)) | rs;
        // RS must settle before enable rises, and enable stays low until the controller is idle.
        if port != expander.port {
            self.owed_us = self.owed_us.max(byte_us + 1);
        }
        self.hold(port, byte_us, byte_us);
        let enable = map.enables(transfer.enable);
        port = self.pulse(map.spread(port, transfer.byte >> 4), enable);
        if is_whole {
            port = self.pulse(map.spread(port, transfer.byte), enable);
        }
        (expander.port, self.owed_us) = (port, transfer.busy_us);
    }

    #[inline(always)]
    fn pulse(&mut self, port: u8, enable: u8) -> u8 {
        let place = usize::from(self.len.min(CAPACITY - 2));
        (self.buffer[place], self.buffer[place + 1]) = (port | enable, port);
        self.len += 2;
        port
    }
}
