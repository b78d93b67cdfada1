//! A menu whose items are described by a function, and whose values stay in the application.
//!
//! The menu stores no items, only its `Focus`: the selected item of each open menu, and the `Draft` of
//! any edit. To do anything, it calls the application's function, and each call on `Items` visits one
//! item. One such run through the items is a `Pass`, of three kinds:
//!
//! - **Scan** counts the open menu's items into a `MenuScan`. Items may have come or gone since the
//!   last run, so the selected one is found again by the hash of its label.
//! - **Press** gives a key to the selected item, which may start, change or confirm the draft. The
//!   application's value changes only when the draft is confirmed.
//! - **Draw** hands each item to a `Painter`.
//!
//! `Menu::handle` scans, acts on the key, and scans again to note the new selection's label. It moves
//! the selection and goes back by itself, and makes a press only for `Select` or during an edit.
//! `Menu::draw` scans, scrolls and draws.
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
