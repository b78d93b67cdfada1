//! Reads the text art in `glyphs/`.

use std::collections::BTreeMap;
use std::fs;

use crate::layout::pack;
use crate::source::{self, Line, Result};

/// Eight rows of five dots, bit 4 leftmost.
pub(crate) type Rows = [u8; 8];
pub(crate) type Glyphs = BTreeMap<char, Rows>;

pub(crate) fn read_folder(folder: &str) -> Result<Glyphs> {
    let mut paths: Vec<_> = fs::read_dir(folder)
        .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect())
        .map_err(|error| format!("{folder}: {error}"))?;
    paths.retain(|path| path.extension().is_some_and(|end| end == "txt"));
    paths.sort();

    let mut glyphs = Glyphs::new();
    for path in paths {
        for strip in source::read(path)?.chunks(9) {
            read_strip(&strip[0], &strip[1..], &mut glyphs)?;
        }
    }
    Ok(glyphs)
}

/// Reads a line of characters and the drawings below them.
fn read_strip(heading: &Line, art: &[Line], glyphs: &mut Glyphs) -> Result<()> {
    let count = heading.words.len();
    if let Some(line) = art.iter().find(|line| line.words.len() != count) {
        let found = line.words.len();
        return Err(line.error(format!(
            "expected one of eight rows of art for {count} characters, found {found} words"
        )));
    }
    if art.len() != 8 {
        return Err(heading.error("eight rows of art must follow these characters"));
    }
    for (column, word) in heading.words.iter().enumerate() {
        let character = heading.character(word)?;
        let mut rows = Rows::default();
        for (row, line) in rows.iter_mut().zip(art) {
            let dots = &line.words[column];
            if dots.len() != 5 || dots.contains(|dot| dot != '#' && dot != '.') {
                return Err(line.error(format!(
                    "`{dots}` is not a row of `{word}`: write five of `#` and `.`, in eight rows"
                )));
            }
            *row = (dots.chars()).fold(0, |bits, dot| (bits << 1) | u8::from(dot == '#'));
        }
        if glyphs.insert(character, rows).is_some() {
            return Err(heading.error(format!("`{word}` is drawn twice")));
        }
    }
    Ok(())
}

/// The index of `characters`, which are in order, for the library's `spans` module.
pub(crate) fn spans<'a>(characters: impl Iterator<Item = &'a char>) -> Vec<[u8; 3]> {
    let code_points: Vec<_> = characters.map(|&c| u32::from(c)).collect();
    let runs = code_points.chunk_by(|a, b| a + 1 == *b);
    let mut spans = Vec::new();
    let mut end = 0;
    for run in runs.flat_map(|run| run.chunks(255)) {
        // Empty spans bridge a gap that 16 bits cannot.
        while run[0] - end > 0xFFFF {
            spans.push([0xFF, 0xFF, 0]);
            end += 0xFFFF;
        }
        let [low, high] = ((run[0] - end) as u16).to_le_bytes();
        spans.push([low, high, run.len() as u8]);
        end = run[0] + run.len() as u32;
    }
    spans
}

/// The tables `SPANS` and `BITMAPS`, the second without `twins`.
pub(crate) fn tables(glyphs: &Glyphs, twins: &[char]) -> String {
    let stored = glyphs.iter().filter(|(c, _)| !twins.contains(c));
    let bitmaps: Vec<_> = stored.map(|(_, &rows)| pack(rows)).collect();
    source::table("SPANS", &spans(glyphs.keys())) + &source::table("BITMAPS", &bitmaps)
}

/// The table `TWINS`: how many stored glyphs lie before each twin and after the one before.
pub(crate) fn twin_table(glyphs: &Glyphs, twins: &[char]) -> Result<String> {
    let characters: Vec<_> = glyphs.keys().collect();
    let stretches = characters.split(|c| twins.contains(c)).take(twins.len());
    let lengths: Option<Vec<_>> = stretches.map(|s| u8::try_from(s.len()).ok()).collect();
    let lengths = lengths.ok_or("at most 255 drawn glyphs may lie between two twins")?;
    Ok(source::byte_table("TWINS", &lengths))
}
