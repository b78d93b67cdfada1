//! Joins a screen, a plan and a bus.

#[cfg(feature = "async")]
mod asynch;
mod calls;
mod driver;
#[cfg(feature = "embedded-io")]
mod io;
mod ks0075;
mod memory;
mod screen;
mod st7032;
mod write;

pub use self::driver::{Health, Progress, Terminal};
pub use self::screen::Screen;
