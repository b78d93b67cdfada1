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
//! - **Draw** hands each item to a `Painter`.
//!
//! `Menu::handle` finds the selection before and after the key, with at least one scan for each menu on
//! the path. It deals with `Back` and with moving the selection, and gives any other key to the item in a
//! press. `Menu::draw` finds the selection, scrolls it into view and draws.
//!
//! | File | Holds |
//! |---|---|
//! | `state` | `Menu`, which starts the passes |
//! | `focus` | what is kept between them |
//! | `items` | the visit to one item, and the simple kinds of item |
//! | `number`, `choice`, `text_entry` | the kinds that have an edit; `integer` is a number's arithmetic |
//! | `rows`, `line` | where label and value go in a row, and how a text is cut or scrolled there |

mod choice;
mod event;
mod focus;
mod integer;
mod items;
mod line;
mod number;
mod rows;
mod state;
mod text_entry;

pub use self::event::MenuEvent;
pub use self::items::Items;
pub use self::number::Steps;
pub use self::state::Menu;
pub use self::text_entry::TextEntry;
