//! Carries out plans on an async bus.

use core::convert::Infallible;

use display_interface::{AsyncWriteOnlyDataCommand, DataFormat::U8};
use embedded_hal::digital::OutputPin;
use embedded_hal_async::delay::DelayNs;

use crate::buffer::Buffer;
use crate::display::{Async, Display};
use crate::error::Error;
use crate::plan::{Action, Goal, Plan};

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
        self.run(Goal::Init).await
    }

    /// Sends the dots and settings that have changed, after `init` if that is still to do.
    pub async fn flush(&mut self) -> Result<(), Error<R::Error>> {
        self.run(Goal::Flush).await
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
        self.run(Goal::Recover).await
    }

    /// Enters power save and waits until the module's supply can be cut.
    pub async fn power_off(&mut self) -> Result<(), Error<R::Error>> {
        self.run(Goal::PowerOff).await
    }

    async fn run(&mut self, goal: Goal) -> Result<(), Error<R::Error>> {
        let mut plan = Plan::new(goal, &mut self.picture.modes)?;
        while let Some(step) = plan.next(&mut self.picture.modes, &mut self.picture.buffer) {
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
