//! The commands `demo`, `list` and `text`, and what they share.

pub(crate) mod demo;
mod files;
pub(crate) mod interrupt;
pub(crate) mod list;
pub(crate) mod text;
