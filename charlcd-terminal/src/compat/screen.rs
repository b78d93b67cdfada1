//! [`TextScreen`]'s calls as a [`Screen`]'s own, so that they work without the trait in scope.

use core::ops::Range;

use lcd_fonts::Glyph;
use lcd_ui::TextScreen;
use lcd_ui::console::LongLines;
use lcd_ui::grid::{Position, Region, Size, Switch, UserGlyph};

use crate::controller::Controller;
use crate::terminal::Screen;

/// These take narrower types than their namesakes in [`TextScreen`].
impl<C: Controller> Screen<'_, C> {
    /// Scrolls only `rows`, as [`TextScreen::set_scroll_region`] does.
    pub fn set_scroll_region(&mut self, rows: Range<u8>) {
        TextScreen::set_scroll_region(self, rows);
    }

    /// Shows or hides the cursor. It starts hidden.
    pub fn set_cursor(&mut self, shown: Switch) {
        TextScreen::set_cursor(self, shown);
    }

    /// Switches the backlight, if the bus has a pin for it. It starts on.
    pub fn set_backlight(&mut self, backlight: Switch) {
        TextScreen::set_backlight(self, backlight);
    }
}

#[doc(hidden)]
impl<C: Controller> Screen<'_, C> {
    /// As [`TextScreen::size`].
    #[must_use]
    pub fn size(&self) -> Size {
        TextScreen::size(self)
    }

    /// As [`TextScreen::write_bytes`].
    pub fn write_bytes(&mut self, bytes: &[u8]) {
        TextScreen::write_bytes(self, bytes);
    }

    /// As [`TextScreen::write_literal`].
    pub fn write_literal(&mut self, text: &str) {
        TextScreen::write_literal(self, text);
    }

    /// As [`TextScreen::clear`].
    pub fn clear(&mut self) {
        TextScreen::clear(self);
    }

    /// As [`TextScreen::erase`].
    pub fn erase(&mut self, region: Region) {
        TextScreen::erase(self, region);
    }

    /// As [`TextScreen::position`].
    #[must_use]
    pub fn position(&self) -> Position {
        TextScreen::position(self)
    }

    /// As [`TextScreen::set_position`].
    pub fn set_position(&mut self, column: u8, row: u8) {
        TextScreen::set_position(self, column, row);
    }

    /// As [`TextScreen::set_long_lines`].
    pub fn set_long_lines(&mut self, long_lines: LongLines) {
        TextScreen::set_long_lines(self, long_lines);
    }

    /// As [`TextScreen::define_glyph`].
    pub fn define_glyph(&mut self, name: UserGlyph, glyph: Glyph) {
        TextScreen::define_glyph(self, name, glyph);
    }

    /// As [`TextScreen::rows_back`].
    #[must_use]
    pub fn rows_back(&self) -> u16 {
        TextScreen::rows_back(self)
    }

    /// As [`TextScreen::set_rows_back`].
    pub fn set_rows_back(&mut self, rows: u16) {
        TextScreen::set_rows_back(self, rows);
    }

    /// As [`TextScreen::page_up`].
    pub fn page_up(&mut self) {
        TextScreen::page_up(self);
    }

    /// As [`TextScreen::page_down`].
    pub fn page_down(&mut self) {
        TextScreen::page_down(self);
    }
}
