//! Reads `compositions.txt` and packs it for the library's `compose` module.

use crate::art::Glyphs;
use crate::layout::{FIRST_LATIN, FIRST_MARK, FIRST_NON_LATIN, LATIN_LETTERS};
use crate::look_alikes::LookAlikes;
use crate::source::{self, Line, Result};

/// A base, the mark as the tables store it, and the letter that they make.
pub(crate) type Composition = (char, u8, char);

fn offset(character: char, first: u16) -> Option<u8> {
    u8::try_from((character as u32).checked_sub(first.into())?).ok()
}

pub(crate) fn read_line(line: &Line) -> Result<Vec<Composition>> {
    let mark = offset(line.character(&line.words[0])?, FIRST_MARK)
        .ok_or_else(|| line.error("expected a combining mark from U+0300 on"))?;
    let read = |word: &String| match word.chars().collect::<Vec<_>>()[..] {
        [base, letter] => Ok((base, mark, letter)),
        _ => Err(line.error(format!("`{word}`: expected a letter and its accented form"))),
    };
    line.words[1..].iter().map(read).collect()
}

/// The tables `MARKS`, `LATIN` and `NON_LATIN`.
pub(crate) fn tables(path: &str, glyphs: &Glyphs, look_alikes: &LookAlikes) -> Result<String> {
    let mut marks = Vec::new();
    let mut latin = [0; LATIN_LETTERS / 2];
    let mut non_latin = Vec::new();

    for line in source::read(path)? {
        for (base, mark, letter) in read_line(&line)? {
            let error = |message| line.error(format!("`{base}{letter}`: {message}"));
            if !glyphs.contains_key(&letter) {
                return Err(error("the accented letter has no glyph"));
            }
            let latin_index = offset(letter, FIRST_LATIN).map(usize::from);
            if let Some(index) = latin_index.filter(|&index| index < LATIN_LETTERS) {
                if look_alikes.of.get(&letter) != Some(&base) {
                    return Err(error("a Latin letter's look-alike must be its base"));
                }
                if !marks.contains(&mark) {
                    marks.push(mark);
                }
                let number = (1..=15).zip(&marks).find(|(_, known)| **known == mark);
                let (number, _) = number.ok_or_else(|| error("Latin has room for 15 marks"))?;
                latin[index / 2] |= number << (index % 2 * 4);
            } else {
                let pair = offset(base, FIRST_NON_LATIN).zip(offset(letter, FIRST_NON_LATIN));
                let (base, letter) = pair.ok_or_else(|| error("not Latin, Greek or Cyrillic"))?;
                non_latin.push([base, mark, letter]);
            }
        }
    }
    Ok(source::byte_table("MARKS", &marks)
        + &source::byte_table("LATIN", &latin)
        + &source::table("NON_LATIN", &non_latin))
}
