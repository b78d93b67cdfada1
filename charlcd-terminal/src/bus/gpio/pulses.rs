//! The edges and waits of a parallel bus.
//!
//! A delay that counts timer ticks may return up to one tick early, but only if it began within a
//! tick. Here each wait begins as another ends, so after one extra wait at the start, none of the
//! others is short.

use embedded_hal::digital::OutputPin;
use embedded_hal::digital::PinState::{self, High, Low};

use super::pins::sealed::{OptionalPin, ReadWritePin};
use super::{DataPins, Gpio, Wired};
use crate::bus::op::{Chip, Enable, Op, Register, Transfer};
use crate::bus::twins::blocking_and_async;
use crate::error::Error;

/// The pins of a [`Gpio`], without its five type parameters.
pub(super) trait Port {
    type Error;

    const FOUR_BIT: bool;
    /// Whether R/W is wired.
    const POLLS: bool;

    fn pulse_us(&self) -> u8;
    fn set_read_write(&mut self, level: PinState) -> Result<(), Self::Error>;
    fn set_register(&mut self, register: Register) -> Result<(), Self::Error>;
    fn set_enable(&mut self, enable: Enable, level: PinState) -> Result<(), Self::Error>;
    /// Puts the low four or all eight of `bits` on the data pins.
    fn drive(&mut self, bits: u8) -> Result<(), Self::Error>;
    fn sample(&mut self) -> Result<u8, Self::Error>;
}

/// What RS and R/W have been set to during this call of `run`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Selected {
    Nothing,
    Writing(Register),
    Reading,
}

const BUSY_FLAG: u8 = 0x80;
/// No controller finishes a write sooner, so the first poll waits this long.
const FIRST_POLL_US: u16 = 8;
/// Polling times out after this many times the instruction's nominal time.
const TIMEOUT_FACTOR: u32 = 8;

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<RS, E, DATA, RW, E2> Bus for Gpio<RS, E, DATA, RW, E2>
        where
            RS: OutputPin,
            E: OutputPin<Error = RS::Error>,
            DATA: DataPins<RS::Error>,
            RW: ReadWritePin<DATA, RS::Error>,
            E2: OptionalPin<RS::Error>,
        {
            #[inline(always)] // Where the caller gives one op, only the code for that is left.
            $($async)? fn run(
                &mut self,
                ops: impl Iterator<Item = Op>,
                delay: &mut impl DelayNs,
            ) -> Result<(), Error<RS::Error>> {
                let mut selected = Selected::Nothing;
                for op in ops {
                    perform(self, &op, &mut selected, delay)$(.$await)??;
                }
                Ok(())
            }
        }

        impl<RS, E, DATA, RW, E2> ReadBus for Gpio<RS, E, DATA, Wired<RW>, E2>
        where
            RS: OutputPin,
            E: OutputPin<Error = RS::Error>,
            DATA: DataPins<RS::Error>,
            Wired<RW>: ReadWritePin<DATA, RS::Error>,
            E2: OptionalPin<RS::Error>,
        {
            $($async)? fn read(
                &mut self,
                chip: Chip,
                register: Register,
                delay: &mut impl DelayNs,
            ) -> Result<u8, Error<RS::Error>> {
                delay.delay_us(self.pulse_us().into())$(.$await)?;
                prepare_read(self, register, delay)$(.$await)??;
                Ok(read_byte(self, chip, delay)$(.$await)??)
            }
        }

        #[inline(always)]
        $($async)? fn perform<P: Port>(
            port: &mut P,
            op: &Op,
            selected: &mut Selected,
            delay: &mut impl DelayNs,
        ) -> Result<(), Error<P::Error>> {
            let pulse_us = u32::from(port.pulse_us());
            if matches!(op, Op::Backlight(_) | Op::Reset(_)) {
                return Ok(());
            }
            if *selected == Selected::Nothing {
                // This also gives a pulse that was cut short its full width.
                delay.delay_us(pulse_us)$(.$await)?;
            }
            let wait_us = match *op {
                Op::Connect { .. } => {
                    delay.delay_us(pulse_us)$(.$await)?;
                    port.set_enable(Enable::Both, Low)?;
                    if P::POLLS {
                        delay.delay_us(pulse_us)$(.$await)?;
                        port.set_read_write(Low)?;
                    }
                    port.pulse_us().into()
                }
                Op::Wait { us } => {
                    delay.delay_us(us)$(.$await)?;
                    return Ok(());
                }
                Op::Backlight(_) | Op::Reset(_) => return Ok(()),
                Op::Sync(transfer) | Op::Write(transfer) => {
                    let Transfer { enable, register, byte, busy_us } = transfer;
                    let is_full_byte = matches!(op, Op::Write(_));
                    if *selected != Selected::Writing(register) {
                        port.set_read_write(Low)?;
                        port.set_register(register)?;
                        *selected = Selected::Writing(register);
                        delay.delay_us(pulse_us)$(.$await)?;
                    }
                    let mut bits = if P::FOUR_BIT { byte >> 4 } else { byte };
                    let mut low_nibble_pending = P::FOUR_BIT && is_full_byte;
                    loop {
                        port.drive(bits)?;
                        port.set_enable(enable, High)?;
                        delay.delay_us(pulse_us)$(.$await)?;
                        port.set_enable(enable, Low)?;
                        if !core::mem::take(&mut low_nibble_pending) {
                            break;
                        }
                        delay.delay_us(pulse_us)$(.$await)?;
                        bits = byte;
                    }
                    if P::POLLS && is_full_byte {
                        delay.delay_us(pulse_us.max(FIRST_POLL_US.into()))$(.$await)?;
                        *selected = Selected::Reading;
                        return poll(port, enable, busy_us, delay)$(.$await)?;
                    }
                    busy_us.max(port.pulse_us().into())
                }
            };
            Mode::wait(delay, wait_us)$(.$await)?;
            Ok(())
        }

        /// The rest of a poll, and the start of the next write, outlast the half clock that must
        /// pass after the busy flag falls.
        $($async)? fn poll<P: Port>(
            port: &mut P,
            enable: Enable,
            busy_us: u16,
            delay: &mut impl DelayNs,
        ) -> Result<(), Error<P::Error>> {
            prepare_read(port, Register::Instruction, delay)$(.$await)??;
            let poll_us = u32::from(port.pulse_us()) * if P::FOUR_BIT { 4 } else { 2 };
            let mut timeout_us = u32::from(busy_us) * TIMEOUT_FACTOR;
            // Both controllers would drive the data lines, so they are polled one after the other.
            for chip in [Chip::First, Chip::Second] {
                while enable.includes(chip)
                    && read_byte(port, chip, delay)$(.$await)?? & BUSY_FLAG != 0
                {
                    timeout_us = timeout_us.checked_sub(poll_us).ok_or(Error::Timeout)?;
                }
            }
            Ok(())
        }

        /// Lets go of the data lines, so that the controller can drive them.
        $($async)? fn prepare_read<P: Port>(
            port: &mut P,
            register: Register,
            delay: &mut impl DelayNs,
        ) -> Result<(), P::Error> {
            port.set_read_write(High)?;
            port.set_register(register)?;
            port.drive(u8::MAX)?;
            delay.delay_us(port.pulse_us().into())$(.$await)?;
            Ok(())
        }

        $($async)? fn read_byte<P: Port>(
            port: &mut P,
            chip: Chip,
            delay: &mut impl DelayNs,
        ) -> Result<u8, P::Error> {
            let mut byte = 0_u8;
            for _ in 0..1 + u8::from(P::FOUR_BIT) {
                port.set_enable(chip.into(), High)?;
                delay.delay_us(port.pulse_us().into())$(.$await)?;
                byte = (byte << 4) | port.sample()?;
                port.set_enable(chip.into(), Low)?;
                delay.delay_us(port.pulse_us().into())$(.$await)?;
            }
            Ok(byte)
        }
    };
}

blocking_and_async!(io);
