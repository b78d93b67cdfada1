//! The terminal: it lends the picture out as a screen, and carries out plans on a bus.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
pub(crate) mod cells;
mod driver;
#[cfg(feature = "embedded-io")]
mod io;
mod ks0075;
mod memory;
mod screen;
mod st7032;
mod write;

pub use self::driver::Terminal;
pub use self::screen::Screen;
