//! Expected text against the text that was read, where several characters have the same dots.

use std::iter::successors;

use lcd_fonts::{ALL, Font, is_zero_width, rom};

use super::graphic_text::{self, Page, SOLID};
use super::{Face, Glass};

impl Glass {
    /// `expected` as cells, and the text that shows with the expected character wherever the dots
    /// are the same. The two are equal if the glass is right.
    pub(super) fn align(
        &self,
        expected: impl Iterator<Item = impl AsRef<str>>,
    ) -> [Vec<String>; 2] {
        let expected: Vec<_> = expected.map(|row| row.as_ref().to_owned()).collect();
        match &self.face {
            Face::Character(face) => {
                self.align_with(&expected, &self.lines(), |wanted, column, row| {
                    face.rom_code(column, row).map(rom::raw) == Some(wanted)
                })
            }
            Face::Graphic(controller) => {
                let align = |page: &Page| {
                    self.align_with(&expected, &page.lines(), |wanted, column, row| {
                        wanted == SOLID && page.is_solid(column, row)
                    })
                };
                let (likeliest, others) = graphic_text::pages(controller, &self.lettering);
                let right = others
                    .iter()
                    .map(align)
                    .find(|[expected, shown]| expected == shown);
                right.unwrap_or_else(|| align(&likeliest))
            }
        }
    }

    /// `is_also` tells whether a cell is a character although it reads as another: as the raw code
    /// of its ROM glyph, or as a block that was taken for an inverse space.
    fn align_with(
        &self,
        expected: &[String],
        shown: &[String],
        is_also: impl Fn(char, usize, usize) -> bool,
    ) -> [Vec<String>; 2] {
        let width = shown.first().map_or(0, |row| row.chars().count());
        let padded = |row: &str| format!("{:width$}", cells(self.lettering.font, row));
        let mut expected: Vec<_> = expected.iter().map(|row| padded(row)).collect();
        if matches!(self.face, Face::Graphic(_)) {
            expected.resize(expected.len().max(shown.len()), padded(""));
        }
        let respelt = |(row, text): (usize, &String)| {
            let mut wanted = expected.get(row).into_iter().flat_map(|text| text.chars());
            let respell = |(column, read)| {
                let is_right = |&wanted: &char| {
                    self.look_the_same(wanted, read) || is_also(wanted, column, row)
                };
                wanted.next().filter(is_right).unwrap_or(read)
            };
            text.chars().enumerate().map(respell).collect()
        };
        let shown = shown.iter().enumerate().map(respelt).collect();
        [expected, shown]
    }

    fn look_the_same(&self, wanted: char, read: char) -> bool {
        let (rom, dot_rows) = match &self.face {
            Face::Character(face) => (Some(face.spec.rom), face.spec.dot_rows),
            Face::Graphic(_) => (None, 8),
        };
        let code = |character| rom?.code(character);
        let dots = |character| Some(self.lettering.glyph(character)?.rows()[..dot_rows].to_vec());
        // What nothing draws, such as `’`, has no other dots than those of its look-alike.
        let drawn = successors(Some(wanted), |&character| ALL.look_alike(character))
            .find(|&character| code(character).is_some() || dots(character).is_some());
        drawn.is_some_and(|drawn| {
            code(drawn).is_some_and(|drawn| code(read) == Some(drawn))
                || dots(drawn).is_some_and(|drawn| dots(read) == Some(drawn))
        })
    }
}

/// A character for each cell. A row with an accent that joins no letter is left as it is, and fails.
fn cells(font: &Font, row: &str) -> String {
    let is_unjoined = |(piece, _): (&str, _)| {
        let mut characters = piece.chars();
        let letter = characters.next().filter(|&first| !is_zero_width(first));
        characters
            .fold(letter, |letter, mark| font.compose(letter?, mark))
            .is_none()
    };
    if font.inexact(row, None).any(is_unjoined) {
        return row.to_owned();
    }
    font.cells(row).collect()
}
