//! What should show. Nothing here knows about a bus, or about what the controller holds.

pub(crate) mod bitmap;
pub(crate) mod cell;
mod extended;
pub(crate) mod grid;
pub(crate) mod modes;
mod scrollback;
pub(crate) mod tiles;
mod user_glyph;
mod view;

pub use self::extended::Shift;
pub use self::modes::{CursorStyle, DotScroll, Lines};
pub use self::user_glyph::UserGlyph;
pub use self::view::Screen;
