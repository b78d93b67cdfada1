//! Several fonts as one.

use super::{Font, Source, Substitutes};

impl Font {
    /// A font with all that `fonts` have, in whatever order they come.
    ///
    /// ```
    /// use lcd_fonts::{Font, parts};
    ///
    /// static FONT: Font = Font::combine(&[&parts::CYRILLIC, &parts::SYMBOLS]);
    ///
    /// assert!("Қазақ ✓".chars().all(|character| FONT.glyph(character).is_some()));
    /// assert_eq!(FONT.glyph('ệ'), None);
    /// ```
    ///
    /// # Panics
    ///
    /// If one of them has letters of your own, which in a `static` is a compile error. Combine
    /// first, and call [`with_letters`](Self::with_letters) on the result.
    #[must_use]
    pub const fn combine(fonts: &'static [&'static Self]) -> Self {
        let mut rest = fonts;
        while let [font, others @ ..] = rest {
            assert!(
                !matches!(font.source, Source::Letters(_)),
                "combine the fonts first, and call `with_letters` on the result"
            );
            rest = others;
        }
        Self {
            drawn_as: |all, character| members(all).find_map(|font| font.drawn_as(character)),
            bitmap: |all, character| members(all).find_map(|font| (font.bitmap)(font, character)),
            // Where two differ, one has only ASCII to offer: `+` for `╔`, where the other has `┌`.
            look_alike: |all, character| {
                members(all).fold(None, |best, font| best.max(font.look_alike(character)))
            },
            substitutes: Some(&Substitutes {
                is_poor: |all, character| members(all).any(|font| font.is_poor(character)),
                compose: |all, base, mark| members(all).find_map(|font| font.compose(base, mark)),
                half_width: |all, kana| members(all).find_map(|font| font.half_width(kana)),
            }),
            source: Source::Combined(fonts),
        }
    }
}

fn members(all: &Font) -> impl Iterator<Item = &'static Font> {
    let fonts = match all.source {
        Source::Combined(fonts) => fonts,
        _ => &[],
    };
    fonts.iter().copied()
}
