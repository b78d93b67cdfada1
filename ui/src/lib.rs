#![doc = include_str!("../README.md")]
//!
//! ## Layers
//!
//! Each layer uses only those below it. An application needs the first three rows.
//!
//! | Layer | Items | You need it to |
//! |---|---|---|
//! | Widgets | [`Bar`], [`Sparkline`], [`BigDigits`], [`Spinner`], [`Marquee`], [`Canvas`], [`Number`] | show readings and pictures |
//! | Widgets that take a [`Key`] | [`Menu`], [`Pager`], [`LogView`] | show settings, a long message or a log |
//! | Screens | [`TextScreen`], [`Region`], [`Field`], [`MemoryScreen`] | write text, place widgets, and test both |
//! | Console | [`console`] | learn what controls and escapes do |
//! | Layout | [`layout`] | write a widget of your own |
//! | Cells | [`grid`] | add a display |
//!
//! Beside the widgets, a [`Vt100`] lets programs such as vim drive a screen.
#![cfg_attr(
    feature = "log",
    doc = "A [`Logger`] queues the lines of the `log` crate for one."
)]
//!
//! ## How the types fit together
//!
//! ```text
//! Terminal                   a driver's type: it owns the bus, and sends what has changed
//!   |
//!   |  frame(|screen| ...) lends you its
//!   v
//! Screen                     a driver's type: what should show, in RAM
//!   |
//!   |  implements
//!   v
//! TextScreen                 the trait that your drawing code and every widget take
//!   |
//!   |  is a pair of
//!   +--> Console             where text goes next: the cursor, and any half-read escape
//!   +--> Surface             a trait for the cells themselves, which each display implements
//! ```
//!
//! An application makes a `Terminal` and writes functions that take a [`TextScreen`]. It names a driver's
//! `Screen` only for calls that one module has, such as blinking. A [`Console`](console::Console) and a
//! [`Surface`](grid::Surface) matter only to those who add a display or a widget.
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

pub mod console;
pub mod grid;
pub mod layout;
#[cfg(feature = "log")]
mod logger;
mod screen;
mod vt100;
mod widgets;

pub use lcd_fonts::Glyph;

#[doc(inline)]
pub use self::grid::{Region, UserGlyph};
#[doc(inline)]
pub use self::layout::Reading;
#[cfg(feature = "log")]
pub use self::logger::Logger;
pub use self::screen::{Align, Field, MemoryScreen, TextScreen, Words};
pub use self::vt100::Vt100;
pub use self::widgets::{
    Bar, BigDigits, Canvas, Items, Key, LogView, Marquee, Menu, MenuEvent, Number, Origin, Pager,
    Sparkline, Spinner, Steps, TextEntry,
};

/// The widgets, and what it takes to draw them. Each driver has this module as `ui`.
///
/// It is meant for `use ui::*`, so it leaves out names that other crates are likely to have.
pub mod prelude {
    #[doc(inline)]
    pub use crate::{
        Align, Bar, BigDigits, Canvas, Field, Glyph, Items, Key, LogView, Marquee, Menu, MenuEvent,
        Number, Origin, Pager, Reading, Region, Sparkline, Spinner, Steps, TextEntry, TextScreen,
        UserGlyph,
    };
}

/// Not API. It is public for charlcd-terminal, which pins this crate's exact version.
#[doc(hidden)]
pub mod __private {
    pub use crate::console::codes::CodeConsole;
    pub use crate::console::utf8::take_code_point;
    pub use crate::grid::cells::{blank, put_rows};
    pub use crate::grid::codes::unsent::{Held, UnsentCell};
    pub use crate::grid::codes::{CodeGrid, Codes, Shadow};
    pub use crate::grid::user_glyph::{USER_GLYPH_PAGE, user_glyph_index};
    pub use crate::layout::looped_text::LoopedText;
    pub use crate::layout::shaper::composed;

    /// The logger, if any crate has asked for it.
    pub mod logger {
        #[cfg(feature = "log")]
        pub use crate::Logger;
    }
}
