//! Expected text against the text that was read, where several characters have the same dots.

use lcd_fonts::{ALL, is_zero_width};

use super::Face;

/// `expected` as cells, and `shown` with the expected character wherever the dots are the same.
/// The two are equal if the glass is right.
pub(super) fn align(
    face: &Face,
    expected: impl Iterator<Item = impl AsRef<str>>,
    shown: &[String],
) -> [Vec<String>; 2] {
    let width = shown.first().map_or(0, |row| row.chars().count());
    let padded = |row: &str| format!("{:width$}", cells(row));
    let mut expected: Vec<_> = expected.map(|row| padded(row.as_ref())).collect();
    if matches!(face, Face::Graphic(_)) {
        expected.resize(expected.len().max(shown.len()), padded(""));
    }
    let respelt = |(index, row): (usize, &String)| {
        let mut wanted = expected.get(index).into_iter().flat_map(|row| row.chars());
        let respell = |read| {
            let twin = wanted
                .next()
                .filter(|&wanted| look_the_same(face, wanted, read));
            twin.unwrap_or(read)
        };
        row.chars().map(respell).collect()
    };
    let shown = shown.iter().enumerate().map(respelt).collect();
    [expected, shown]
}

/// A character for each cell. A row with an accent that joins no letter is left as it is, and fails.
fn cells(row: &str) -> String {
    let is_unjoined = |(piece, _): (&str, _)| {
        let mut characters = piece.chars();
        let letter = characters.next().filter(|&first| !is_zero_width(first));
        characters
            .fold(letter, |letter, mark| ALL.compose(letter?, mark))
            .is_none()
    };
    if ALL.inexact(row, None).any(is_unjoined) {
        return row.to_owned();
    }
    ALL.cells(row).collect()
}

fn look_the_same(face: &Face, first: char, second: char) -> bool {
    let (rom, dot_rows) = match face {
        Face::Character(face) => (Some(face.spec.rom), face.spec.dot_rows),
        Face::Graphic(_) => (None, 8),
    };
    let code = |character| rom?.code(character);
    let dots = |character| Some(ALL.glyph(character)?.rows()[..dot_rows].to_vec());
    code(first).is_some_and(|first| code(second) == Some(first))
        || dots(first).is_some_and(|first| dots(second) == Some(first))
}
