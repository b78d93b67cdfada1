//! Reads `look-alikes.txt` and packs it for the library's `look_alike` module.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use crate::art::Glyphs;
use crate::source::{self, Line, Result};

/// Few glyphs from here on have a look-alike, so a byte for each would be wasted.
const END_OF_DENSE_TABLE: char = '\u{3000}';

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Likeness {
    Twin,
    Near,
    /// It could be taken for another character.
    Poor,
}

pub(crate) struct LookAlikes {
    pub(crate) of: BTreeMap<char, char>,
    pub(crate) twins: Vec<char>,
    /// The characters whose look-alike could be taken for another character.
    pub(crate) poor: BTreeSet<char>,
    /// As written, since one wide run below a few exceptions is smaller than its pieces.
    runs: Vec<(RangeInclusive<char>, char)>,
}

impl LookAlikes {
    /// Also gives each twin its drawing in `glyphs`.
    pub(crate) fn read(path: &str, glyphs: &mut Glyphs) -> Result<Self> {
        let mut table = Self {
            of: BTreeMap::new(),
            twins: Vec::new(),
            poor: BTreeSet::new(),
            runs: Vec::new(),
        };
        for line in source::read(path)? {
            let (plain, likeness, others) = read_line(&line)?;
            let are_twins = likeness == Likeness::Twin;
            let Some(&rows) = glyphs.get(&plain) else {
                return Err(line.error(format!("`{plain}` has no glyph")));
            };
            if are_twins && table.twins.contains(&plain) {
                return Err(line.error(format!("`{plain}` is itself a twin: name the one drawn")));
            }
            for word in others {
                let run = read_run(&line, word)?;
                for character in run.clone() {
                    if table.of.contains_key(&character) && (are_twins || run.start() == run.end())
                    {
                        return Err(line.error(format!("`{word}` already has a look-alike")));
                    }
                    if are_twins && glyphs.insert(character, rows).is_some() {
                        return Err(line.error(format!("`{word}` is a twin, but is also drawn")));
                    }
                    // Only a character with a glyph competes for CGRAM.
                    let is_new = !table.of.contains_key(&character);
                    if is_new && likeness == Likeness::Poor && glyphs.contains_key(&character) {
                        table.poor.insert(character);
                    }
                    table.of.entry(character).or_insert(plain);
                }
                table.twins.extend(run.clone().filter(|_| are_twins));
                table.runs.push((run, plain));
            }
        }
        Ok(table)
    }

    /// The tables `DENSE`, `SPARSE` and `PLAIN`, and the constant `FIRST_POOR`.
    pub(crate) fn tables(&self, glyphs: &Glyphs) -> Result<String> {
        let entry = |c: &char| self.of.get(c).map(|&plain| (self.poor.contains(c), plain));
        let entries: BTreeSet<_> = self.of.keys().filter_map(entry).collect();
        let listed: Vec<_> = (entries.into_iter())
            .filter(|&(is_poor, plain)| is_poor || !plain.is_ascii())
            .collect();
        if listed.len() > 0x80 || listed.iter().any(|&(_, plain)| plain > '\u{FFFF}') {
            return Err(
                "at most 128 look-alikes may be poor or outside ASCII, none above U+FFFF".into(),
            );
        }
        let byte = |entry: (bool, char)| {
            (listed.binary_search(&entry)).map_or(entry.1 as u8, |index| 0x80 + index as u8)
        };
        let first_poor = 0x80 + listed.partition_point(|&(is_poor, _)| !is_poor);

        let dense = glyphs.range('\u{80}'..END_OF_DENSE_TABLE);
        let dense: Vec<_> = dense.map(|(c, _)| entry(c).map_or(0, byte)).collect();

        let mut sparse = Vec::<(u16, u8, u8)>::new();
        for (run, target) in &self.runs {
            if (run.clone()).all(|c| c < END_OF_DENSE_TABLE && glyphs.contains_key(&c)) {
                continue;
            }
            let target = byte((false, *target));
            let (first, len) = (*run.start() as u16, run.clone().count() as u8);
            match sparse.last_mut() {
                Some((start, count, plain))
                    if first.checked_sub(*start) == Some(u16::from(*count))
                        && count.checked_add(len).is_some()
                        && *plain == target =>
                {
                    *count += len;
                }
                _ => sparse.push((first, len, target)),
            }
        }
        let sparse: Vec<_> = (sparse.iter())
            .map(|&(first, len, plain)| [first as u8, (first >> 8) as u8, len, plain])
            .collect();
        let plain: Vec<_> = (listed.iter())
            .map(|&(_, plain)| (plain as u16).to_le_bytes())
            .collect();
        Ok(source::byte_table("DENSE", &dense)
            + &source::table("SPARSE", &sparse)
            + &source::table("PLAIN", &plain)
            + &format!("const FIRST_POOR: u8 = {first_poor};\n"))
    }
}

/// The plain character, how like it the others are, and the words that name those.
pub(crate) fn read_line(line: &Line) -> Result<(char, Likeness, &[String])> {
    let likeness = match line.words.get(1).map(String::as_str) {
        Some("=") => Likeness::Twin,
        Some("~") => Likeness::Near,
        Some("?") => Likeness::Poor,
        _ => return Err(line.error("expected `A = B C`, `A ~ B C` or `A ? B C`")),
    };
    Ok((line.character(&line.words[0])?, likeness, &line.words[2..]))
}

fn read_run(line: &Line, word: &str) -> Result<RangeInclusive<char>> {
    let (first, last) = line.range(word)?.into_inner();
    if first.is_ascii() || last > '\u{FFFF}' || !(1..=255).contains(&(first..=last).count()) {
        return Err(line.error(format!(
            "`{word}` must be 1 to 255 characters of U+0080..U+FFFF"
        )));
    }
    Ok(first..=last)
}
