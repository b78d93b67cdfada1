//! The async calls.

use embedded_hal_async::delay::DelayNs;

use super::{CompactScreen, CompactTerminal};
use crate::bus::{AsyncBus, Connection};
use crate::error::Error;
use crate::mode::Async;
use crate::module::AnyModule;

/// These calls do what their blocking namesakes do. `write!` changes only RAM, until the next flush.
impl<M: AnyModule, B: AsyncBus, D: DelayNs, const GLYPHS: usize>
    CompactTerminal<M, B, D, Async, GLYPHS>
{
    /// Initialises the module from any state, and shows the screen.
    pub async fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.request_init();
        self.flush().await
    }

    /// Sends what differs between the screen and the glass.
    pub async fn flush(&mut self) -> Result<(), Error<B::Error>> {
        self.send_changes().await
    }

    /// Lets `draw` change the screen, then flushes once and gives what `draw` returned.
    pub async fn frame<R>(
        &mut self,
        draw: impl FnOnce(&mut CompactScreen<M, GLYPHS>) -> R,
    ) -> Result<R, Error<B::Error>> {
        let drawn = draw(self.screen());
        self.flush().await.map(|()| drawn)
    }

    /// Restores everything after noise or a power loss, without blanking the glass.
    pub async fn recover(&mut self) -> Result<(), Error<B::Error>> {
        self.direct.state.trust.lose();
        self.flush().await
    }
}

lcd_ui::__writers!(
    [M: AnyModule, B: Connection, D, const GLYPHS: usize] CompactTerminal<M, B, D, Async, GLYPHS>,
    |lcd, text| lcd.screen().write_str(text)
);
