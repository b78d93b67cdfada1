//! The display as a scrolling text terminal, under the `terminal` feature.
//!
//! It runs the engine of `charlcd-terminal`, so controls, escapes, wrapping and Unicode behave as
//! on a character module: [`charlcd_terminal::Screen`] lists them.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod cells;
mod driver;
mod screen;

#[cfg(feature = "log")]
pub use charlcd_terminal::Logger;
pub use charlcd_terminal::{LongLines, Position, Size};
pub use driver::Terminal;
pub use screen::Screen;
