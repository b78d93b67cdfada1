//! Why a drawing is not exact.

use core::fmt;

/// Why some cells of a drawing are not exact. The other cells are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum GlyphError {
    /// Widgets and user glyphs need more than a controller's eight CGRAM slots.
    OutOfSlots,
    /// The module's font has no glyph for a character that must go through CGRAM. Give the module a
    /// larger one with `with_font`.
    NotInFont,
}

impl fmt::Display for GlyphError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::OutOfSlots => "the screen needs more than eight different CGRAM glyphs",
            Self::NotInFont => "the module's font has no glyph for a character",
        })
    }
}

impl core::error::Error for GlyphError {}
