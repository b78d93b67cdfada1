//! The display as a scrolling text terminal, under the `terminal` feature.
//!
//! It runs the console of [`ui`], so controls, escapes, wrapping and Unicode behave as
//! on a character module: [`TextScreen`] lists them. The widgets draw on it,
//! and a [`Vt100`] lets programs such as vim drive it.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod cells;
mod dots;
mod driver;
mod screen;
mod scrollback;

pub use driver::Terminal;
pub use lcd_ui as ui;
#[cfg(feature = "log")]
pub use lcd_ui::Logger;
pub use lcd_ui::console::LongLines;
pub use lcd_ui::grid::{Position, Size};
pub use lcd_ui::{TextScreen, Vt100};
pub use screen::Screen;
pub use scrollback::{History, Scrollback};

impl From<lcd_ui::grid::Switch> for crate::Switch {
    fn from(switch: lcd_ui::grid::Switch) -> Self {
        bool::from(switch).into()
    }
}

impl From<crate::Switch> for lcd_ui::grid::Switch {
    fn from(switch: crate::Switch) -> Self {
        bool::from(switch).into()
    }
}
