//! Works out the writes that bring the module up to date. Planning does no I/O.
//!
//! # Terms
//!
//! - The *glass* is what a person sees. An *op* is one thing for the bus to do, a [`bus::Op`](crate::bus::Op).
//! - The *picture* is what should show. It is a `Grid`, which the application draws on through a
//!   `Screen` and the planner reads through a `Viewport`. Drawing marks rows as *dirty*. A set of
//!   rows has the type `Lines`.
//! - The *shadow* is the driver's copy of what the module holds. [`Planner`] has those of DDRAM and
//!   CGRAM. [`Shadow`] has the registers, and also how far the pass has come.
//! - A *start-up* brings the bus into step and sets the modes. A *cold* one, for `init`, also clears
//!   the display. A *recovery* is a *warm* one, without the Clear, followed by every glyph and cell.
//! - A *slot* is one of the eight glyphs in a controller's CGRAM.
//! - A *pass* goes once through the phases below, and sends what differs from the shadow.
//! - A *slice* is as much of a pass as fits a budget of writes. The next slice goes on from there.
//! - The *hooks* are function pointers to the code for CGRAM and the display shift. A program
//!   that needs neither does not link it.
//!
//! # One flush
//!
//! The terminal makes a [`Flush`], which is an iterator of ops, and hands it to the bus.
//!
//! 1. [`Flush::prepare`] marks the shadow as not trusted. If it was not trusted before, the module
//!    may hold anything, so the pass begins with a start-up and then sends everything.
//! 2. The pass makes its decisions before it sends anything: which glyph goes in which slot
//!    ([`allocator`]), whether a display shift saves writes ([`shift`]), and which rows to compare.
//! 3. The phases yield their ops, and update the shadow with each. Most often only `Cells` has any.
//!
//!    | Phase | What it sends | File |
//!    |---|---|---|
//!    | `ColdStart`, `WarmStart` | the start-up, with or without a Clear | [`controller::start`](crate::controller::start) |
//!    | `Backlight` | the backlight's level | [`flush`] |
//!    | `Wake` | a KS0075's power-up | the controller's profile |
//!    | `Home` | a Home, which undoes the display shift | [`shift`] |
//!    | `Extras` | what only some controllers have, such as contrast | the controller's profile |
//!    | `Reshift` | the shifts that a Home or a start-up undid | [`shift`] |
//!    | `Evict` | other codes for the cells whose slot is about to get a new glyph | [`runs`], [`glyphs`] |
//!    | `Upload` | the new glyphs | [`glyphs`] |
//!    | `Cells` | the cells that differ, as an address and a run of codes | [`runs`] |
//!    | `Shift` | new display shifts | [`shift`] |
//!    | `Cursor` | the cursor's address, and the display control | [`cursor`] |
//!    | `PowerDown` | a KS0075's power-down | the controller's profile |
//!
//! 4. Once the bus has taken the last op, [`Flush::finish`] trusts the shadow again. After a bus
//!    error or a dropped future it is never called, so the next flush is a recovery.
//!
//! [`mod@slice`] cuts a flush short for a main loop, and [`check`] reads the module back.

mod allocator;
mod check;
mod cursor;
mod fixed_slots;
mod flush;
mod glyphs;
pub(crate) mod hooks;
mod pass;
mod planner;
mod runs;
mod shadow;
mod shift;
mod slice;
mod slots;

pub(crate) use self::check::Check;
pub use self::check::Health;
pub(crate) use self::flush::Flush;
pub(crate) use self::hooks::Hooks;
use self::pass::{OptionalPhases, Pass, Phase};
pub(crate) use self::planner::{Planner, Storage};
pub(crate) use self::shadow::Shadow;
use self::shadow::{Home, UNKNOWN, UNKNOWN_CODE};
pub use self::slice::Progress;
pub(crate) use self::slice::{Goal, Slice};
pub(crate) use self::slots::Slots;
