//! A backpack's I2C transactions.

use lcd_ui::grid::Switch;

use super::Backpack;
use super::expander::{ExpanderKind, GPIO, IOCON, IODIR, OLAT, SEQOP};
use super::stream::Stream;
use crate::bus::op::{Chip, Op, Register};
use crate::bus::twins::blocking_and_async;
use crate::error::Error;

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<I: I2c> Bus for Backpack<I> {
            $($async)? fn run(
                &mut self,
                mut ops: impl Iterator<Item = Op>,
                delay: &mut impl DelayNs,
            ) -> Result<(), Error<I::Error>> {
                if !self.map_is_valid {
                    return Err(Error::PinUsedTwice);
                }
                let mut stream = Stream::new();
                loop {
                    let op = ops.next();
                    perform(self, &mut stream, op.as_ref(), delay)$(.$await)??;
                    if op.is_none() {
                        return Ok(());
                    }
                }
            }
        }

        $($async)? fn perform<I: I2c>(
            backpack: &mut Backpack<I>,
            stream: &mut Stream,
            op: Option<&Op>,
            delay: &mut impl DelayNs,
        ) -> Result<(), I::Error> {
            let Some(wait_us) = stream.add(&mut backpack.expander, op) else {
                return Ok(());
            };
            if let bytes @ [_, ..] = stream.drain(backpack.expander.kind) {
                send(backpack, bytes)$(.$await)??;
            }
            if wait_us > 0 {
                delay.delay_us(wait_us)$(.$await)?;
            }
            match op {
                Some(&Op::Connect { backlight }) => connect(backpack, backlight)$(.$await)?,
                _ => Ok(()),
            }
        }

        /// Reads the port first. If a restart left enable high, it can then fall while the other
        /// pins stay as they are, which keeps the hold times.
        $($async)? fn connect<I: I2c>(
            backpack: &mut Backpack<I>,
            backlight: Switch,
        ) -> Result<(), I::Error> {
            let has_registers = backpack.expander.kind == ExpanderKind::Mcp23008;
            if has_registers {
                send(backpack, &[IOCON, SEQOP])$(.$await)??;
                send(backpack, &[OLAT])$(.$await)??;
            }
            backpack.expander.port = receive(backpack)$(.$await)??;
            if has_registers {
                backpack.expander.port = backpack.expander.idle(backlight);
                send(backpack, &[GPIO, backpack.expander.port])$(.$await)??;
                send(backpack, &[IODIR, 0])$(.$await)??;
            }
            Ok(())
        }

        impl<I: I2c> ReadBus for Backpack<I> {
            $($async)? fn read(
                &mut self,
                chip: Chip,
                register: Register,
                _: &mut impl DelayNs,
            ) -> Result<u8, Error<I::Error>> {
                let map = self.expander.map;
                if map.read_write == 0 {
                    return Err(Error::WriteOnly);
                }
                let port = self.expander.prepare_read(register);
                let pulse = [GPIO, port, port | map.enables(chip.into())];
                let has_registers = self.expander.kind == ExpanderKind::Mcp23008;
                let pulse = if has_registers { &pulse[..] } else { &pulse[1..] };
                if has_registers {
                    send(self, &[IODIR, map.with_nibble(0, 0xF)])$(.$await)??;
                }
                let mut byte = 0;
                for _ in 0..2 {
                    send(self, pulse)$(.$await)??;
                    byte = (byte << 4) | map.read_nibble(receive(self)$(.$await)??);
                }
                send(self, pulse.split_last().map_or(&[], |(_, low)| low))$(.$await)??;
                if has_registers {
                    send(self, &[IODIR, 0])$(.$await)??;
                }
                Ok(byte)
            }
        }

        #[inline(never)]
        $($async)? fn send<I: I2c>(
            backpack: &mut Backpack<I>,
            bytes: &[u8],
        ) -> Result<(), I::Error> {
            backpack.i2c.write(backpack.address, bytes)$(.$await)?
        }

        $($async)? fn receive<I: I2c>(backpack: &mut Backpack<I>) -> Result<u8, I::Error> {
            let mut port = [0];
            backpack.i2c.read(backpack.address, &mut port)$(.$await)??;
            Ok(port[0])
        }
    };
}

blocking_and_async!(io);
