//! What the module should show, and everything that changes or reads it. None of it does I/O.

mod blit;
mod icon_row;
pub(crate) mod layout;
pub(crate) mod modes;
mod scroll;
mod strip;
mod target;
mod test_pattern;
#[cfg(feature = "text")]
mod text;

pub use blit::Bitmap;
use modes::Modes;
#[cfg(feature = "terminal")]
pub(crate) use {strip::Stencil, target::Brush};

/// The dots and the settings. Drawing needs nothing else, so it is compiled once for each buffer
/// and the terminal's screen names no bus.
#[derive(Debug)]
#[repr(C)] // The buffer goes last, so that short offsets reach every other field.
pub(crate) struct Picture<B> {
    pub(crate) modes: Modes,
    pub(crate) buffer: B,
}
