//! Turns the difference between the screen and what the controllers hold into ops, with no I/O.

mod cursor;
mod extended;
mod flush;
mod held;
mod instruction;
pub(crate) mod linked;
mod picture;
mod planner;
mod query;
mod ram;
mod shift;
mod slots;
mod start;

pub(crate) use self::flush::Flush;
pub(crate) use self::held::{Held, HeldChip, HeldModule, Trust};
pub(crate) use self::picture::Picture;
pub(crate) use self::planner::{Linked, Planner};
pub use self::query::Location;
pub(crate) use self::query::{Examination, Query};
