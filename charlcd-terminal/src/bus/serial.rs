//! The MS-10-2004F's three-wire serial interface.

use embedded_hal::spi::{ErrorType, Operation};

use super::TICK_US;
use super::op::{Chip, Op, Register};
use super::traits::{Connection, Wiring};
use super::twins::blocking_and_async;
use crate::error::Error;

/// Five ones, which resynchronise the controller. R/W, RS and a zero follow.
const START: u8 = 0b1111_1000;
const READ: u8 = 0b0000_0100;
const DATA: u8 = 0b0000_0010;
/// The controller fetches a byte between the start byte and the answer. The sheet gives no figure,
/// so this is the time of a data read at the slowest oscillator.
const FETCH_NS: u32 = (62 + TICK_US) * 1_000;

/// The MS-10-2004F's serial interface (IM low), on an `SpiDevice`.
///
/// Set the SPI to mode 3, most significant bit first, between 50 kHz and 1 MHz (2 MHz at 5 V).
///
/// # Panics
///
/// Reading needs the module's SOD on MISO, and a pause with chip select held low, so it uses
/// `Operation::DelayNs`. **That panics** in a device made by embedded-hal-bus's `new_no_delay`, and
/// is an error on embassy's shared bus without its `time` feature. Writing works on either.
///
/// # Examples
///
/// ```
/// # use charlcd_terminal::{Terminal, bus::Serial, module};
/// # let panel = lcd_panel_sim::Panel::new(lcd_panel_sim::Model::MS_10_2004F);
/// # let (spi, delay) = (panel.spi(1_000_000), panel.delay());
/// let mut lcd = Terminal::new(module::MS_10_2004F, Serial::new(spi), delay);
/// lcd.init()?;
/// # panel.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// No other module has this interface, so this does not compile:
///
/// ```compile_fail,E0080
/// # use charlcd_terminal::{Terminal, bus::Serial, module};
/// # let panel = lcd_panel_sim::Panel::new(lcd_panel_sim::Model::MS_10_2004F);
/// # let (spi, delay) = (panel.spi(1_000_000), panel.delay());
/// let mut lcd = Terminal::new(module::MI1602M, Serial::new(spi), delay);
/// ```
#[derive(Debug)]
#[must_use]
pub struct Serial<S> {
    spi: S,
}

impl<S> Serial<S> {
    /// A bus on `spi`.
    pub const fn new(spi: S) -> Self {
        Self { spi }
    }

    /// Gives back the SPI device.
    pub fn release(self) -> S {
        self.spi
    }
}

impl<S: ErrorType> Connection for Serial<S> {
    type Error = S::Error;

    const KS0075_ONLY: bool = true;

    fn wiring(&self) -> Wiring {
        Wiring::EIGHT_BIT
    }
}

const fn start_byte(register: Register) -> u8 {
    match register {
        Register::Instruction => START,
        Register::Data => START | DATA,
    }
}

/// The bytes that `op` sends, if any, and the microseconds to wait after it.
fn encode(op: Op) -> (Option<[u8; 3]>, u32) {
    match op {
        Op::Sync(transfer) | Op::Write(transfer) => {
            // The controller takes bit 0 first, in two halves that are each padded with zeros.
            let bits = transfer.byte.reverse_bits();
            let frame = [start_byte(transfer.register), bits & 0xF0, bits << 4];
            (Some(frame), u32::from(transfer.busy_us) + TICK_US)
        }
        Op::Wait { us } => (None, us.saturating_add(TICK_US)),
        Op::Connect { .. } | Op::Backlight(_) | Op::Reset(_) => (None, 0),
    }
}

/// The answer is clocked in with zeros going out, since five ones would start a new transfer.
fn reading(register: Register, bytes: &mut [[u8; 1]; 2]) -> [Operation<'_, u8>; 3] {
    *bytes = [[start_byte(register) | READ], [0]];
    let [start, answer] = bytes;
    [
        Operation::Write(start),
        Operation::DelayNs(FETCH_NS),
        Operation::TransferInPlace(answer),
    ]
}

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<S: SpiDevice> Bus for Serial<S> {
            $($async)? fn run(
                &mut self,
                ops: impl Iterator<Item = Op>,
                delay: &mut impl DelayNs,
            ) -> Result<(), Error<S::Error>> {
                for (bytes, wait_us) in ops.map(encode) {
                    if let Some(bytes) = bytes {
                        self.spi.write(&bytes)$(.$await)??;
                    }
                    if wait_us > 0 {
                        delay.delay_us(wait_us)$(.$await)?;
                    }
                }
                Ok(())
            }
        }

        impl<S: SpiDevice> ReadBus for Serial<S> {
            $($async)? fn read(
                &mut self,
                _: Chip,
                register: Register,
                _: &mut impl DelayNs,
            ) -> Result<u8, Error<S::Error>> {
                let mut bytes = [[0]; 2];
                self.spi.transaction(&mut reading(register, &mut bytes))$(.$await)??;
                Ok(bytes[1][0].reverse_bits())
            }
        }
    };
}

blocking_and_async!(io);
