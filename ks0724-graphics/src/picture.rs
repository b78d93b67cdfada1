//! All of a display that is not hardware.

use crate::state::State;

/// The dots and the settings. Drawing needs nothing else, so it is compiled once for each buffer
/// and the terminal's screen names no bus.
#[derive(Debug)]
#[repr(C)] // The buffer goes last, so that short offsets reach every other field.
pub(crate) struct Picture<B> {
    pub(crate) state: State,
    pub(crate) buffer: B,
}
