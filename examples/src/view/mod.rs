//! Ways to watch the glass: in the terminal, or in a window.

mod art;
mod full_screen;
mod inline;
mod sheet;
mod viewer;
#[cfg(feature = "sdl")]
mod window;

use anyhow::Result;

pub(crate) use self::full_screen::FullScreen;
pub(crate) use self::inline::{Inline, print};
pub(crate) use self::sheet::Detail;
pub(crate) use self::viewer::Viewer;
use crate::rig::Rig;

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
