//! Turns the maps in `data/roms/` into the tables of `lcd_fonts::rom`.

use std::collections::BTreeMap;

use crate::layout::{FIRST_ROM_CODE, RAW_CODES, key_page};
use crate::source::{self, Result};

#[derive(Clone, Copy)]
struct Entry {
    key: u16,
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
                _ => {}
            }
            let [low, page, plane, _] = u32::from(character).to_le_bytes();
            let page = key_page(page, plane)
                .ok_or_else(|| line.error(format!("`{word}` lies too high for a ROM's table")))?;
            let entry = Entry {
                key: u16::from_le_bytes([low, page]),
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

/// The table of the ROM called `name`, as `NAME_RUNS`, and its `NAME_SOLID_BLOCK`.
pub(crate) fn table(name: &str) -> Result<String> {
    let mut entries = read(&format!("data/roms/{}.txt", name.to_lowercase()))?;
    // The first run with a code says what it shows, so aliases go last.
    entries.sort_by_key(|entry| entry.is_alias);
    // A run stays within a page of 256 keys, so that the search needs only arithmetic on bytes.
    let follows = |a: &Entry, b: &Entry| {
        let is_next_key = a.key.checked_add(1) == Some(b.key) && a.key >> 8 == b.key >> 8;
        is_next_key && a.code.checked_add(1) == Some(b.code)
    };
    let mut runs: Vec<_> = (entries.chunk_by(follows))
        .map(|run| {
            let [low, high] = run[0].key.to_le_bytes();
            [low, high, run.len() as u8, run[0].code]
        })
        .collect();
    let [low, high] = (RAW_CODES + u16::from(FIRST_ROM_CODE)).to_le_bytes();
    runs.push([low, high, FIRST_ROM_CODE.wrapping_neg(), FIRST_ROM_CODE]);
    let solid = entries.iter().find(|entry| entry.key == '█' as u16);
    let solid = solid.map(|entry| entry.code);
    Ok(source::table(&format!("{name}_RUNS"), &runs)
        + &format!("const {name}_SOLID_BLOCK: Option<u8> = {solid:?};\n"))
}
