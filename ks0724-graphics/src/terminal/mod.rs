//! The display as a scrolling text terminal, under the `terminal` feature.
//!
//! It runs the text layer of `charlcd-terminal`, so controls, escapes, wrapping and Unicode behave as
//! on a character module: [`charlcd_terminal::Screen`] lists them. The widgets of [`ui`] draw on it,
//! and a [`Vt100`] lets programs such as vim drive it.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod cells;
mod dots;
mod driver;
mod screen;
mod scrollback;

#[cfg(feature = "log")]
pub use charlcd_terminal::Logger;
pub use charlcd_terminal::text::Vt100;
pub use charlcd_terminal::{LongLines, Position, Size, TextScreen, ui};
pub use driver::Terminal;
pub use screen::Screen;
pub use scrollback::{History, Scrollback};

impl From<charlcd_terminal::Switch> for crate::Switch {
    fn from(switch: charlcd_terminal::Switch) -> Self {
        bool::from(switch).into()
    }
}

impl From<crate::Switch> for charlcd_terminal::Switch {
    fn from(switch: crate::Switch) -> Self {
        bool::from(switch).into()
    }
}
