//! The display as a scrolling text terminal, under the `terminal` feature.
//!
//! It runs the [console](lcd_ui::console) of [`lcd_ui`], so controls, escapes, wrapping and Unicode
//! behave as on a character module. The widgets of [`ui`] draw on it,
//! and a [`Vt100`] lets programs such as vim drive it.
//! [`Terminal`] keeps dots, and [`CompactTerminal`] keeps only characters, for a chip with little RAM.
//! [A diagram](lcd_ui#how-the-types-fit-together) shows how these types fit together.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod cells;
mod compact;
mod dots;
mod driver;
mod screen;
mod scrollback;

pub use compact::{CompactScreen, CompactTerminal};
pub use driver::Terminal;
#[doc(no_inline)]
pub use lcd_ui;
#[cfg(feature = "log")]
#[doc(inline)]
pub use lcd_ui::Logger;
#[doc(inline)]
pub use lcd_ui::console::{Controls, LongLines};
#[doc(inline)]
pub use lcd_ui::grid::{Position, Size};
#[doc(inline)]
pub use lcd_ui::prelude as ui;
#[doc(inline)]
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
