//! The compact terminal on an async bus, where writes wait for the next flush.

use core::{convert::Infallible, fmt};

use display_interface::AsyncWriteOnlyDataCommand;
use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal_async::delay::DelayNs;
use ufmt_write::uWrite;

use super::{CompactScreen, CompactTerminal};
use crate::display::Async;
use crate::error::Error;
use crate::plan::Goal;

/// These futures can be dropped as those of the [`Display`](crate::Display) can.
impl<I, D, R, const WIDTH: usize, const PAGES: usize> CompactTerminal<I, D, R, WIDTH, PAGES, Async>
where
    I: AsyncWriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
{
    /// Resets the module, powers it up and shows the screen. It also ends a half-received escape
    /// or character.
    pub async fn init(&mut self) -> Result<(), Error<R::Error>> {
        self.screen().console.drop_unfinished();
        self.prepared().run_flush(Goal::Init).await
    }

    /// Sends what has changed, after `init` if that is still to do.
    pub async fn flush(&mut self) -> Result<(), Error<R::Error>> {
        self.prepared().run_flush(Goal::Flush).await
    }

    /// Sends every setting and every dot again, without blanking the glass.
    pub async fn recover(&mut self) -> Result<(), Error<R::Error>> {
        self.prepared().run_flush(Goal::Recover).await
    }

    /// Lets `draw` change the screen, then flushes once and gives what `draw` returned.
    pub async fn frame<T>(
        &mut self,
        draw: impl FnOnce(&mut CompactScreen<WIDTH, PAGES>) -> T,
    ) -> Result<T, Error<R::Error>> {
        let value = draw(self.screen());
        self.flush().await.map(|()| value)
    }
}

impl<I, D, R: ErrorType, const WIDTH: usize, const PAGES: usize> fmt::Write
    for CompactTerminal<I, D, R, WIDTH, PAGES, Async>
{
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.screen().write_str(text);
        Ok(())
    }
}

impl<I, D, R: ErrorType, const WIDTH: usize, const PAGES: usize> uWrite
    for CompactTerminal<I, D, R, WIDTH, PAGES, Async>
{
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.screen().write_str(text);
        Ok(())
    }
}
