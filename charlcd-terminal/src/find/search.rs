//! A search's I2C transactions.

use core::ops::RangeInclusive;

use embedded_hal::i2c::{Error as _, ErrorKind};

use super::board::Board;
use super::evidence::{self, Dump, IDLE_STATES, IOCON, IPOL, PAIRED_IOCON};
use super::{Addresses, ExpanderChip, FindError, Finder, Found};
use crate::bus::twins::blocking_and_async;
use crate::bus::{Chip, I2cClock};
use crate::controller::{Location, Shift};
use crate::direct::Direct;
use crate::error::Error;
use crate::module::{Module, Timing};

const POWER_ON_MS: u32 = 50;
/// The addresses of the AIP31068, ST7032 and ST7036.
const NATIVE: RangeInclusive<u8> = 0x3C..=0x3F;
/// A PCF8574's port as at power-on, with every pin let go. To the others it is a control byte.
const RELEASED: u8 = 0xFF;
/// A Clear or a Home, on a controller whose clock has been slowed.
const LONGEST_US: u16 = 12_000;
/// An instruction or a read, on a controller whose clock has been slowed.
const SLOW_US: u16 = 250;
/// Stands for any module, slow clones included.
const ANY_MODULE: Module<16, 2> = Module::new().with_timing(
    (Timing::SAFE.with_power_on_ms(0).with_clear_us(LONGEST_US)).with_instruction_us(SLOW_US),
);
/// The counter steps from here to the next address only if the data pins are in their order.
const TRIAL_ADDRESS: u8 = 0x0B;

impl Finder {
    /// Searches `i2c` for a backpack. It begins with the wait that an LCD needs after power-on.
    ///
    /// # Errors
    ///
    /// Unless exactly one chip answers, and is a PCF8574 through which a module can be read.
    pub fn find<I: embedded_hal::i2c::I2c>(
        self,
        i2c: &mut I,
        delay: &mut impl embedded_hal::delay::DelayNs,
    ) -> Result<Found, FindError<I::Error>> {
        blocking::search(self.only, i2c, delay)
    }

    /// As [`find`](Self::find), on an async bus.
    #[cfg(feature = "async")]
    pub async fn find_async<I: embedded_hal_async::i2c::I2c>(
        self,
        i2c: &mut I,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<Found, FindError<I::Error>> {
        asynch::search(self.only, i2c, delay).await
    }
}

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        pub(super) $($async)? fn search<I: I2c>(
            only: Option<u8>,
            i2c: &mut I,
            delay: &mut impl DelayNs,
        ) -> Result<Found, FindError<I::Error>> {
            if let Some(byte @ 0x80..) = only {
                return Err(FindError::NotAnAddress(byte));
            }
            delay.delay_ms(POWER_ON_MS)$(.$await)?;
            let address = scan(only, i2c)$(.$await)??;
            let mut probe = Probe { i2c, address };
            let chip = probe.identify()$(.$await)??.ok_or(FindError::UnknownChip { address })?;
            if chip == ExpanderChip::Pcf8574 {
                if let Some(found) = probe.try_boards(delay)$(.$await)?? {
                    return Ok(found);
                }
                probe.write(RELEASED)$(.$await)??;
            }
            Err(FindError::UnknownWiring { address, chip })
        }

        /// The address of the only chip that answers a read.
        $($async)? fn scan<I: I2c>(
            only: Option<u8>,
            i2c: &mut I,
        ) -> Result<u8, FindError<I::Error>> {
            let usual = if only.is_none() { Addresses::READABLE } else { Addresses::NONE };
            let (mut answered, mut last, mut cause) = (Addresses::NONE, None, None);
            for address in usual.iter().chain(only) {
                // Twice, so that one glitch cannot hide a chip.
                for _ in 0..2 {
                    match i2c.read(address, &mut [0])$(.$await)? {
                        Ok(()) => {
                            answered.insert(address);
                            last = Some(address);
                            break;
                        }
                        Err(error) if matches!(error.kind(), ErrorKind::NoAcknowledge(_)) => {}
                        Err(error) => cause = Some(error),
                    }
                }
            }
            if answered.iter().count() > 1 {
                return Err(FindError::Several(answered));
            }
            if let Some(address) = last {
                return Ok(address);
            }
            for address in NATIVE.filter(|&address| only.is_none_or(|only| only == address)) {
                if i2c.write(address, &[RELEASED])$(.$await)?.is_ok() {
                    return Err(FindError::AnswersWrites { address });
                }
            }
            Err(FindError::NoAnswer { cause })
        }

        struct Probe<'a, I> {
            i2c: &'a mut I,
            address: u8,
        }

        impl<I: I2c> Probe<'_, I> {
            /// Tells which expander this is, if any.
            ///
            /// Every write is one byte, which changes no register of a chip that has registers.
            $($async)? fn identify(&mut self) -> Result<Option<ExpanderChip>, I::Error> {
                let mut dump = Dump::default();
                self.write(0)$(.$await)??;
                self.i2c.read(self.address, &mut dump)$(.$await)??;
                if dump.iter().all(|&byte| byte == 0) && self.echoes()$(.$await)?? {
                    return Ok(Some(ExpanderChip::Pcf8574));
                }
                // The MCPs have no other addresses.
                if !(0x20..=0x27).contains(&self.address) {
                    return Ok(None);
                }
                if !evidence::repeats(&dump, 2) {
                    return Ok(evidence::mcp_by_wrap_around(&dump));
                }
                let mut registers = [IPOL, IOCON, PAIRED_IOCON, PAIRED_IOCON + 1];
                for register in &mut registers {
                    *register = self.exchange(*register)$(.$await)??;
                }
                Ok(evidence::mcp_in_byte_mode(registers))
            }

            /// Whether the chip gives back what was written, as a PCF8574 does.
            $($async)? fn echoes(&mut self) -> Result<bool, I::Error> {
                for state in IDLE_STATES {
                    if !evidence::is_echo(state, self.exchange(state)$(.$await)??) {
                        return Ok(false);
                    }
                }
                Ok(true)
            }

            $($async)? fn try_boards(
                &mut self,
                delay: &mut impl DelayNs,
            ) -> Result<Option<Found>, I::Error> {
                // While E is low, only the usual board's transistor can hold P3 low.
                let is_common =
                    Board::Common.lit_level(self.exchange(IDLE_STATES[1])$(.$await)??).is_some();
                for board in Board::ALL {
                    if (is_common && board != Board::Common)
                        || !self.module_responds(board, delay)$(.$await)??
                    {
                        continue;
                    }
                    let port =
                        self.exchange(board.read_state() | board.backlight_mask())$(.$await)??;
                    let (address, backlight) = (self.address, board.lit_level(port));
                    let found = Found { address, board, backlight };
                    return match self.counter_advances(found, delay)$(.$await)? {
                        Err(Error::Bus(cause)) => Err(cause),
                        outcome => Ok(matches!(outcome, Ok(true)).then_some(found)),
                    };
                }
                Ok(None)
            }

            /// Whether a module pulls a data pin low when `board`'s E rises. The busy flag is low
            /// in one of any two nibbles.
            $($async)? fn module_responds(
                &mut self,
                board: Board,
                delay: &mut impl DelayNs,
            ) -> Result<bool, I::Error> {
                // The first nibble may complete any instruction.
                let mut wait_us = LONGEST_US;
                for &nibble in board.preamble() {
                    self.pulse(nibble, board)$(.$await)??;
                    delay.delay_us(core::mem::replace(&mut wait_us, SLOW_US).into())$(.$await)?;
                }
                let mut high = board.safe_data_pins();
                for _ in 0..2 {
                    high &= self.pulse(board.read_state(), board)$(.$await)??;
                    delay.delay_us(SLOW_US.into())$(.$await)?;
                }
                Ok(high != board.safe_data_pins())
            }

            /// Sets the port and pulses E, and gives the pins as they were while E was high.
            $($async)? fn pulse(&mut self, port: u8, board: Board) -> Result<u8, I::Error> {
                self.write(port)$(.$await)??;
                let pins = self.exchange(port | board.enable())$(.$await)??;
                self.write(port)$(.$await)??;
                Ok(pins)
            }

            /// Whether the module obeys instructions that are sent as `found` is wired.
            $($async)? fn counter_advances(
                &mut self,
                found: Found,
                delay: &mut impl DelayNs,
            ) -> Result<bool, Error<I::Error>> {
                // The true clock is not known, and to state a faster one only costs time.
                let bus = found.bus(&mut *self.i2c, I2cClock::from_khz(1_000));
                let mut lcd = Direct::new(ANY_MODULE, bus, delay).into_mode::<Mode>();
                lcd.set_address(Chip::First, TRIAL_ADDRESS)$(.$await)??;
                lcd.move_cursor(Shift::Right)$(.$await)??;
                Ok(lcd.read(Chip::First, Location::AddressCounter)$(.$await)?? == TRIAL_ADDRESS + 1)
            }

            $($async)? fn write(&mut self, byte: u8) -> Result<(), I::Error> {
                self.i2c.write(self.address, &[byte])$(.$await)?
            }

            /// Sets a PCF8574's pins and reads them, or reads another chip's register.
            $($async)? fn exchange(&mut self, byte: u8) -> Result<u8, I::Error> {
                let mut answer = [0];
                self.write(byte)$(.$await)??;
                self.i2c.read(self.address, &mut answer)$(.$await)??;
                Ok(answer[0])
            }
        }
    };
}

blocking_and_async!(io);
