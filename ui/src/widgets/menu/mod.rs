//! A menu whose items are described by a function, and whose values stay in the application.
//!
//! The *path* leads from the top menu through its submenus down to the *visible* menu. The menu stores no
//! items, only its `Focus`: the selected item of each menu on the path, and any `Edit`. To do anything, it
//! calls the application's function, and each call on `Items` visits one item. One such run through the
//! items is a `Pass`, of three kinds:
//!
//! - **Scan** counts one menu's items. Items may have come or gone since the last run, so it also looks
//!   for the selected one by the hash of its label.
//! - **Press** gives a key to the selected item, which may start, change or confirm an edit. The
//!   application's value changes only when the edit is confirmed.
//! - **Draw** hands each item that is in view to a `Paint`, which decides how it looks.
//!
//! `Menu::handle` finds the selection before and after the key, with at least one scan for each menu on
//! the path. It deals with `Back` and with moving the selection, and gives any other key to the item in a
//! press. `Menu::draw` finds the selection, scrolls it into view and draws.
//!
//! | File | Holds |
//! |---|---|
//! | `state` | `Menu`, which starts the passes |
//! | `focus` | what is kept between them |
//! | `pass` | the visit to one item |
//! | `selection` | how a key moves the selection, and how scans find it again |
//! | `items` | the simple kinds of item |
//! | `number`, `choice`, `text_entry` | the kinds that have an edit; `integer` is a number's arithmetic |
//! | `view`, `content`, `digits` | which items are in view, and what each row is to show |
//! | `cells/` | how that looks in cells |
//!
//! The menu has to fit an 8-bit CPU, whose compiler makes the least code of short functions with few
//! arguments. Each `#[inline(never)]` here keeps one so, and was measured on an Uno.

mod cells;
mod choice;
mod content;
mod digits;
mod event;
mod focus;
mod integer;
mod items;
mod number;
mod pass;
mod selection;
mod state;
mod text_entry;
mod view;

pub use self::event::MenuEvent;
pub use self::number::Steps;
pub use self::pass::Items;
pub use self::state::Menu;
pub use self::text_entry::TextEntry;
