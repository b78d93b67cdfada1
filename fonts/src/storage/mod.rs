//! How the tables are packed, indexed and read from flash.

pub(crate) mod layout;
pub(crate) mod spans;
pub(crate) mod table;
