//! The terminal: it lends the picture out as a screen, and carries out plans on a bus.

// Rustdoc lists methods in the order of these modules, so the common ones come first.
mod driver;
mod screen;

mod blocking;

#[cfg(feature = "async")]
mod asynch;
pub(crate) mod cells;
#[cfg(feature = "embedded-io")]
mod io;
mod ks0075;
mod memory;

pub use self::driver::Terminal;
pub use self::screen::Screen;
