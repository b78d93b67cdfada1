//! Superseded paths and signatures, which released programs use. Rustdoc hides them, apart from the
//! calls of `Screen` whose types differ from `TextScreen`'s.
//!
//! They are not `#[deprecated]`, which would fail a program that denies warnings.

mod screen;
pub mod widget;

/// Parts of [`lcd_ui`], under other paths.
pub mod text {
    pub use lcd_ui::console::{Console, Controls, LongLines, SavedCursor};
    pub use lcd_ui::grid::{Slide, Surface, Video};
    pub use lcd_ui::{Align, Field, TextScreen, UserGlyph, Vt100, Words};
}
