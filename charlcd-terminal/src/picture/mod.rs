//! What should show. Nothing here knows about a bus, or about what has been sent.
//!
//! A [`Grid`](grid::Grid) holds the modes, and a [`Cell`](cell::Cell) for each place on the glass.
//! A cell is one of these, and all but the first need a slot of CGRAM when they are flushed:
//!
//! - a code in the character ROM;
//! - a *letter*: a character that the font has and the ROM lacks;
//! - a *pattern*: a part of a bar or a big digit, stored in the `Cell` itself as a mask of rows and one
//!   of columns;
//! - a *user glyph*: one of the eight bitmaps that the application defines;
//! - a *tile*: any other bitmap, which a widget has drawn dot by dot.

pub(crate) mod bitmap;
pub(crate) mod cell;
pub(crate) mod dirty;
mod glyphs;
pub(crate) mod grid;
pub(crate) mod marquee;
pub(crate) mod modes;
mod row;
pub(crate) mod scrollback;
mod stripes;
pub(crate) mod tiles;
pub(crate) mod viewport;
