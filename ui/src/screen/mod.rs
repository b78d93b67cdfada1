//! What an application draws on, and the ways to `write!` to it.

mod field;
mod memory;
pub(crate) mod sink;
mod text_screen;
mod words;

pub use self::field::{Align, Field};
pub use self::memory::MemoryScreen;
pub(crate) use self::sink::text_sink;
pub use self::text_screen::TextScreen;
pub use self::words::Words;
