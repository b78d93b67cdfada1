//! The controllers and port expanders, as their data sheets describe them.

pub(crate) mod character;
pub(crate) mod expander;
pub(crate) mod graphic;
pub(crate) mod module;
pub(crate) mod noise;
pub(crate) mod serial;
