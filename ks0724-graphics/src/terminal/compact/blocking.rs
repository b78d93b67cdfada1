//! The compact terminal on a blocking bus, where each write is flushed.

use core::fmt;

use display_interface::WriteOnlyDataCommand;
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use ufmt_write::uWrite;

use super::{CompactScreen, CompactTerminal};
use crate::error::Error;
use crate::plan::Goal;

/// These calls fail as those of the [`Display`](crate::Display) do. The screen is kept, and the
/// next flush sends all of it again.
impl<I, D, R, const WIDTH: usize, const PAGES: usize> CompactTerminal<I, D, R, WIDTH, PAGES>
where
    I: WriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
{
    /// Resets the module, powers it up and shows the screen. It also ends a half-received escape
    /// or character.
    pub fn init(&mut self) -> Result<(), Error<R::Error>> {
        self.screen().console.drop_unfinished();
        self.prepared().run_flush(Goal::Init)
    }

    /// Sends what has changed, after `init` if that is still to do.
    pub fn flush(&mut self) -> Result<(), Error<R::Error>> {
        self.prepared().run_flush(Goal::Flush)
    }

    /// Sends every setting and every dot again, without blanking the glass.
    pub fn recover(&mut self) -> Result<(), Error<R::Error>> {
        self.prepared().run_flush(Goal::Recover)
    }

    /// Lets `draw` change the screen, then flushes once and gives what `draw` returned.
    pub fn frame<T>(
        &mut self,
        draw: impl FnOnce(&mut CompactScreen<WIDTH, PAGES>) -> T,
    ) -> Result<T, Error<R::Error>> {
        let value = draw(self.screen());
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

impl<I, D, R, const WIDTH: usize, const PAGES: usize> fmt::Write
    for CompactTerminal<I, D, R, WIDTH, PAGES>
where
    I: WriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
{
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.screen().write_str(text);
        self.flush_for_fmt()
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        let formatted = fmt::write(self.screen(), arguments);
        self.flush_for_fmt().and(formatted)
    }
}

impl<I, D, R, const WIDTH: usize, const PAGES: usize> uWrite
    for CompactTerminal<I, D, R, WIDTH, PAGES>
where
    I: WriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
{
    type Error = Error<R::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.screen().write_str(text);
        self.flush()
    }
}
