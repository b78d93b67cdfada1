//! Gathers ops into few I2C transactions, paced by the bus's own clock, with no I/O.

use lcd_ui::grid::Switch;

use super::expander::{Expander, ExpanderKind, GPIO};
use crate::bus::TICK_US;
use crate::bus::op::{Op, Register, Transfer};

const CAPACITY: u8 = 64;
/// A wait of more bytes than this ends the transaction and is timed instead.
const MAX_PADDING: u8 = 8;
/// The most that one write adds: four bytes for its nibbles, and padding. The first of the four
/// takes as long as a byte of padding, so it saves one.
const MAX_WRITE_BYTES: u8 = 4 + MAX_PADDING - 1;

#[repr(C)] // Small fields come first, where short load and store instructions reach them.
pub(super) struct Stream {
    /// How much longer the controller is busy after the last byte in the buffer.
    pending_us: u16,
    len: u8,
    /// The first byte is kept for the register that an MCP23008 needs to be told.
    buffer: [u8; CAPACITY as usize],
}

impl Stream {
    pub(super) const fn new() -> Self {
        Self {
            pending_us: 0,
            len: 1,
            buffer: [0; CAPACITY as usize],
        }
    }

    /// Adds `op`, where `None` ends the ops. If the buffer must be sent now, it gives the time to
    /// wait after that.
    #[inline(always)]
    pub(super) fn add(&mut self, expander: &mut Expander, op: Option<&Op>) -> Option<u32> {
        let byte_us = u16::from(expander.clock.byte_us);
        let wait_us = match op {
            Some(op @ (Op::Sync(transfer) | Op::Write(transfer))) => {
                self.write(expander, transfer, matches!(op, Op::Write(_)));
                if self.pending_us <= u16::from(MAX_PADDING) * byte_us {
                    return (self.len > CAPACITY - MAX_WRITE_BYTES).then_some(0);
                }
                0
            }
            Some(Op::Backlight(backlight)) => {
                expander.port = expander.idle(*backlight);
                self.push(expander.port);
                return (self.len > CAPACITY - MAX_WRITE_BYTES).then_some(0);
            }
            Some(Op::Reset(_)) => return None,
            Some(Op::Wait { us }) => *us,
            Some(Op::Connect { .. }) => 0,
            None => {
                // An address and a byte go by before the next transaction can raise enable.
                self.pad(expander.port, 2 * byte_us, byte_us);
                return Some(0);
            }
        };
        let pending_us = u32::from(core::mem::take(&mut self.pending_us));
        Some(wait_us.saturating_add(pending_us + TICK_US))
    }

    /// Empties the buffer, and gives the bytes to send.
    pub(super) fn drain(&mut self, kind: ExpanderKind) -> &[u8] {
        let len = core::mem::replace(&mut self.len, 1);
        let start = usize::from(kind == ExpanderKind::Pcf8574 || len == 1);
        self.buffer[0] = GPIO;
        self.buffer.get(start..len.into()).unwrap_or_default()
    }

    #[inline(always)]
    fn push(&mut self, byte: u8) {
        self.buffer[usize::from(self.len % CAPACITY)] = byte;
        self.len += 1;
    }

    /// Repeats `port` to pass time, until at most `left_us` of the controller's busy time remains.
    /// `left_us` must be at least `byte_us`.
    #[inline(always)]
    fn pad(&mut self, port: u8, left_us: u16, byte_us: u16) {
        while self.pending_us > left_us {
            self.push(port);
            self.pending_us -= byte_us;
        }
    }

    #[inline(never)]
    fn write(&mut self, expander: &mut Expander, transfer: &Transfer, is_full_byte: bool) {
        let (map, byte_us) = (&expander.map, u16::from(expander.clock.byte_us));
        let rs = Switch::from(transfer.register == Register::Data).bit(map.rs);
        let mut port = (expander.port & !(map.rs | map.read_write)) | rs;
        // RS must settle before enable rises, and enable stays low until the controller is idle.
        if port != expander.port {
            self.pending_us = self.pending_us.max(byte_us + 1);
        }
        self.pad(port, byte_us, byte_us);
        let enable = map.enables(transfer.enable);
        port = self.pulse(map.with_nibble(port, transfer.byte >> 4), enable);
        if is_full_byte {
            port = self.pulse(map.with_nibble(port, transfer.byte), enable);
        }
        (expander.port, self.pending_us) = (port, transfer.busy_us);
    }

    #[inline(always)]
    fn pulse(&mut self, port: u8, enable: u8) -> u8 {
        let place = usize::from(self.len.min(CAPACITY - 2));
        (self.buffer[place], self.buffer[place + 1]) = (port | enable, port);
        self.len += 2;
        port
    }
}
