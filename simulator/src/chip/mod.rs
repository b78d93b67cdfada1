//! The controllers and port expanders, as their data sheets describe them.

pub(crate) mod character;
pub(crate) mod expander;
pub(crate) mod graphic;
mod mcp;
pub(crate) mod module;
pub(crate) mod serial;
mod shift_register;
