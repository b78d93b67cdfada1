//! The terminal that keeps characters and no dots.
//!
//! It is a [`Display`](crate::Display) with a [`CompactScreen`] in place of its buffer, so the same
//! plan powers it up, flushes and recovers. The plan asks for the dots a cell at a time.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod cells;
mod driver;
mod ring;
mod screen;

pub use driver::CompactTerminal;
pub use screen::CompactScreen;
