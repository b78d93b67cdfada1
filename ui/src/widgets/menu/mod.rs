//! A menu whose items are described by a function, and whose values stay in the application.

mod choice;
mod event;
mod integer;
mod items;
mod line;
mod number;
mod place;
mod rows;
mod state;
mod text_entry;

pub use self::event::MenuEvent;
pub use self::items::Items;
pub use self::number::Steps;
pub use self::state::Menu;
pub use self::text_entry::TextEntry;
