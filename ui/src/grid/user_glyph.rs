//! Names for the user's own glyphs.

use core::fmt;

/// The first of the private-use characters that stand for user glyphs.
const FIRST: u32 = 0xE000;
/// The second byte of their code points.
pub const USER_GLYPH_PAGE: u8 = (FIRST >> 8) as u8;

/// One of the eight glyphs that [`TextScreen::define_glyph`](crate::TextScreen::define_glyph) defines.
///
/// It is written like any character, with `{}` or as U+E000 to U+E007, and takes a CGRAM slot only
/// while it is on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[allow(missing_docs, reason = "the variants only count")]
#[non_exhaustive]
pub enum UserGlyph {
    G0,
    G1,
    G2,
    G3,
    G4,
    G5,
    G6,
    G7,
}

impl UserGlyph {
    /// All eight, in order.
    pub const ALL: [Self; 8] = [
        Self::G0,
        Self::G1,
        Self::G2,
        Self::G3,
        Self::G4,
        Self::G5,
        Self::G6,
        Self::G7,
    ];

    /// The character that shows this glyph.
    #[must_use]
    pub const fn to_char(self) -> char {
        match char::from_u32(FIRST + self as u32) {
            Some(character) => character,
            None => char::REPLACEMENT_CHARACTER,
        }
    }
}

/// The number of the user glyph that `character` stands for.
pub fn user_glyph_index(character: char) -> Option<u8> {
    let index = u32::from(character).wrapping_sub(FIRST);
    (index < 8).then_some(index as u8)
}

impl fmt::Display for UserGlyph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_char().fmt(f)
    }
}

impl ufmt::uDisplay for UserGlyph {
    fn fmt<W: ufmt::uWrite + ?Sized>(
        &self,
        f: &mut ufmt::Formatter<'_, W>,
    ) -> Result<(), W::Error> {
        f.write_char(self.to_char())
    }
}
