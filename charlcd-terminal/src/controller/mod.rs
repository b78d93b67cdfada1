//! What the controllers understand, with no I/O.
//!
//! [`instruction`] has the HD44780's instructions, which all of them obey, and [`start`] the steps
//! of a start-up. What one kind adds is a [`Profile`], in a file of its own. The drivers start and
//! flush a module through that trait alone. They name a kind only where they offer what it alone
//! has, such as the KS0075's dot scroll or the ST7032's contrast.

mod cursor;
mod custom;
mod ddram;
mod extras;
mod hd44780;
pub(crate) mod instruction;
mod ks0075;
mod location;
mod motion;
mod profile;
mod st7032;
pub(crate) mod start;
mod timing;

pub use self::cursor::CursorStyle;
pub use self::custom::{Custom, StartStep};
pub(crate) use self::ddram::{Addressing, Shape};
pub(crate) use self::extras::{Extras, Flag, Flags};
pub use self::hd44780::Hd44780;
pub use self::ks0075::Ks0075;
pub use self::location::Location;
pub(crate) use self::motion::Motion;
pub use self::motion::{DotScroll, Lines, Shift};
pub use self::profile::Controller;
pub(crate) use self::profile::{ConfiguredProfile, Profile, ProfileOf, assert_fits};
pub use self::st7032::{Contrast, St7032};
pub use self::timing::Timing;
