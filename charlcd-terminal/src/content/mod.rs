//! What should show. Nothing here knows about a bus, or about what the controller holds.

pub(crate) mod bitmap;
pub(crate) mod cell;
pub(crate) mod grid;
pub(crate) mod modes;
mod scrollback;
pub(crate) mod tiles;
mod user_glyph;

pub use self::modes::{CursorStyle, DotScroll, Lines};
pub use self::user_glyph::UserGlyph;
