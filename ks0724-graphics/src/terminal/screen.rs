//! The calls that change the terminal's RAM only.

use core::{convert::Infallible, fmt, ops::Range};

use embedded_graphics_core::{
    draw_target::DrawTarget, pixelcolor::BinaryColor, primitives::Rectangle,
};
use lcd_ui::TextScreen;
use lcd_ui::console::{Console, LongLines};
use lcd_ui::grid::{Position, Size};

use super::cells::Cells;
use crate::buffer::{Buffer, ExactBuffer};
use crate::controller::Switch;

/// What the module should show. Everything here changes RAM only, and the next flush sends it.
///
/// [`Terminal::frame`](super::Terminal::frame) and [`Terminal::screen`](super::Terminal::screen)
/// lend one out. It is a [`TextScreen`], which has more methods, and every [widget](super::ui) draws on
/// it. `B` is the display's [`Buffer`].
#[derive(Debug)]
pub struct Screen<'a, B = ExactBuffer> {
    pub(super) console: &'a mut Console,
    pub(super) cells: Cells<'a, B>,
}

impl<'a, B: Buffer> TextScreen for Screen<'a, B> {
    type Surface = Cells<'a, B>;

    #[inline(always)]
    fn parts(&self) -> (&Console, &Cells<'a, B>) {
        (self.console, &self.cells)
    }

    #[inline(always)]
    fn parts_mut(&mut self) -> (&mut Console, &mut Cells<'a, B>) {
        (self.console, &mut self.cells)
    }
}

impl<B: Buffer> Screen<'_, B> {
    /// The whole picture, to draw graphics among the text.
    ///
    /// Graphics in the rows of the scroll region scroll with the text; the icon row never does.
    pub fn graphics(&mut self) -> &mut impl DrawTarget<Color = BinaryColor, Error = Infallible> {
        self.cells.picture
    }

    /// How many cells there are, in the display's present rotation.
    #[must_use]
    pub fn size(&self) -> Size {
        TextScreen::size(self)
    }

    /// The dots that a block of cells covers, for placing graphics.
    #[must_use]
    pub fn area(&self, columns: Range<u8>, rows: Range<u8>) -> Rectangle {
        self.cells.area(columns, rows)
    }

    /// Writes text at the cursor, and obeys the controls and escapes in it.
    pub fn write_str(&mut self, text: &str) {
        TextScreen::write_str(self, text);
    }

    /// What `write!` calls. RAM cannot fail, so there is no result to handle.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        TextScreen::write_fmt(self, arguments);
    }

    /// As [`write_str`](Self::write_str), for UTF-8 that may be split anywhere between calls. Bad
    /// bytes show as a replacement.
    pub fn write_bytes(&mut self, bytes: &[u8]) {
        TextScreen::write_bytes(self, bytes);
    }

    /// Writes untrusted text at the cursor. No control in it acts: each shows as a replacement.
    pub fn write_literal(&mut self, text: &str) {
        TextScreen::write_literal(self, text);
    }

    /// Blanks every dot but the icon row's, and moves to the top left of the scroll region. It
    /// also ends a half-received escape or character.
    pub fn clear(&mut self) {
        TextScreen::clear(self);
    }

    /// The cell that the cursor is in.
    #[must_use]
    pub fn position(&self) -> Position {
        TextScreen::position(self)
    }

    /// Moves the cursor, no further than the edges.
    pub fn set_position(&mut self, column: u8, row: u8) {
        TextScreen::set_position(self, column, row);
    }

    /// Scrolls only `rows` from now on, and moves to their top left. The other rows stand still.
    ///
    /// A range with no row on the screen means all rows.
    pub fn set_scroll_region(&mut self, rows: Range<u8>) {
        TextScreen::set_scroll_region(self, rows);
    }

    /// Chooses between wrapping, the default, and cutting.
    pub fn set_long_lines(&mut self, long_lines: LongLines) {
        TextScreen::set_long_lines(self, long_lines);
    }

    /// Shows or hides the cursor, which is an underline. It starts hidden.
    pub fn set_cursor(&mut self, shown: Switch) {
        TextScreen::set_cursor(self, shown);
    }
}

impl<B: Buffer> fmt::Write for Screen<'_, B> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Self::write_str(self, text);
        Ok(())
    }
}

impl<B: Buffer> ufmt_write::uWrite for Screen<'_, B> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        Self::write_str(self, text);
        Ok(())
    }
}
