//! Turns the difference between the screen and what the controllers hold into ops, with no I/O.

mod allocator;
mod cells;
mod check;
mod cursor;
mod few_letters;
mod flush;
mod glyphs;
mod held;
pub(crate) mod linked;
mod planner;
mod shift;
mod slice;
mod slots;
mod view;

pub(crate) use self::flush::Flush;
pub(crate) use self::held::{Held, HeldModule};
pub(crate) use self::linked::Linked;
pub(crate) use self::planner::{Planner, Storage};
pub(crate) use self::slice::{Reach, Slice};
pub(crate) use self::slots::Slots;
pub(crate) use self::view::View;
