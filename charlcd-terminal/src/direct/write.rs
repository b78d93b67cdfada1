//! `write!` and `uwrite!` on the blocking direct driver.

use core::fmt;

use embedded_hal::delay::DelayNs;

use super::driver::Direct;
use crate::bus::Bus;
use crate::error::Error;
use crate::module::AnyModule;

impl<M: AnyModule, B: Bus, D: DelayNs> Direct<M, B, D> {
    /// What `write!` calls. It needs no trait in scope, and gives the bus's own error.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), Error<B::Error>> {
        let mut writer = Writer(self, Ok(()));
        // Any other error comes from a `Display` that breaks its contract.
        let _ = fmt::write(&mut writer, arguments);
        writer.1
    }
}

/// Keeps the cause of a `fmt::Error`.
struct Writer<'a, M: AnyModule, B: Bus, D>(&'a mut Direct<M, B, D>, Result<(), Error<B::Error>>);

impl<M: AnyModule, B: Bus, D: DelayNs> fmt::Write for Writer<'_, M, B, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.write_str(text).map_err(|error| {
            self.1 = Err(error);
            fmt::Error
        })
    }
}

/// For code that writes to any `fmt::Write`. The cause of an error is lost.
impl<M: AnyModule, B: Bus, D: DelayNs> fmt::Write for Direct<M, B, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Self::write_str(self, text).map_err(|_| fmt::Error)
    }
}

impl<M: AnyModule, B: Bus, D: DelayNs> ufmt::uWrite for Direct<M, B, D> {
    type Error = Error<B::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        Self::write_str(self, text)
    }
}
