//! Turns the maps in `roms/` into the statics of `lcd_fonts::rom`.

use std::collections::BTreeMap;

use crate::source::{self, Result};

/// A run costs eight bytes and a turn of a linear search; a single costs three bytes.
const SHORTEST_RUN: usize = 4;
/// A single holds its character in 15 bits.
const LAST_SINGLE: char = '\u{7FFF}';

#[derive(Clone, Copy)]
struct Entry {
    character: char,
    code: u8,
    is_alias: bool,
}

fn read(path: &str) -> Result<Vec<Entry>> {
    let mut entries = BTreeMap::<char, Entry>::new();
    for line in source::read(path)? {
        let is_alias = line.words[0] == "alias";
        let mut words = line.words.iter().skip(usize::from(is_alias));
        let first = (words.next())
            .and_then(|word| u8::from_str_radix(word, 16).ok())
            .ok_or_else(|| line.error("expected a code of two hexadecimal digits"))?;
        for (code, word) in (usize::from(first)..).zip(words) {
            let code = u8::try_from(code).map_err(|_| line.error("the line runs past code FF"))?;
            if word == "--" {
                continue;
            }
            let character = line.character(word)?;
            match (is_alias, entries.values().any(|entry| entry.code == code)) {
                (false, true) => return Err(line.error(format!("{code:02X} is given twice"))),
                (true, false) => return Err(line.error(format!("{code:02X} is not given above"))),
                _ if is_alias && character > LAST_SINGLE => {
                    return Err(line.error("an alias must be below U+8000"));
                }
                _ => {}
            }
            let entry = Entry {
                character,
                code,
                is_alias,
            };
            if entries.insert(character, entry).is_some() {
                return Err(line.error(format!("`{word}` has two codes")));
            }
        }
    }
    Ok(entries.into_values().collect())
}

/// The expression that builds the ROM called `name`.
pub(crate) fn expression(name: &str) -> Result<String> {
    let entries = read(&format!("roms/{}.txt", name.to_lowercase()))?;
    let follows = |a: &Entry, b: &Entry| {
        !(a.is_alias || b.is_alias)
            && a.character as u32 + 1 == b.character as u32
            && a.code.checked_add(1) == Some(b.code)
    };
    let (mut runs, singles): (Vec<_>, Vec<_>) = (entries.chunk_by(follows))
        .partition(|run| run.len() >= SHORTEST_RUN || run[run.len() - 1].character > LAST_SINGLE);
    // ASCII first, and of that the letters, so that most text ends the search at once.
    runs.sort_by_key(|run| {
        (
            !run[0].character.is_ascii(),
            !run.iter().any(|e| e.character == 'e'),
        )
    });

    let runs: Vec<_> = (runs.iter())
        .map(|run| {
            let (first, last) = (run[0], run[run.len() - 1]);
            format!(
                "Run::new({}, {:?}..={:?})",
                first.code, first.character, last.character
            )
        })
        .collect();
    let singles: Vec<_> = (singles.concat().iter())
        .map(|entry| {
            let key = ((entry.character as u16) << 1) | u16::from(entry.is_alias);
            format!("Single({:?}, {})", key.to_le_bytes(), entry.code)
        })
        .collect();
    let (runs, singles) = (runs.join(", "), singles.join(", "));
    Ok(format!(
        "Rom {{ name: {name:?}, runs: &[{runs}], singles: &[{singles}] }}"
    ))
}
