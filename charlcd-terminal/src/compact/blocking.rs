//! The blocking calls. Here `write!` flushes before it returns.

use core::fmt;

use embedded_hal::delay::DelayNs;

use super::{CompactScreen, CompactTerminal};
use crate::bus::Bus;
use crate::error::Error;
use crate::mode::Blocking;
use crate::module::AnyModule;

impl<M: AnyModule, B: Bus, D: DelayNs, const GLYPHS: usize>
    CompactTerminal<M, B, D, Blocking, GLYPHS>
{
    /// Initialises the module from any state, and shows the screen. The first flush does this if you
    /// have not. It may be called at the instant of power-on.
    pub fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.request_init();
        self.flush()
    }

    /// Sends what differs between the screen and the glass, and nothing if they agree.
    #[inline(never)]
    pub fn flush(&mut self) -> Result<(), Error<B::Error>> {
        self.send_changes()
    }

    /// Lets `draw` change the screen, then flushes once and gives what `draw` returned. Only the
    /// cells that end up different are sent, so `draw` may clear and redraw everything.
    pub fn frame<R>(
        &mut self,
        draw: impl FnOnce(&mut CompactScreen<M, GLYPHS>) -> R,
    ) -> Result<R, Error<B::Error>> {
        let drawn = draw(self.screen());
        self.flush().map(|()| drawn)
    }

    /// Restores modes, text, glyphs, cursor and backlight after noise or a power loss. It blanks
    /// nothing, so it can run on a timer.
    pub fn recover(&mut self) -> Result<(), Error<B::Error>> {
        self.direct.state.trust.lose();
        self.flush()
    }

    /// What `write!` calls. It flushes once, needs no trait in scope, and gives the bus's own error.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), Error<B::Error>> {
        self.frame(|screen| screen.write_fmt(arguments))
    }
}

/// For code that writes to any `fmt::Write`. The cause of an error is lost.
impl<M: AnyModule, B: Bus, D: DelayNs, const GLYPHS: usize> fmt::Write
    for CompactTerminal<M, B, D, Blocking, GLYPHS>
{
    fn write_str(&mut self, text: &str) -> fmt::Result {
        (self.frame(|screen| screen.write_str(text))).map_err(|_| fmt::Error)
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        Self::write_fmt(self, arguments).map_err(|_| fmt::Error)
    }
}

/// `uwrite!` has no hook at its end, so each piece is flushed. Inside `frame` it costs one flush.
impl<M: AnyModule, B: Bus, D: DelayNs, const GLYPHS: usize> ufmt::uWrite
    for CompactTerminal<M, B, D, Blocking, GLYPHS>
{
    type Error = Error<B::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.frame(|screen| screen.write_str(text))
    }
}
