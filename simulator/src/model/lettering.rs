//! The font that text is read in: the built-in one, and the letters that a user's font adds to it.

use std::sync::Arc;

use lcd_fonts::{ALL, Font, Glyph};

#[derive(Clone)]
pub(crate) struct Lettering {
    pub(crate) font: &'static Font,
    /// The characters that `font` draws otherwise than [`ALL`] does.
    own: Arc<[(char, Glyph)]>,
}

impl Lettering {
    pub(crate) fn new(font: Option<&'static Font>) -> Self {
        let glyphs = font.into_iter().flat_map(|font| {
            (font.chars()).filter_map(|character| Some((character, font.glyph(character)?)))
        });
        let own = glyphs.filter(|&(character, glyph)| ALL.glyph(character) != Some(glyph));
        Self {
            font: font.unwrap_or(&ALL),
            own: own.collect(),
        }
    }

    pub(crate) fn own(&self) -> impl Iterator<Item = (char, Glyph)> {
        self.own.iter().copied()
    }

    pub(crate) fn glyph(&self, character: char) -> Option<Glyph> {
        self.font.glyph(character).or_else(|| ALL.glyph(character))
    }
}
