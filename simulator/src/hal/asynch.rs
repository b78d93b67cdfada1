//! The embedded-hal-async traits, with a point on each side of every transfer at which a test can
//! drop the future.

use std::future::poll_fn;
use std::task::Poll;

use embedded_hal::{delay, i2c, spi};

use super::delay::Delay;
use super::i2c::I2c;
use super::spi::Spi;
use crate::wire::failure::BusError;

async fn yield_once() {
    let mut yielded = false;
    poll_fn(|context| {
        if std::mem::replace(&mut yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}

async fn between_yields<T>(act: impl FnOnce() -> T) -> T {
    yield_once().await;
    let result = act();
    yield_once().await;
    result
}

/// The time passes only as the future completes, so a dropped delay has not waited.
impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        yield_once().await;
        delay::DelayNs::delay_ns(self, ns);
    }

    async fn delay_us(&mut self, us: u32) {
        yield_once().await;
        delay::DelayNs::delay_us(self, us);
    }

    async fn delay_ms(&mut self, ms: u32) {
        yield_once().await;
        delay::DelayNs::delay_ms(self, ms);
    }
}

/// A transaction is pending once before it takes effect, and once after.
impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), BusError> {
        between_yields(|| i2c::I2c::transaction(self, address, operations)).await
    }
}

/// A transaction is pending once before it takes effect, and once after.
impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, u8>],
    ) -> Result<(), BusError> {
        between_yields(|| spi::SpiDevice::transaction(self, operations)).await
    }
}
