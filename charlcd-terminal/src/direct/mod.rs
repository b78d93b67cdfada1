//! A driver with no buffer: each call sends the data sheet's instructions at once.
//!
//! Use [`Direct`] where a [`Terminal`](crate::Terminal) is too large for the chip, or to send
//! instructions yourself. It does not scroll, and has no escapes, fonts or widgets. [`EntryMode`]
//! and [`Blink`] are settings that only it has.

mod calls;
mod counter;
mod driver;
mod entry_mode;
mod ks0075;
mod send;
mod st7032;
mod start_up;
mod state;
mod text;
mod write;
#[cfg(feature = "async")]
mod write_async;

pub use self::driver::Direct;
pub use self::entry_mode::EntryMode;
pub use self::ks0075::Blink;
pub(crate) use self::state::DirectState;
#[cfg(feature = "async")]
pub use self::write_async::Formatted;
