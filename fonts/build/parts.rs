//! Reads `parts.txt`, and packs each part for the library's `part` module.

use std::collections::{BTreeMap, BTreeSet};

use crate::art::{self, Glyphs};
use crate::layout::{NO_MARK, POOR, TWIN};
use crate::look_alikes::Likeness;
use crate::repertoire::Repertoire;
use crate::source::{self, Result};

type Characters = BTreeSet<char>;

/// Modules with the constant `PART`: first that of `common`, then those of each part and of `all`.
pub(crate) fn modules(path: &str, all: &Repertoire) -> Result<(String, String)> {
    let known: Characters = all.glyphs.keys().chain(all.links.keys()).copied().collect();
    let mut parts = BTreeMap::<String, Characters>::new();
    for line in source::read(path)? {
        let part = parts.entry(line.words[0].clone()).or_default();
        for word in &line.words[1..] {
            let range = line.range(word)?;
            if range.is_empty() || known.range(range.clone()).next().is_none() {
                return Err(line.error(format!("`{word}` has no glyph and no look-alike")));
            }
            part.extend(known.range(range).flat_map(|&named| all.chain(named)));
        }
    }
    let has_part = |character: &char| parts.values().any(|part| part.contains(character));
    let strays: String = known.iter().filter(|&c| !has_part(c)).collect();
    if !strays.is_empty() {
        return Err(format!("{path}: no part has `{strays}`"));
    }
    parts.insert("all".into(), known);

    let common = parts.remove("common").unwrap_or_default();
    let others = (parts.iter()).map(|(name, part)| module(name, &(part - &common), all));
    Ok((module("common", &common, all), others.collect()))
}

fn module(name: &str, part: &Characters, all: &Repertoire) -> String {
    let mut glyphs: Glyphs = all.glyphs.clone();
    glyphs.retain(|character, _| part.contains(character));

    let mut links = BTreeMap::new();
    for (&character, &(plain, likeness)) in all.links.iter().filter(|(c, _)| part.contains(c)) {
        let flag = match likeness {
            Likeness::Twin => TWIN,
            Likeness::Near => 0,
            Likeness::Poor => POOR,
        };
        let [low, high] = (plain as u16 | flag).to_le_bytes();
        links.insert(character, [low, high, NO_MARK]);
    }
    let mut compositions = Vec::new();
    for &(base, mark, letter) in &all.compositions {
        match links.get_mut(&letter) {
            Some([.., link @ NO_MARK]) if all.links[&letter].0 == base => *link = mark,
            Some(_) => {
                let ([a, b], [c, d]) = ((base as u16).to_le_bytes(), (letter as u16).to_le_bytes());
                compositions.push([a, b, mark, c, d]);
            }
            None => {}
        }
    }

    let tables = art::tables(&glyphs, &[])
        + &source::table("LINKED", &art::spans(links.keys()))
        + &source::table("LINKS", &links.into_values().collect::<Vec<_>>())
        + &source::table("COMPOSITIONS", &compositions);
    format!(
        "mod {name} {{
            use crate::storage::table::table;
            {tables}
            pub(super) const PART: super::Part = super::Part {{
                drawn: SPANS,
                bitmaps: BITMAPS,
                linked: LINKED,
                links: LINKS,
                compositions: COMPOSITIONS,
            }};
        }}\n"
    )
}
