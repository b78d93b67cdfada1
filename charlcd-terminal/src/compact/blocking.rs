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

    /// The cause of the last `fmt::Error`, once.
    pub fn take_error(&mut self) -> Option<Error<B::Error>> {
        self.error.take()
    }
}

/// The text is on the glass when `write!` returns. On an error, `take_error` has the cause.
impl<M: AnyModule, B: Bus, D: DelayNs, const GLYPHS: usize> fmt::Write
    for CompactTerminal<M, B, D, Blocking, GLYPHS>
{
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.screen().write_str(text);
        self.flush().map_err(|error| {
            self.error = Some(error);
            fmt::Error
        })
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        let formatted = fmt::write(self.screen(), arguments);
        self.write_str("").and(formatted)
    }
}

/// `uwrite!` has no hook at its end, so each piece is flushed, and an error ends the text there.
/// Inside `frame` it costs one flush, and loses nothing.
impl<M: AnyModule, B: Bus, D: DelayNs, const GLYPHS: usize> ufmt::uWrite
    for CompactTerminal<M, B, D, Blocking, GLYPHS>
{
    type Error = Error<B::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.frame(|screen| screen.write_str(text))
    }
}
