//! The terminal on a blocking bus, where each write is flushed.

use core::fmt;

use display_interface::WriteOnlyDataCommand;
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use ufmt_write::uWrite;

use super::driver::Terminal;
use super::screen::Screen;
use super::scrollback::History;
use crate::buffer::Buffer;
use crate::display::Blocking;
use crate::error::Error;
use crate::plan::Progress;

/// The calls that use the bus are those of the [`Display`](crate::Display), with the cursor.
impl<I, D, R, B, H> Terminal<I, D, R, B, Blocking, H>
where
    I: WriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
    B: Buffer,
    H: History,
{
    /// Resets the module, powers it up and shows the screen. It also ends a half-received escape
    /// or character.
    pub fn init(&mut self) -> Result<(), Error<R::Error>> {
        self.console.drop_unfinished();
        self.with_overlays().init()
    }

    /// Sends what has changed, after `init` if that is still to do.
    pub fn flush(&mut self) -> Result<(), Error<R::Error>> {
        self.with_overlays().flush()
    }

    /// Sends at most `budget` bytes of a flush, never waits, and says whether more is left.
    pub fn flush_within(&mut self, budget: u16) -> Result<Progress, Error<R::Error>> {
        self.with_overlays().flush_within(budget)
    }

    /// Sends every setting and every dot again, without blanking the glass.
    pub fn recover(&mut self) -> Result<(), Error<R::Error>> {
        self.with_overlays().recover()
    }

    /// Lets `draw` change the screen, then flushes once and gives what `draw` returned.
    pub fn frame<T>(
        &mut self,
        draw: impl FnOnce(&mut Screen<'_, B>) -> T,
    ) -> Result<T, Error<R::Error>> {
        let value = draw(&mut self.screen());
        self.flush().map(|()| value)
    }

    /// Takes the cause of the last `fmt::Error` that the bus or the reset pin was behind. The text
    /// of that write is kept, and the next flush shows it.
    pub fn take_error(&mut self) -> Option<Error<R::Error>> {
        self.error.take()
    }

    fn flush_for_fmt(&mut self) -> fmt::Result {
        self.flush().map_err(|cause| {
            self.error = Some(cause);
            fmt::Error
        })
    }
}

impl<I, D, R, B, H> fmt::Write for Terminal<I, D, R, B, Blocking, H>
where
    I: WriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
    B: Buffer,
    H: History,
{
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.screen().write_str(text);
        self.flush_for_fmt()
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        let formatted = fmt::write(&mut self.screen(), arguments);
        self.flush_for_fmt().and(formatted)
    }
}

impl<I, D, R, B, H> uWrite for Terminal<I, D, R, B, Blocking, H>
where
    I: WriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
    B: Buffer,
    H: History,
{
    type Error = Error<R::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.screen().write_str(text);
        self.flush()
    }
}
