//! Ways for a person to look at the glass.

pub(crate) mod picture;
#[cfg(feature = "sdl")]
pub(crate) mod window;
