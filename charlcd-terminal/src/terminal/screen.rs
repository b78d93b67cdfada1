//! The calls that change the terminal's RAM only.

use core::fmt;
use core::marker::PhantomData;

use lcd_ui::TextScreen;
use lcd_ui::console::Console;
use lcd_ui::grid::Switch;

use super::cells::Cells;
use crate::controller::{Controller, CursorStyle, Hd44780};
use crate::module::GlyphHeight;
use crate::picture::Modes;

/// What the module should show. Everything here changes RAM only, and the next flush sends it.
///
/// [`Terminal::frame`](crate::Terminal::frame) and [`Terminal::screen`](crate::Terminal::screen)
/// lend one out. **Most of its calls are those of [`TextScreen`]**, such as
/// [`clear`](TextScreen::clear), [`set_position`](TextScreen::set_position) and
/// [`field`](TextScreen::field), and every [widget](crate::ui) draws in a region of it. Text goes
/// to the cursor, and obeys [the console's controls and escapes](lcd_ui::console).
/// [A diagram](lcd_ui#how-the-types-fit-together) shows how these types fit together.
///
/// ```
/// use charlcd_terminal::ui::{Align, Bar};
/// use charlcd_terminal::{Region, Screen, TextScreen};
///
/// fn draw(screen: &mut Screen<'_>, percent: u8) {
///     screen.clear();
///     write!(screen, "Tank");
///     write!(screen.field(Region::of(12.., ..1), Align::Right), "{percent}%");
///     Bar::new(percent, 0..=100).draw(screen, Region::row(1));
/// }
/// ```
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
    pub(super) console: &'a mut Console,
    pub(crate) cells: Cells<'a>,
    pub(super) controller: PhantomData<C>,
}

impl<'a, C: Controller> TextScreen for Screen<'a, C> {
    type Surface = Cells<'a>;

    #[inline(always)]
    fn parts(&self) -> (&Console, &Cells<'a>) {
        (self.console, &self.cells)
    }

    #[inline(always)]
    fn parts_mut(&mut self) -> (&mut Console, &mut Cells<'a>) {
        (self.console, &mut self.cells)
    }
}

impl<C: Controller> Screen<'_, C> {
    /// Writes text at the cursor, and obeys the controls and escapes in it.
    // Three traits have a method of this name. This one keeps a call from being ambiguous.
    #[inline]
    pub fn write_str(&mut self, text: &str) {
        TextScreen::write_str(self, text);
    }

    /// What `write!` calls. RAM cannot fail, so there is no result to handle.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        // `TextScreen::write_fmt` would link a second writer, of up to 184 bytes on a Cortex-M0.
        // Only a `Display` that breaks its contract can fail here.
        let _ = fmt::write(self, arguments);
    }

    /// The dot rows in a cell.
    #[must_use]
    pub fn glyph_height(&self) -> GlyphHeight {
        self.cells.grid.layout().glyph_height
    }

    /// Chooses how the cursor looks while it is shown.
    pub fn set_cursor_style(&mut self, style: CursorStyle) {
        self.modes().cursor_style = style;
    }

    /// Shows or hides the whole picture, which is kept. It starts on.
    pub fn set_display(&mut self, display: Switch) {
        self.modes().display = display;
    }

    pub(super) fn modes(&mut self) -> &mut Modes {
        &mut self.cells.grid.state.modes
    }
}

lcd_ui::__writers!([C: Controller] Screen<'_, C>, |screen, text| screen.write_str(text));
