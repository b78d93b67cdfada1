//! Turns the difference between the screen and what the controllers hold into ops, with no I/O.

mod allocator;
mod check;
mod cursor;
mod fixed_slots;
mod flush;
mod glyphs;
pub(crate) mod hooks;
mod planner;
mod runs;
mod shadow;
mod shift;
mod slice;
mod slots;
mod view;

pub(crate) use self::flush::Flush;
pub(crate) use self::hooks::Linked;
pub(crate) use self::planner::{Planner, Storage};
pub(crate) use self::shadow::{Held, HeldModule};
pub(crate) use self::slice::{Reach, Slice};
pub(crate) use self::slots::Slots;
pub(crate) use self::view::View;
