//! The terminal on an async bus, where writes wait for the next flush.

use core::{convert::Infallible, fmt};

use display_interface::AsyncWriteOnlyDataCommand;
use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal_async::delay::DelayNs;
use ufmt_write::uWrite;

use super::driver::Terminal;
use super::screen::Screen;
use super::scrollback::History;
use crate::buffer::Buffer;
use crate::display::Async;
use crate::error::Error;
use crate::plan::Progress;

/// These futures can be dropped, and are `Send`, when those of the [`Display`](crate::Display) are.
impl<I, D, R, B, H> Terminal<I, D, R, B, Async, H>
where
    I: AsyncWriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
    B: Buffer,
    H: History,
{
    /// Resets the module, powers it up and shows the screen. It also ends a half-received escape
    /// or character.
    pub async fn init(&mut self) -> Result<(), Error<R::Error>> {
        self.console.drop_unfinished();
        self.with_overlays().init().await
    }

    /// Sends what has changed, after `init` if that is still to do.
    pub async fn flush(&mut self) -> Result<(), Error<R::Error>> {
        self.with_overlays().flush().await
    }

    /// Sends at most `budget` bytes of a flush, never waits, and says whether more is left.
    pub async fn flush_within(&mut self, budget: u16) -> Result<Progress, Error<R::Error>> {
        self.with_overlays().flush_within(budget).await
    }

    /// Sends every setting and every dot again, without blanking the glass.
    pub async fn recover(&mut self) -> Result<(), Error<R::Error>> {
        self.with_overlays().recover().await
    }

    /// Lets `draw` change the screen, then flushes once and gives what `draw` returned.
    pub async fn frame<T>(
        &mut self,
        draw: impl FnOnce(&mut Screen<'_, B>) -> T,
    ) -> Result<T, Error<R::Error>> {
        let value = draw(&mut self.screen());
        self.flush().await.map(|()| value)
    }
}

impl<I, D, R: ErrorType, B: Buffer, H: History> fmt::Write for Terminal<I, D, R, B, Async, H> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.screen().write_str(text);
        Ok(())
    }
}

impl<I, D, R: ErrorType, B: Buffer, H: History> uWrite for Terminal<I, D, R, B, Async, H> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.screen().write_str(text);
        Ok(())
    }
}
