//! What should show. Nothing here knows about a bus, or about what has been sent.
//!
//! A [`Grid`] holds the modes, and a [`Cell`] for each place on the glass.
//! A cell is one of these, and all but the first need a slot of CGRAM when they are flushed:
//!
//! - a code in the character ROM;
//! - a *letter*: a character that the font has and the ROM lacks;
//! - a *pattern*: a part of a bar or a big digit, stored in the `Cell` itself as a mask of rows and one
//!   of columns;
//! - a *user glyph*: one of the eight bitmaps that the application defines;
//! - a *tile*: any other bitmap, which a widget has drawn dot by dot.

mod bitmap;
mod cell;
mod dirty;
mod glyphs;
mod grid;
mod marquee;
mod modes;
mod scrollback;
mod stripes;
pub(crate) mod tiles;
mod viewport;

pub(crate) use self::bitmap::{Bitmap, CELL_WIDTH};
pub(crate) use self::cell::{Cell, Row, SPACE, USER_GLYPHS, look_alike_code};
pub(crate) use self::dirty::DirtyRows;
pub(crate) use self::grid::{Grid, GridState};
pub(crate) use self::marquee::{PITCH, ShiftHint};
pub(crate) use self::modes::{Modes, ScrolledRows};
pub(crate) use self::scrollback::{Ring, Scrollback};
pub(crate) use self::tiles::SLOTS;
pub(crate) use self::viewport::Viewport;
