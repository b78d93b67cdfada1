//! Gathers ops into few I2C transactions, paced by the bus's own clock, with no I/O.

use super::expander::{Expander, GPIO, Kind};
use crate::bus::TICK_US;
use crate::bus::op::{Op, Register, Transfer};
use crate::switch::Switch;

const CAPACITY: u8 = 64;
/// A wait of more bytes than this ends the transaction and is timed instead.
const MOST_PADDING: u8 = 8;
/// Padding, a change of RS and two nibbles.
const LONGEST_WRITE: u8 = MOST_PADDING + 5;

pub(super) struct Stream {
    /// How much longer the controller is busy after the last byte in the buffer.
    owed_us: u16,
    len: u8,
    buffer: [u8; CAPACITY as usize],
}

impl Stream {
    pub(super) const fn new() -> Self {
        Self {
            owed_us: 0,
            len: 0,
            buffer: [0; CAPACITY as usize],
        }
    }

    /// Adds `op`, or the end of the ops. If the bytes are to be sent now, it gives the wait that
    /// follows them.
    pub(super) fn take(&mut self, expander: &mut Expander, op: Option<&Op>) -> Option<u32> {
        let byte_us = u16::from(expander.clock.byte_us);
        let wait_us = match op {
            Some(op @ (Op::Sync(transfer) | Op::Write(transfer))) => {
                self.write(expander, transfer, 1 + u8::from(matches!(op, Op::Write(_))));
                if self.owed_us <= u16::from(MOST_PADDING) * byte_us {
                    return (self.len > CAPACITY - LONGEST_WRITE).then_some(0);
                }
                0
            }
            Some(Op::Backlight(backlight)) => {
                self.set_port(expander, expander.idle(*backlight));
                return (self.len > CAPACITY - LONGEST_WRITE).then_some(0);
            }
            Some(Op::Reset(_)) => return None,
            Some(Op::Wait { us }) => *us,
            Some(Op::Connect { .. }) => 0,
            None => {
                // An address and a byte go by before the next transaction can raise enable.
                self.hold(expander, expander.port, 2 * byte_us);
                return Some(0);
            }
        };
        let owed_us = u32::from(core::mem::take(&mut self.owed_us));
        Some(wait_us.saturating_add(owed_us + TICK_US))
    }

    /// The bytes so far, which are then forgotten.
    pub(super) fn drain(&mut self) -> &[u8] {
        let len = core::mem::take(&mut self.len);
        self.buffer.get(..len.into()).unwrap_or_default()
    }

    #[inline(always)]
    fn push(&mut self, byte: u8) {
        self.buffer[usize::from(self.len % CAPACITY)] = byte;
        self.len += 1;
    }

    fn set_port(&mut self, expander: &mut Expander, port: u8) {
        if self.len == 0 && expander.kind == Kind::Mcp23008 {
            self.push(GPIO);
        }
        self.push(port);
        expander.port = port;
    }

    /// Sends `port` until the pins have it and the controller is busy for at most `rest_us` more.
    #[inline(always)]
    fn hold(&mut self, expander: &mut Expander, port: u8, rest_us: u16) {
        while expander.port != port || self.owed_us > rest_us {
            self.set_port(expander, port);
            self.owed_us = self.owed_us.saturating_sub(expander.clock.byte_us.into());
        }
    }

    #[inline(always)]
    fn write(&mut self, expander: &mut Expander, transfer: &Transfer, nibbles: u8) {
        let map = &expander.map;
        let rs = Switch::from(transfer.register == Register::Data).bit(map.rs);
        let selected = (expander.port & !(map.rs | map.read_write)) | rs;
        let enable = map.enables(transfer.enable);
        // RS must settle before enable rises, and enable stays low until the controller is idle.
        self.hold(expander, selected, expander.clock.byte_us.into());
        let mut byte = transfer.byte;
        for _ in 0..nibbles {
            byte = byte.rotate_left(4);
            let port = expander.map.spread(selected, byte);
            self.set_port(expander, port | enable);
            self.push(port);
            expander.port = port;
        }
        self.owed_us = transfer.busy_us;
    }
}
