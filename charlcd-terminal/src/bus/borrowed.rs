//! A borrowed bus is a bus.

use super::op::{Chip, Op, Register};
use super::traits::{Connection, Wiring};
use super::twins::blocking_and_async;
use crate::error::Error;

impl<B: Connection> Connection for &mut B {
    type Error = B::Error;

    const KS0075_ONLY: bool = B::KS0075_ONLY;
    const BATCHES: bool = B::BATCHES;

    fn wiring(&self) -> Wiring {
        B::wiring(self)
    }
}

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<B: Bus> Bus for &mut B {
            $($async)? fn run(
                &mut self,
                ops: impl Iterator<Item = Op>,
                delay: &mut impl DelayNs,
            ) -> Result<(), Error<B::Error>> {
                B::run(self, ops, delay)$(.$await)?
            }
        }

        impl<B: ReadBus> ReadBus for &mut B {
            $($async)? fn read(
                &mut self,
                chip: Chip,
                register: Register,
                delay: &mut impl DelayNs,
            ) -> Result<u8, Error<B::Error>> {
                B::read(self, chip, register, delay)$(.$await)?
            }
        }
    };
}

blocking_and_async!(io);
