//! A controller with I2C of its own, which takes a control byte and then the payload.

use embedded_hal::i2c::ErrorType;

use super::op::{Op, Register};
use super::short_writes::{Header, ShortWrites};
use super::traits::{Connection, Wiring};
use super::twins::blocking_and_async;
use super::{I2cClock, TICK_US};
use crate::error::Error;

/// The control bytes. All that follows one in its transaction is of its kind.
const INSTRUCTION: u8 = 0x00;
const DATA: u8 = 0x40;
/// A control byte, and a line of 40 cells.
const CAPACITY: usize = 41;

/// An AIP31068, ST7032 or ST7036 on I2C, or another controller that takes the same control bytes.
///
/// These controllers acknowledge a byte even when they are too busy to take it, so the I2C clock
/// must be stated. Text is streamed if a byte takes as long as the controller does, as at 100 kHz.
/// At 400 kHz each character has a transaction of its own. The module is never read.
///
/// ```
/// use charlcd_terminal::bus::{I2cClock, NativeI2c};
/// # use charlcd_terminal::{Terminal, module};
/// # let panel = lcd_panel_sim::Panel::new(lcd_panel_sim::Model::aip31068(16, 2));
/// # let (i2c, delay) = (panel.native_i2c(100_000), panel.delay());
///
/// let bus = NativeI2c::new(i2c, 0x3E, I2cClock::STANDARD);
/// let mut lcd = Terminal::new(module::aip31068::<16, 2>(), bus, delay);
/// lcd.frame(|screen| screen.write_str("Grove"))?;
/// # panel.assert_lines(["Grove", ""]);
/// # panel.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use]
pub struct NativeI2c<I> {
    i2c: I,
    address: u8,
    clock: I2cClock,
}

impl<I> NativeI2c<I> {
    /// A controller at the 7-bit `address`: `0x3E`, or `0x3C` to `0x3F` for an ST7036.
    pub const fn new(i2c: I, address: u8, clock: I2cClock) -> Self {
        Self {
            i2c,
            address,
            clock,
        }
    }

    /// Writes at most `bytes` after the address, in place of 41. Fewer than two count as two.
    pub fn with_longest_write(self, bytes: usize) -> NativeI2c<ShortWrites<I>> {
        let i2c = ShortWrites::new(self.i2c, Header::FirstByte, bytes);
        NativeI2c::new(i2c, self.address, self.clock)
    }

    /// Gives back the I2C bus.
    pub fn release(self) -> I {
        self.i2c
    }
}

impl<I: ErrorType> Connection for NativeI2c<I> {
    type Error = I::Error;

    fn wiring(&self) -> Wiring {
        Wiring::EIGHT_BIT
    }
}

/// The transaction that is being gathered.
struct Packet {
    len: usize,
    /// How long the controller is busy after the last byte.
    busy_us: u16,
    bytes: [u8; CAPACITY],
}

impl Packet {
    const EMPTY: Self = Self {
        len: 0,
        busy_us: 0,
        bytes: [0; CAPACITY],
    };

    /// Whether `op` can be sent in this same transaction.
    fn accepts(&self, op: Option<Op>, clock: I2cClock) -> bool {
        matches!(op, Some(Op::Write(transfer)) if transfer.register == Register::Data)
            && self.bytes[0] == DATA
            && self.len < CAPACITY
            && self.busy_us <= clock.byte_us.into()
    }

    fn add(&mut self, op: Op) {
        let (Op::Sync(transfer) | Op::Write(transfer)) = op else {
            return;
        };
        self.bytes[0] = match transfer.register {
            Register::Instruction => INSTRUCTION,
            Register::Data => DATA,
        };
        self.len = self.len.max(1);
        if let Some(place) = self.bytes.get_mut(self.len) {
            (*place, self.busy_us) = (transfer.byte, transfer.busy_us);
            self.len += 1;
        }
    }

    /// Empties the packet, and gives the bytes to send.
    fn drain(&mut self) -> &[u8] {
        let len = core::mem::take(&mut self.len);
        self.bytes.get(..len).unwrap_or_default()
    }
}

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<I: I2c> Bus for NativeI2c<I> {
            $($async)? fn run(
                &mut self,
                mut ops: impl Iterator<Item = Op>,
                delay: &mut impl DelayNs,
            ) -> Result<(), Error<I::Error>> {
                let mut packet = Packet::EMPTY;
                loop {
                    let op = ops.next();
                    if packet.len > 0 && !packet.accepts(op, self.clock) {
                        self.i2c.write(self.address, packet.drain())$(.$await)??;
                        if let Some(us) = self.clock.wait_between_writes(packet.busy_us) {
                            delay.delay_us(us)$(.$await)?;
                        }
                    }
                    match op {
                        None => return Ok(()),
                        Some(Op::Wait { us }) => {
                            delay.delay_us(us.saturating_add(TICK_US))$(.$await)?
                        }
                        Some(op) => packet.add(op),
                    }
                }
            }
        }
    };
}

blocking_and_async!(io);
