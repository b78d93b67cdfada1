//! Joins a screen, a plan and a bus.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod driver;
#[cfg(feature = "embedded-io")]
mod io;
mod memory;
mod write;

#[cfg(feature = "async")]
pub use self::asynch::Async;
pub use self::driver::{Blocking, Health, Terminal};
pub use self::memory::AnyModule;
