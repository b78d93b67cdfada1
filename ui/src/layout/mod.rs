//! The arithmetic that the widgets share. Read this page to write a widget of your own.
//!
//! A widget is a plain type with a `draw` method, and there is no trait to implement. It clips its
//! [`Region`](crate::Region) to the screen, fills all of that, and leaves the cursor alone.
//!
//! | To draw | Use |
//! |---|---|
//! | text and numbers, with every cut value marked | [`TextScreen::field`](crate::TextScreen::field) |
//! | one character | [`TextScreen::put`](crate::TextScreen::put) |
//! | a text that may need several pages | [`Page`] |
//! | a gauge | [`Level`] for its length, and [`Surface::put_stripes`](crate::grid::Surface::put_stripes) |
//! | any dots | [`Surface::put_dots`](crate::grid::Surface::put_dots) |
//!
//! [`TextScreen::parts_mut`](crate::TextScreen::parts_mut) gives the surface, and
//! [`Key::rows`](crate::Key::rows) tells which way a key moves. [`Bar`](crate::Bar) and
//! [`Pager`](crate::Pager) use nothing private, so their source shows how.

mod cut;
mod level;
pub(crate) mod looped_text;
mod page;
mod rows;
pub(crate) mod shaper;
mod words;

pub(crate) use lcd_fonts::Shaped;

pub(crate) use self::cut::{Cut, CutHides, CutSearch, MARK};
pub use self::level::{Level, Reading};
pub(crate) use self::looped_text::LoopedText;
pub use self::page::Page;
pub(crate) use self::rows::{Row, Rows};
pub(crate) use self::shaper::{cells, composed, shape};
pub(crate) use self::words::{LineBreaks, TAB_STOP, tab_width};
