//! The way to an async terminal, and `write!` on one.

use core::convert::Infallible;
use core::fmt;
use core::marker::PhantomData;

use embedded_hal_async::delay::DelayNs;

use super::driver::Terminal;
use crate::bus::{AsyncBus, Connection};
use crate::mode::Async;
use crate::module::AnyModule;

impl<M: AnyModule, B: AsyncBus, D: DelayNs> Terminal<M, B, D> {
    /// The same terminal, on its bus's and delay's async traits.
    pub fn into_async(self) -> Terminal<M, B, D, Async> {
        Terminal {
            memory: self.memory,
            profile: self.profile,
            bus: self.bus,
            delay: self.delay,
            error: None,
            mode: PhantomData,
        }
    }
}

impl<M: AnyModule, B: Connection, D> fmt::Write for Terminal<M, B, D, Async> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.screen().write_str(text);
        Ok(())
    }
}

impl<M: AnyModule, B: Connection, D> ufmt::uWrite for Terminal<M, B, D, Async> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.screen().write_str(text);
        Ok(())
    }
}
