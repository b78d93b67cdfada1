//! Gathers ops into few I2C transactions, paced by the bus's own clock.

use super::expander::{Exchange, Expander, GPIO, IOCON, IODIR, Kind, OLAT, SEQOP, Script};
use crate::bus::op::{Op, Register, Transfer};
use crate::switch::Switch;

const CAPACITY: usize = 64;
/// A wait of more bytes than this ends the transaction and is timed instead.
const MOST_PADDING: u8 = 8;
/// Padding, a change of RS and two nibbles.
const LONGEST_WRITE: usize = MOST_PADDING as usize + 5;

/// The steps of [`Op::Connect`]. A PCF8574 needs only `ReadPort`.
#[derive(Clone, Copy)]
enum Connecting {
    StopPointer,
    ReadPort,
    SetPort,
    DrivePins,
}

pub(super) struct Stream<'a, I> {
    expander: &'a mut Expander,
    ops: I,
    connecting: Option<(Connecting, Switch)>,
    /// How much longer the controller is busy after the last byte in the buffer.
    owed_us: u16,
    len: usize,
    buffer: [u8; CAPACITY],
}

impl<'a, I: Iterator<Item = Op>> Stream<'a, I> {
    pub(super) fn new(expander: &'a mut Expander, ops: I) -> Self {
        Self {
            expander,
            ops,
            connecting: None,
            owed_us: 0,
            len: 0,
            buffer: [0; CAPACITY],
        }
    }

    fn push(&mut self, byte: u8) {
        if let Some(slot) = self.buffer.get_mut(self.len) {
            *slot = byte;
            self.len += 1;
        }
    }

    fn set_port(&mut self, port: u8) {
        if self.len == 0 && self.expander.kind == Kind::Mcp23008 {
            self.push(GPIO);
        }
        self.push(port);
        self.expander.port = port;
        self.owed_us = self
            .owed_us
            .saturating_sub(self.expander.clock.byte_us.into());
    }

    fn write(&mut self, transfer: Transfer, nibbles: u8) {
        let Expander {
            map, clock, port, ..
        } = &*self.expander;
        let rs = Switch::from(transfer.register == Register::Data).bit(map.rs);
        let selected = (port & !(map.rs | map.read_write)) | rs;
        let (enable, byte_us) = (map.enables(transfer.enable), u16::from(clock.byte_us));
        // RS must settle before enable rises, and enable stays low until the controller is idle.
        while self.expander.port != selected || self.owed_us > byte_us {
            self.set_port(selected);
        }
        let mut byte = transfer.byte;
        for _ in 0..nibbles {
            byte = byte.rotate_left(4);
            let port = self.expander.map.spread(selected, byte);
            self.set_port(port | enable);
            self.set_port(port);
        }
        self.owed_us = transfer.busy_us;
    }

    /// Fills the buffer, and gives the wait that follows it; or nothing if all is sent.
    fn gather(&mut self) -> Option<u32> {
        let paddable_us = u16::from(MOST_PADDING) * u16::from(self.expander.clock.byte_us);
        let mut wait_us = 0;
        while self.owed_us <= paddable_us {
            if self.len > CAPACITY - LONGEST_WRITE {
                return Some(0);
            }
            match self.ops.next() {
                Some(op @ (Op::Sync(transfer) | Op::Write(transfer))) => {
                    self.write(transfer, if matches!(op, Op::Sync(_)) { 1 } else { 2 });
                }
                Some(Op::Backlight(backlight)) => self.set_port(self.expander.idle(backlight)),
                Some(Op::Reset(_)) => {}
                Some(Op::Connect { backlight }) => {
                    self.connecting = Some((Connecting::StopPointer, backlight));
                    break;
                }
                Some(Op::Wait { us }) => {
                    wait_us = us;
                    break;
                }
                None if self.len == 0 && self.owed_us == 0 => return None,
                None => break,
            }
        }
        Some(wait_us.saturating_add(core::mem::take(&mut self.owed_us).into()))
    }

    /// Fills the buffer for one step of connecting, and tells whether the port is to be read.
    fn connect(&mut self, step: Connecting, backlight: Switch) -> bool {
        if self.expander.kind == Kind::Pcf8574 {
            return true;
        }
        let (register, value, next) = match step {
            Connecting::StopPointer => (IOCON, Some(SEQOP), Some(Connecting::ReadPort)),
            Connecting::ReadPort => (OLAT, None, Some(Connecting::SetPort)),
            Connecting::SetPort => {
                self.expander.port = self.expander.idle(backlight);
                (GPIO, Some(self.expander.port), Some(Connecting::DrivePins))
            }
            Connecting::DrivePins => (IODIR, Some(0), None),
        };
        self.connecting = next.map(|next| (next, backlight));
        self.push(register);
        value.map(|value| self.push(value)).is_none()
    }
}

impl<I: Iterator<Item = Op>> Script for Stream<'_, I> {
    fn next(&mut self) -> Option<Exchange<'_>> {
        self.len = 0;
        let (reads_port, wait_us) = match self.connecting.take() {
            Some((step, backlight)) => (self.connect(step, backlight), 0),
            None => (false, self.gather()?),
        };
        let port = core::slice::from_mut(&mut self.expander.port);
        Some(Exchange {
            send: self.buffer.get(..self.len)?,
            receive: if reads_port { port } else { &mut [] },
            wait_us,
        })
    }
}
