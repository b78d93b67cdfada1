//! A menu whose items are described by a function, and whose values stay in the application.

mod items;
mod rows;
mod state;
mod text_entry;

pub use self::items::{Items, Steps};
pub use self::state::{Menu, MenuEvent};
pub use self::text_entry::TextEntry;
