//! Carries out plans on an async bus.

use core::convert::Infallible;

use display_interface::{AsyncWriteOnlyDataCommand, DataFormat::U8};
use embedded_hal::digital::OutputPin;
use embedded_hal_async::delay::DelayNs;

use crate::buffer::Buffer;
use crate::display::{Async, Display};
use crate::error::Error;
use crate::plan::{Action, Flush, Goal, Plan, PowerOff, Progress, Raw, Slice, Source};

/// These calls put the same bytes on the wire as their blocking namesakes, and fail in the same
/// ways.
///
/// After one of their futures is dropped, the next flush makes the glass right, provided that the
/// HAL's own transfer can be dropped safely. embedded-hal-bus's async `ExclusiveDevice` then leaves
/// chip select low. For futures that are `Send`, see [`SendSpiInterface`](crate::SendSpiInterface).
impl<I, D, R, B> Display<I, D, R, B, Async>
where
    I: AsyncWriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
    B: Buffer,
{
    /// Resets the module, powers it up in stages and shows the picture.
    pub async fn init(&mut self) -> Result<(), Error<R::Error>> {
        self.run_flush(Goal::Init).await
    }

    /// Sends the dots and settings that have changed, after `init` if that is still to do.
    pub async fn flush(&mut self) -> Result<(), Error<R::Error>> {
        self.run_flush(Goal::Flush).await
    }

    /// Sends at most `budget` bytes of a flush, never waits, and says whether more is left.
    pub async fn flush_within(&mut self, budget: u16) -> Result<Progress, Error<R::Error>> {
        self.check_module()?;
        let mut slice = Slice::new(budget, &mut self.shadow);
        self.run(&mut slice).await?;
        Ok(slice.progress())
    }

    /// Runs `draw` and then flushes.
    pub async fn frame<T>(
        &mut self,
        draw: impl FnOnce(&mut Self) -> Result<T, Infallible>,
    ) -> Result<T, Error<R::Error>> {
        let Ok(value) = draw(self);
        self.flush().await.map(|()| value)
    }

    /// Sends every setting and every dot again, without blanking the glass.
    pub async fn recover(&mut self) -> Result<(), Error<R::Error>> {
        self.run_flush(Goal::Recover).await
    }

    /// Enters power save and waits until the module's supply can be cut.
    pub async fn power_off(&mut self) -> Result<(), Error<R::Error>> {
        self.check_module()?;
        let mut power_off = PowerOff::new(&mut self.shadow);
        self.run(&mut power_off).await
    }

    /// Flushes, and then sends command bytes that the driver does not interpret.
    pub async fn send_raw(&mut self, commands: &[u8]) -> Result<(), Error<R::Error>> {
        self.flush().await?;
        let mut raw = Raw::new(commands, &mut self.shadow);
        self.run(&mut raw).await
    }
}

// The compact terminal shares these, with its characters in place of a buffer.
impl<I, D, R, B> Display<I, D, R, B, Async>
where
    I: AsyncWriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
{
    pub(crate) async fn run_flush(&mut self, goal: Goal) -> Result<(), Error<R::Error>>
    where
        B: Source,
    {
        self.check_module()?;
        let mut flush = Flush::new(goal, &mut self.shadow);
        self.run(&mut flush).await
    }

    async fn run(&mut self, plan: &mut impl Plan<B>) -> Result<(), Error<R::Error>> {
        while let Some(step) = plan.next(&mut self.shadow, &mut self.picture) {
            let bus = &mut self.interface;
            match step.action {
                Action::Reset(level) => self.reset.set_state(level).map_err(Error::Reset),
                Action::Commands(bytes) => bus.send_commands(U8(bytes)).await.map_err(Error::Bus),
                Action::Data(bytes) => bus.send_data(U8(bytes)).await.map_err(Error::Bus),
            }?;
            if step.wait_us > 0 {
                self.delay.delay_us(step.wait_us).await;
            }
        }
        Ok(())
    }
}
