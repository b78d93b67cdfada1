//! What the controllers understand. Each kind is a [`Profile`] in a file of its own, and nothing
//! above this layer names one.

mod custom;
mod hd44780;
pub(crate) mod instruction;
mod ks0075;
pub(crate) mod location;
mod profile;
pub(crate) mod settings;
mod st7032;
pub(crate) mod start;

pub use self::custom::{Custom, StartStep};
pub use self::hd44780::Hd44780;
pub use self::ks0075::Ks0075;
pub use self::location::Location;
pub use self::profile::Controller;
pub(crate) use self::profile::{Profile, ProfileOf, Tuned, assert_fits};
pub use self::settings::{CursorStyle, DotScroll, Lines, Shift};
pub use self::st7032::{Contrast, St7032};
