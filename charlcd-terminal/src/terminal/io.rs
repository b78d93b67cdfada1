//! `embedded-io`, for bytes from a UART.

use core::convert::Infallible;
use core::fmt::{self, Arguments, Debug};

use embedded_hal::delay::DelayNs;
use embedded_io::{ErrorKind, ErrorType, Write, WriteFmtError};
use lcd_ui::TextScreen;

use super::driver::Terminal;
use super::screen::Screen;
use crate::bus::{Bus, Connection};
use crate::error::Error;
use crate::module::{AnyModule, Controller};

impl<E: Debug> embedded_io::Error for Error<E> {
    fn kind(&self) -> ErrorKind {
        match self {
            Self::Timeout => ErrorKind::TimedOut,
            _ => ErrorKind::Other,
        }
    }
}

impl<M: AnyModule, B: Connection<Error: Debug>, D> ErrorType for Terminal<M, B, D> {
    type Error = Error<B::Error>;
}

/// A buffered writer: `write` takes every byte into the screen, and `flush` sends it. UTF-8 may be
/// split anywhere, and bad bytes show as `?`. `write!` flushes, as it does with `core::fmt::Write`.
impl<M: AnyModule, B: Bus<Error: Debug>, D: DelayNs> Write for Terminal<M, B, D> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Self::Error> {
        TextScreen::write_bytes(&mut self.screen(), bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        Self::flush(self)
    }

    fn write_fmt(&mut self, arguments: Arguments<'_>) -> Result<(), WriteFmtError<Self::Error>> {
        let formatted = fmt::write(&mut self.screen(), arguments);
        Self::flush(self)?;
        formatted.map_err(|fmt::Error| WriteFmtError::FmtError)
    }
}

impl<C: Controller> ErrorType for Screen<'_, C> {
    type Error = Infallible;
}

/// As [`TextScreen::write_bytes`]. Only the terminal can flush.
impl<C: Controller> Write for Screen<'_, C> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        TextScreen::write_bytes(self, bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
