//! Formatted writes, and the calls that reach the bus.

use core::fmt;

use display_interface::WriteOnlyDataCommand;
use embedded_hal::{
    delay::DelayNs,
    digital::{ErrorType, OutputPin},
};
use ufmt_write::uWrite;

use super::screen::Terminal;
use crate::buffer::Buffer;
use crate::display::Blocking;
use crate::error::Error;

/// Takes the pieces of one `write!` without flushing.
struct Pieces<'a, T>(&'a mut T);

impl<I, D, R: ErrorType, B: Buffer, M> fmt::Write for Pieces<'_, Terminal<I, D, R, B, M>> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.write_text(text);
        Ok(())
    }
}

/// `init`, `flush` and `recover` are those of the [`Display`](crate::Display), with the cursor.
impl<I, D, R, B> Terminal<I, D, R, B, Blocking>
where
    I: WriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
    B: Buffer,
{
    /// Resets the module, powers it up and shows the screen.
    pub fn init(&mut self) -> Result<(), Error<R::Error>> {
        self.finished().init()
    }

    /// Sends what has changed, after `init` if that is still to do.
    pub fn flush(&mut self) -> Result<(), Error<R::Error>> {
        self.finished().flush()
    }

    /// Sends every setting and every dot again, without blanking the glass.
    pub fn recover(&mut self) -> Result<(), Error<R::Error>> {
        self.finished().recover()
    }

    /// Runs `draw`, in which writes do not flush, and then flushes once.
    pub fn frame<T>(&mut self, draw: impl FnOnce(&mut Self) -> T) -> Result<T, Error<R::Error>> {
        let nested = core::mem::replace(&mut self.in_frame, true);
        let value = draw(self);
        self.in_frame = nested;
        self.flush_unless_in_frame().map(|()| value)
    }

    /// Takes the cause of the last `fmt::Error` that the bus or the reset pin was behind. The text
    /// of that write is kept, and the next flush shows it.
    pub fn take_error(&mut self) -> Option<Error<R::Error>> {
        self.error.take()
    }

    fn flush_unless_in_frame(&mut self) -> Result<(), Error<R::Error>> {
        if self.in_frame { Ok(()) } else { self.flush() }
    }

    fn flush_for_fmt(&mut self) -> fmt::Result {
        self.flush_unless_in_frame().map_err(|cause| {
            self.error = Some(cause);
            fmt::Error
        })
    }
}

impl<I, D, R, B> fmt::Write for Terminal<I, D, R, B, Blocking>
where
    I: WriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
    B: Buffer,
{
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.write_text(text);
        self.flush_for_fmt()
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        let formatted = fmt::write(&mut Pieces(self), arguments);
        self.flush_for_fmt().and(formatted)
    }
}

impl<I, D, R, B> uWrite for Terminal<I, D, R, B, Blocking>
where
    I: WriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
    B: Buffer,
{
    type Error = Error<R::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.write_text(text);
        self.flush_unless_in_frame()
    }
}
