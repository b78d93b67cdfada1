//! No widget shows a value that was not written, on either kind of module.

#[macro_use]
mod rig;

mod cuts;
mod menus;
mod properties;
mod text;
