//! [`TextScreen`]'s calls as a [`Screen`]'s own, so that they work without the trait in scope.

use core::ops::Range;

use lcd_fonts::Glyph;
use lcd_ui::TextScreen;
use lcd_ui::console::LongLines;
use lcd_ui::grid::{Position, Region, Size, Switch, UserGlyph};

use crate::controller::Controller;
use crate::terminal::Screen;

/// Gives `Screen` methods that only call their namesakes in [`TextScreen`].
macro_rules! forward {
    ($($(#[$doc:meta])* fn $name:ident(&mut self $(, $argument:ident: $type:ty)*);)*) => {$(
        $(#[$doc])*
        pub fn $name(&mut self $(, $argument: $type)*) {
            TextScreen::$name(self $(, $argument)*);
        }
    )*};
    ($(fn $name:ident(&self) -> $output:ty;)*) => {$(
        #[must_use]
        pub fn $name(&self) -> $output {
            TextScreen::$name(self)
        }
    )*};
}

/// These take narrower types than their namesakes in [`TextScreen`].
impl<C: Controller> Screen<'_, C> {
    forward! {
        /// Scrolls only `rows`, as [`TextScreen::set_scroll_region`] does.
        fn set_scroll_region(&mut self, rows: Range<u8>);
        /// Shows or hides the cursor. It starts hidden.
        fn set_cursor(&mut self, shown: Switch);
        /// Switches the backlight, if the bus has a pin for it. It starts on.
        fn set_backlight(&mut self, backlight: Switch);
    }
}

#[doc(hidden)]
impl<C: Controller> Screen<'_, C> {
    forward! {
        fn size(&self) -> Size;
        fn position(&self) -> Position;
        fn rows_back(&self) -> u16;
    }
    forward! {
        fn write_bytes(&mut self, bytes: &[u8]);
        fn write_literal(&mut self, text: &str);
        fn clear(&mut self);
        fn erase(&mut self, region: Region);
        fn set_position(&mut self, column: u8, row: u8);
        fn set_long_lines(&mut self, long_lines: LongLines);
        fn define_glyph(&mut self, name: UserGlyph, glyph: Glyph);
        fn set_rows_back(&mut self, rows: u16);
        fn page_up(&mut self);
        fn page_down(&mut self);
    }
}
