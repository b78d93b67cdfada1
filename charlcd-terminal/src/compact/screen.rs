//! The calls that change the compact terminal's RAM only.

use core::fmt;

use lcd_ui::TextScreen;
use lcd_ui::console::Console;

use super::flush::{Grid, Parts};
use crate::module::AnyModule;

/// What a [`CompactTerminal`](crate::CompactTerminal) should show. Its calls are those of
/// [`TextScreen`]. They change RAM only, and the next flush sends the difference.
#[derive(Debug)]
pub struct CompactScreen<M: AnyModule, const GLYPHS: usize = 0>(pub(super) Parts<M, GLYPHS>);

impl<M: AnyModule, const GLYPHS: usize> TextScreen for CompactScreen<M, GLYPHS> {
    type Surface = Grid<M, GLYPHS>;

    #[inline(always)]
    fn parts(&self) -> (&Console, &Self::Surface) {
        (&self.0.console, &self.0.grid)
    }

    #[inline(always)]
    fn parts_mut(&mut self) -> (&mut Console, &mut Self::Surface) {
        (&mut self.0.console, &mut self.0.grid)
    }

    fn write_str(&mut self, text: &str) {
        self.0.write_str(text);
    }

    fn clear(&mut self) {
        self.0.clear();
    }
}

impl<M: AnyModule, const GLYPHS: usize> CompactScreen<M, GLYPHS> {
    /// Writes text at the cursor, and obeys the controls in it.
    // Three traits have a method of this name. This one keeps a call from being ambiguous.
    #[inline]
    pub fn write_str(&mut self, text: &str) {
        TextScreen::write_str(self, text);
    }

    /// What `write!` calls. RAM cannot fail, so there is no result to handle.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        let _ = fmt::write(self, arguments);
    }
}

lcd_ui::__writers!(
    [M: AnyModule, const GLYPHS: usize] CompactScreen<M, GLYPHS>,
    |screen, text| screen.0.write_str(text)
);
