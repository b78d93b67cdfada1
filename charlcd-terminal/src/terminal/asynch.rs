//! Carries out plans on an async bus.

use core::convert::Infallible;
use core::fmt;
use core::marker::PhantomData;

use embedded_hal_async::delay::DelayNs;

use super::driver::{Health, Terminal};
use super::memory::AnyModule;
use crate::bus::{AsyncBus, AsyncReadBus, Chip, Connection};
use crate::error::Error;
use crate::plan::{Examination, Flush, Location, Query, Trust};
use crate::screen::Screen;

/// A [`Terminal`] whose calls are awaited. `write!` only fills its screen, until `flush().await`.
///
/// A future may be dropped at any point: the next flush repairs the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Async {}

impl<M: AnyModule, B: AsyncBus, D: DelayNs> Terminal<M, B, D> {
    /// The same terminal, on its bus's and delay's async traits.
    pub fn into_async(self) -> Terminal<M, B, D, Async> {
        Terminal {
            memory: self.memory,
            bus: self.bus,
            delay: self.delay,
            error: None,
            mode: PhantomData,
        }
    }
}

impl<M: AnyModule, B: Connection, D> fmt::Write for Terminal<M, B, D, Async> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.screen().write_str(text);
        Ok(())
    }
}

impl<M: AnyModule, B: Connection, D> ufmt::uWrite for Terminal<M, B, D, Async> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.screen().write_str(text);
        Ok(())
    }
}

impl<M: AnyModule, B: AsyncBus, D: DelayNs> Terminal<M, B, D, Async> {
    /// As the blocking `init`.
    pub async fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.restart();
        self.flush().await
    }

    /// As the blocking `flush`.
    pub async fn flush(&mut self) -> Result<(), Error<B::Error>> {
        let mut flush =
            Flush::<M::Controller>::new(M::parts(&mut self.memory).planner(self.bus.wiring()));
        flush.prepare()?;
        self.bus.run(&mut flush, &mut self.delay).await?;
        flush.finish();
        Ok(())
    }

    /// As the blocking `frame`.
    pub async fn frame<R>(
        &mut self,
        draw: impl FnOnce(&mut Screen<'_, M::Controller>) -> R,
    ) -> Result<R, Error<B::Error>> {
        let drawn = draw(&mut self.screen());
        self.flush().await.map(|()| drawn)
    }

    /// As the blocking `recover`.
    pub async fn recover(&mut self) -> Result<(), Error<B::Error>> {
        self.distrust(Trust::Lost);
        self.flush().await
    }
}

impl<M: AnyModule, B: AsyncReadBus, D: DelayNs> Terminal<M, B, D, Async> {
    /// As the blocking `read`.
    pub async fn read(&mut self, chip: Chip, location: Location) -> Result<u8, Error<B::Error>> {
        self.flush().await?;
        let byte = self.query(chip, location, &mut None).await?;
        // Reading moves the cursor.
        self.flush().await.map(|()| byte)
    }

    /// As the blocking `check`.
    pub async fn check(&mut self) -> Result<Health, Error<B::Error>> {
        self.flush().await?;
        let mut progress = Examination::default();
        while let Some(expected) = self.planner().next_expectation(&mut progress) {
            let byte = self
                .query(expected.chip, expected.location, &mut progress.last_read)
                .await?;
            if !expected.is_met_by(byte) {
                self.distrust(Trust::Lost);
                return Ok(Health::Damaged);
            }
        }
        self.flush().await.map(|()| Health::Intact)
    }

    async fn query(
        &mut self,
        chip: Chip,
        location: Location,
        last_read: &mut Option<(Chip, u8)>,
    ) -> Result<u8, Error<B::Error>> {
        let Query {
            before,
            register,
            after_us,
        } = self.planner().begin_query(chip, location, last_read)?;
        self.bus
            .run(core::iter::once(before), &mut self.delay)
            .await?;
        let byte = self.bus.read(chip, register, &mut self.delay).await?;
        if after_us > 0 {
            self.delay.delay_us(after_us).await;
        }
        self.planner().end_query();
        Ok(byte)
    }
}
