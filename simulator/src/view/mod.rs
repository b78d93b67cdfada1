//! Ways for a person to look at the glass.

#[cfg(any(feature = "preview", feature = "sdl"))]
pub(crate) mod key;
pub(crate) mod picture;
#[cfg(feature = "preview")]
pub(crate) mod preview;
#[cfg(feature = "sdl")]
pub(crate) mod window;
