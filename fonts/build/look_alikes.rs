//! Reads `look-alikes.txt` and packs it for the library's `look_alike` module.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::art::Glyphs;
use crate::source::{self, Line, Result};

/// Few glyphs from here on have a look-alike, so a byte for each would be wasted.
const END_OF_DENSE_TABLE: char = '\u{3000}';

pub(crate) struct LookAlikes {
    pub(crate) of: BTreeMap<char, char>,
    pub(crate) twins: Vec<char>,
    /// As written, since one wide run below a few exceptions is smaller than its pieces.
    runs: Vec<(RangeInclusive<char>, char)>,
}

impl LookAlikes {
    /// Also gives each twin its drawing in `glyphs`.
    pub(crate) fn read(path: &str, glyphs: &mut Glyphs) -> Result<Self> {
        let mut table = Self {
            of: BTreeMap::new(),
            twins: Vec::new(),
            runs: Vec::new(),
        };
        for line in source::read(path)? {
            let (plain, are_twins, others) = match line.words.as_slice() {
                [plain, sign, others @ ..] if sign == "=" || sign == "~" => {
                    (line.character(plain)?, sign == "=", others)
                }
                _ => return Err(line.error("expected `A = B C` or `A ~ B C`")),
            };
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
                    table.of.entry(character).or_insert(plain);
                }
                table.twins.extend(run.clone().filter(|_| are_twins));
                table.runs.push((run, plain));
            }
        }
        Ok(table)
    }

    /// The statics `DENSE`, `SPARSE` and `PLAIN`.
    pub(crate) fn tables(&self, glyphs: &Glyphs) -> Result<String> {
        let mut plain: Vec<_> = self
            .of
            .values()
            .filter(|c| !c.is_ascii())
            .copied()
            .collect();
        plain.sort_unstable();
        plain.dedup();
        if plain.len() > 0x80 || plain.last() > Some(&'\u{FFFF}') {
            return Err("at most 128 look-alikes may lie outside ASCII, none above U+FFFF".into());
        }
        let byte = |c: &char| plain.binary_search(c).map_or(*c as u8, |i| 0x80 + i as u8);

        let dense = glyphs.range('\u{80}'..END_OF_DENSE_TABLE);
        let dense: Vec<_> = dense.map(|(c, _)| self.of.get(c).map_or(0, byte)).collect();

        let mut sparse = Vec::<(u16, u8, u8)>::new();
        for (run, target) in &self.runs {
            if (run.clone()).all(|c| c < END_OF_DENSE_TABLE && glyphs.contains_key(&c)) {
                continue;
            }
            let (first, len) = (*run.start() as u16, run.clone().count() as u8);
            match sparse.last_mut() {
                Some((start, count, plain))
                    if first.checked_sub(*start) == Some(u16::from(*count))
                        && count.checked_add(len).is_some()
                        && *plain == byte(target) =>
                {
                    *count += len;
                }
                _ => sparse.push((first, len, byte(target))),
            }
        }
        let plain: Vec<_> = plain.iter().map(|&c| c as u16).collect();
        Ok(source::table("DENSE", "u8", &dense)
            + &source::table("SPARSE", "(u16, u8, u8)", &sparse)
            + &source::table("PLAIN", "u16", &plain))
    }
}

fn read_run(line: &Line, word: &str) -> Result<RangeInclusive<char>> {
    let (first, last) = word.split_once("..").unwrap_or((word, word));
    let (first, last) = (line.character(first)?, line.character(last)?);
    if first.is_ascii() || last > '\u{FFFF}' || !(1..=255).contains(&(first..=last).count()) {
        return Err(line.error(format!(
            "`{word}` must be 1 to 255 characters of U+0080..U+FFFF"
        )));
    }
    Ok(first..=last)
}
