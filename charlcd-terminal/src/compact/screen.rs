//! The calls that change the compact terminal's RAM only.

use core::convert::Infallible;
use core::fmt;

use lcd_ui::TextScreen;
use lcd_ui::console::Console;

use super::cells::Cells;
use crate::module::AnyModule;

/// What a [`CompactTerminal`](crate::CompactTerminal) should show. Its calls are those of
/// [`TextScreen`]. They change RAM only, and the next flush sends the difference.
#[derive(Debug)]
#[repr(C)] // The console comes first, where short load and store instructions reach it.
pub struct CompactScreen<M: AnyModule> {
    pub(super) console: Console,
    pub(super) cells: Cells<M>,
}

impl<M: AnyModule> TextScreen for CompactScreen<M> {
    type Surface = Cells<M>;

    #[inline(always)]
    fn parts(&self) -> (&Console, &Cells<M>) {
        (&self.console, &self.cells)
    }

    #[inline(always)]
    fn parts_mut(&mut self) -> (&mut Console, &mut Cells<M>) {
        (&mut self.console, &mut self.cells)
    }
}

impl<M: AnyModule> CompactScreen<M> {
    /// Writes text at the cursor, and obeys the controls in it.
    // Three traits have a method of this name. This one keeps a call from being ambiguous.
    #[inline]
    pub fn write_str(&mut self, text: &str) {
        TextScreen::write_str(self, text);
    }

    /// What `write!` calls. RAM cannot fail, so there is no result to handle.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        TextScreen::write_fmt(self, arguments);
    }
}

impl<M: AnyModule> fmt::Write for CompactScreen<M> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Self::write_str(self, text);
        Ok(())
    }
}

impl<M: AnyModule> ufmt::uWrite for CompactScreen<M> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        Self::write_str(self, text);
        Ok(())
    }
}
