//! Joins a screen, a plan and a bus.

#[cfg(feature = "async")]
mod asynch;
mod calls;
mod contrast;
mod driver;
#[cfg(feature = "embedded-io")]
mod io;
mod memory;
mod write;

pub use self::driver::{Health, Progress, Terminal};
