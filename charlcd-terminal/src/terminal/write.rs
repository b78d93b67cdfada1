//! `write!` and `uwrite!` on a blocking terminal.

use core::fmt;

use embedded_hal::delay::DelayNs;

use super::driver::Terminal;
use crate::bus::Bus;
use crate::error::Error;
use crate::module::AnyModule;

impl<M: AnyModule, B: Bus, D: DelayNs> Terminal<M, B, D> {
    /// The cause of the last `fmt::Error`, once.
    pub fn take_error(&mut self) -> Option<Error<B::Error>> {
        self.error.take()
    }

    fn flush_for_fmt(&mut self) -> fmt::Result {
        self.flush().map_err(|error| {
            self.error = Some(error);
            fmt::Error
        })
    }
}

/// The text is on the glass when `write!` returns, after one flush. On an error it stays on the
/// screen, and [`Terminal::take_error`] has the cause.
impl<M: AnyModule, B: Bus, D: DelayNs> fmt::Write for Terminal<M, B, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.screen().write_str(text);
        self.flush_for_fmt()
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        let formatted = fmt::write(&mut self.screen(), arguments);
        self.flush_for_fmt().and(formatted)
    }
}

/// `uwrite!` has no hook at its end, so each piece is flushed, and an error ends the text there.
/// Inside [`Terminal::frame`] it costs one flush.
impl<M: AnyModule, B: Bus, D: DelayNs> ufmt::uWrite for Terminal<M, B, D> {
    type Error = Error<B::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.screen().write_str(text);
        self.flush()
    }
}
