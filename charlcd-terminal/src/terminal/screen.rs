//! What should show, as the user changes it.

use core::convert::Infallible;
use core::fmt;
use core::marker::PhantomData;
use core::ops::Range;

use lcd_fonts::Glyph;
use lcd_ui::TextScreen;
use lcd_ui::console::{Console, LongLines};
use lcd_ui::grid::{Position, Region, Size, Switch, UserGlyph};

use crate::controller::CursorStyle;
use crate::module::{Controller, GlyphHeight, Hd44780};
use crate::picture::grid::Grid;

/// What the module should show. Everything here changes RAM only, and the next flush sends it.
///
/// [`Terminal::frame`](crate::Terminal::frame) and [`Terminal::screen`](crate::Terminal::screen)
/// lend one out. It is a [`TextScreen`], so a [widget](crate::ui) draws in a region of it. Text
/// goes to the cursor, and obeys [the console's controls and escapes](lcd_ui::console).
///
/// A `Screen<Ks0075>` has the MS-10-2004F's extras. On any other they do not compile:
///
/// ```compile_fail,E0599
/// fn invert(screen: &mut charlcd_terminal::Screen<'_>) {
///     screen.set_inverted(charlcd_terminal::Switch::On);
/// }
/// ```
#[derive(Debug)]
pub struct Screen<'a, C: Controller = Hd44780> {
    pub(crate) console: &'a mut Console,
    pub(crate) grid: Grid<'a>,
    controller: PhantomData<C>,
}

impl<'a, C: Controller> TextScreen for Screen<'a, C> {
    type Surface = Grid<'a>;

    #[inline(always)]
    fn parts(&self) -> (&Console, &Grid<'a>) {
        (self.console, &self.grid)
    }

    #[inline(always)]
    fn parts_mut(&mut self) -> (&mut Console, &mut Grid<'a>) {
        (self.console, &mut self.grid)
    }
}

impl<'a, C: Controller> Screen<'a, C> {
    pub(crate) fn new(console: &'a mut Console, grid: Grid<'a>) -> Self {
        Self {
            console,
            grid,
            controller: PhantomData,
        }
    }

    /// The module's columns and rows.
    #[must_use]
    pub fn size(&self) -> Size {
        self.grid.shape.size
    }

    /// The dot rows in a cell.
    #[must_use]
    pub fn glyph_height(&self) -> GlyphHeight {
        self.grid.layout().glyph_height
    }

    /// Writes text at the cursor, and obeys the controls and escapes in it.
    #[inline]
    pub fn write_str(&mut self, text: &str) {
        TextScreen::write_str(self, text);
    }

    /// What `write!` calls. RAM cannot fail, so there is no result to handle.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        // Only a `Display` that breaks its contract can fail here.
        let _ = fmt::write(self, arguments);
    }

    /// As [`write_str`](Self::write_str), for UTF-8 that may be split anywhere between calls. Bad
    /// bytes show as `?`.
    pub fn write_bytes(&mut self, bytes: &[u8]) {
        TextScreen::write_bytes(self, bytes);
    }

    /// Writes untrusted text at the cursor. No control in it acts, and each shows as `?`.
    pub fn write_literal(&mut self, text: &str) {
        TextScreen::write_literal(self, text);
    }

    /// Blanks every cell, ends any dot scroll and moves to the top left of the scroll region. A
    /// half-received escape or character is dropped.
    ///
    /// The Clear instruction is not used: what is drawn again before the flush is not sent.
    pub fn clear(&mut self) {
        TextScreen::clear(self);
    }

    /// Blanks `region`.
    pub fn erase(&mut self, region: Region) {
        TextScreen::erase(self, region);
    }

    /// The cell that the cursor is in.
    #[must_use]
    pub fn position(&self) -> Position {
        TextScreen::position(self)
    }

    /// Moves the cursor, no further than the edges. A scroll that a last newline left waiting does
    /// not happen.
    pub fn set_position(&mut self, column: u8, row: u8) {
        TextScreen::set_position(self, column, row);
    }

    /// Scrolls only `rows`, so that the others can hold a status line, and moves to their top left.
    ///
    /// A range with no row on the screen means all rows.
    pub fn set_scroll_region(&mut self, rows: Range<u8>) {
        TextScreen::set_scroll_region(self, rows);
    }

    /// Chooses between wrapping, the default, and cutting.
    pub fn set_long_lines(&mut self, long_lines: LongLines) {
        TextScreen::set_long_lines(self, long_lines);
    }

    /// Shows or hides the cursor. It starts hidden.
    pub fn set_cursor(&mut self, shown: Switch) {
        TextScreen::set_cursor(self, shown);
    }

    /// Chooses how the cursor looks while it is shown.
    pub fn set_cursor_style(&mut self, style: CursorStyle) {
        self.grid.settings.modes.cursor_style = style;
    }

    /// Shows or hides the whole picture, which is kept. It starts on.
    pub fn set_display(&mut self, display: Switch) {
        self.grid.settings.modes.display = display;
    }

    /// Switches the backlight, if the bus has a pin for it. It starts on.
    pub fn set_backlight(&mut self, backlight: Switch) {
        TextScreen::set_backlight(self, backlight);
    }

    /// Gives `name` a shape. Cells that already show it change with it, which animates them.
    pub fn define_glyph(&mut self, name: UserGlyph, glyph: Glyph) {
        TextScreen::define_glyph(self, name, glyph);
    }

    /// How many rows back in the scrollback the view is. Zero is the live screen.
    #[must_use]
    pub fn rows_back(&self) -> u16 {
        TextScreen::rows_back(self)
    }

    /// Shows the scroll region as it was `rows` ago, or as far back as the scrollback reaches.
    ///
    /// Writing goes on unseen, and the view stays on the same text until it is set to zero.
    pub fn set_rows_back(&mut self, rows: u16) {
        TextScreen::set_rows_back(self, rows);
    }

    /// Goes back by the scroll region's height. It needs a module
    /// [`with_scrollback`](crate::module::Module::with_scrollback).
    pub fn page_up(&mut self) {
        TextScreen::page_up(self);
    }

    /// Goes forward by the scroll region's height.
    pub fn page_down(&mut self) {
        TextScreen::page_down(self);
    }
}

impl<C: Controller> fmt::Write for Screen<'_, C> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Self::write_str(self, text);
        Ok(())
    }
}

impl<C: Controller> ufmt::uWrite for Screen<'_, C> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        Self::write_str(self, text);
        Ok(())
    }
}
