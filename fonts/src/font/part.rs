//! The lookups of a font for one script, whose tables the build script makes.

use super::{Font, Source, Substitutes};
use crate::glyph::Packed;
use crate::storage::layout::{END_OF_LOW, NO_MARK, POOR, TWIN};
use crate::storage::spans::{self, Spans, position};
use crate::storage::table::Table;
use crate::unicode::{half_width, mark_offset, narrow_ascii, plain_punctuation};

include!(concat!(env!("OUT_DIR"), "/common_part.rs"));

/// ASCII and the signs that all text uses. Every lookup in a part tries these too.
pub(crate) static COMMON: Part = common::PART;

pub(crate) struct Part {
    pub(crate) drawn: Spans,
    pub(crate) bitmaps: Table<5>,
    /// The characters that have a look-alike, and a [`Link`] for each.
    pub(crate) linked: Spans,
    pub(crate) links: Table<3>,
    /// The letters whose base is not their look-alike: the base, the mark and the letter.
    pub(crate) compositions: Table<5>,
}

/// A look-alike in 14 bits under the flags [`TWIN`] and [`POOR`], and then the mark that turns it
/// into the character, or [`NO_MARK`].
#[derive(Clone, Copy)]
struct Link([u8; 3]);

impl Link {
    fn bits(self) -> u16 {
        u16::from_le_bytes([self.0[0], self.0[1]])
    }

    fn plain(self) -> u16 {
        self.bits() % END_OF_LOW
    }

    fn look_alike(self) -> Option<char> {
        char::from_u32(self.plain().into())
    }

    fn is(self, flag: u16) -> bool {
        self.bits() & flag != 0
    }

    fn mark(self) -> u8 {
        self.0[2]
    }
}

const SUBSTITUTES: Substitutes = Substitutes {
    is_poor: |font, character| part(font).link(character).is_some_and(|link| link.is(POOR)),
    compose: |font, base, mark| part(font).compose(base, mark),
    half_width: |_, _| None,
};

fn part(font: &Font) -> &'static Part {
    match font.source {
        Source::Part(part) => part,
        _ => &COMMON,
    }
}

impl Part {
    /// This part and [`COMMON`], as a font.
    pub(crate) const fn font(&'static self) -> Font {
        Font {
            drawn_as: |font, character| part(font).drawn_as(character),
            bitmap: |font, character| part(font).bitmap(part(font).drawn_as(character)?),
            look_alike: |font, character| match part(font).link(character) {
                Some(link) => link.look_alike(),
                None => narrow_ascii(character).or_else(|| plain_punctuation(character)),
            },
            substitutes: Some(&SUBSTITUTES),
            source: Source::Part(self),
        }
    }

    /// The same, and it narrows full-width katakana.
    pub(crate) const fn font_with_katakana(&'static self) -> Font {
        Font {
            substitutes: Some(&Substitutes {
                half_width: |_, character| half_width(character),
                ..SUBSTITUTES
            }),
            ..self.font()
        }
    }

    /// The glyph that is stored under this very character.
    #[inline(never)]
    pub(crate) fn bitmap(&self, character: char) -> Option<Packed> {
        ([&COMMON, self].iter())
            .find_map(|part| part.bitmaps.record(position(part.drawn, character)?))
    }

    #[inline(never)]
    fn link(&self, character: char) -> Option<Link> {
        ([&COMMON, self].iter())
            .find_map(|part| part.links.get(position(part.linked, character)?))
            .map(Link)
    }

    #[inline(never)]
    fn drawn_as(&self, character: char) -> Option<char> {
        match self.bitmap(character) {
            Some(_) => Some(character),
            None => self.link(character).filter(|l| l.is(TWIN))?.look_alike(),
        }
    }

    pub(crate) fn first_from(&self, mut from: u32) -> Option<char> {
        loop {
            let lists = [self.drawn, self.linked, COMMON.drawn, COMMON.linked].into_iter();
            let known = lists
                .filter_map(|list| spans::first_from(list, from))
                .min()?;
            if self.drawn_as(known).is_some() {
                return Some(known);
            }
            from = u32::from(known) + 1;
        }
    }

    fn compose(&self, base: char, mark: char) -> Option<char> {
        let (code, mark) = (u16::try_from(base).ok()?, mark_offset(mark)?);
        let letter = self.add_mark(code, mark).or_else(|| {
            // A letter with two marks is listed once, so try them the other way round.
            let (bare, first) = self.take_mark(base)?;
            self.add_mark(self.add_mark(bare, mark)?, first)
        })?;
        char::from_u32(letter.into())
    }

    #[inline(never)]
    fn add_mark(&self, base: u16, mark: u8) -> Option<u16> {
        let is_it = |link: Link| link.mark() == mark && link.plain() == base && mark != NO_MARK;
        if let Some(index) = self.links.iter().map(Link).position(is_it) {
            return spans::nth(self.linked, index).map(|letter| letter as u16);
        }
        let [low, high] = base.to_le_bytes();
        let mut listed = self.compositions.iter();
        let [.., low, high] = listed.find(|it| it[0] == low && it[1] == high && it[2] == mark)?;
        Some(u16::from_le_bytes([low, high]))
    }

    fn take_mark(&self, letter: char) -> Option<(u16, u8)> {
        let link = self.link(letter)?;
        Some((link.plain(), link.mark()))
    }
}
