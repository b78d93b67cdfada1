//! A borrowed bus is a bus.

use embedded_hal::delay::DelayNs;

use super::op::{Chip, Op, Register};
use super::traits::{Bus, Connection, ReadBus, Wiring};
use crate::error::Error;

impl<B: Connection> Connection for &mut B {
    type Error = B::Error;

    const KS0075_ONLY: bool = B::KS0075_ONLY;

    fn wiring(&self) -> Wiring {
        B::wiring(self)
    }
}

impl<B: Bus> Bus for &mut B {
    fn run(
        &mut self,
        ops: impl Iterator<Item = Op>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error>> {
        B::run(self, ops, delay)
    }
}

impl<B: ReadBus> ReadBus for &mut B {
    fn read(
        &mut self,
        chip: Chip,
        register: Register,
        delay: &mut impl DelayNs,
    ) -> Result<u8, Error<B::Error>> {
        B::read(self, chip, register, delay)
    }
}

#[cfg(feature = "async")]
impl<B: super::traits::AsyncBus> super::traits::AsyncBus for &mut B {
    async fn run(
        &mut self,
        ops: impl Iterator<Item = Op>,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Error<B::Error>> {
        B::run(self, ops, delay).await
    }
}

#[cfg(feature = "async")]
impl<B: super::traits::AsyncReadBus> super::traits::AsyncReadBus for &mut B {
    async fn read(
        &mut self,
        chip: Chip,
        register: Register,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<u8, Error<B::Error>> {
        B::read(self, chip, register, delay).await
    }
}
