//! Ways to watch the glass: in the terminal, or in a window.

mod art;
mod full_screen;
mod inline;
mod sheet;
#[cfg(feature = "sdl")]
mod window;

use anyhow::Result;

pub(crate) use self::full_screen::FullScreen;
pub(crate) use self::inline::{Inline, print};
pub(crate) use self::sheet::Detail;
use crate::key::Key;
use crate::rig::Rig;

pub(crate) trait Viewer {
    /// Shows the glass as it is now, and returns the keys pressed since the last call.
    fn show(&mut self, rigs: &[Rig]) -> Result<Vec<Key>>;

    /// Says that something else has written to the terminal.
    fn disturb(&mut self) {}
}

#[cfg(feature = "sdl")]
pub(crate) fn open_window(rigs: &[Rig]) -> Result<Box<dyn Viewer>> {
    Ok(Box::new(window::open(rigs)?))
}

#[cfg(not(feature = "sdl"))]
pub(crate) fn open_window(_: &[Rig]) -> Result<Box<dyn Viewer>> {
    anyhow::bail!(
        "this build has no window: install the SDL2 library and build with `--features sdl`, \
         or use --png in place of --window"
    )
}
