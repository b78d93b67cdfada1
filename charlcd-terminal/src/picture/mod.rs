//! What should show. Nothing here knows about a bus, or about what the controller holds.

pub(crate) mod bitmap;
pub(crate) mod cell;
pub(crate) mod dirty;
pub(crate) mod drawing;
pub(crate) mod grid;
pub(crate) mod modes;
pub(crate) mod row;
pub(crate) mod scrollback;
mod surface;
pub(crate) mod tiles;
