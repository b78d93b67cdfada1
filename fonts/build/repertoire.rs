//! All that the parts are cut from: what `FULL` has, and the files in `data/extra/`.

use std::collections::{BTreeMap, BTreeSet};
use std::iter::successors;

use crate::art::{self, Glyphs};
use crate::compositions::{self, Composition};
use crate::layout::END_OF_LOW;
use crate::look_alikes::{self, Likeness, LookAlikes};
use crate::source::{self, Result};

/// A longer chain of look-alikes is taken for a loop.
const LONGEST_CHAIN: usize = 8;

pub(crate) struct Repertoire {
    /// Without the twins.
    pub(crate) glyphs: Glyphs,
    pub(crate) links: BTreeMap<char, (char, Likeness)>,
    pub(crate) compositions: Vec<Composition>,
}

impl Repertoire {
    pub(crate) fn read(full: &Glyphs, look_alikes: &LookAlikes) -> Result<Self> {
        let likeness = |character| match character {
            _ if look_alikes.twins.contains(character) => Likeness::Twin,
            _ if look_alikes.poor.contains(character) => Likeness::Poor,
            _ => Likeness::Near,
        };
        // The few that lead to katakana are narrowed before a look-alike is asked for.
        let links = look_alikes.of.iter().filter(|(_, plain)| is_low(**plain));
        let mut all = Self {
            glyphs: full.clone(),
            links: links
                .map(|(c, &plain)| (*c, (plain, likeness(c))))
                .collect(),
            compositions: Vec::new(),
        };
        all.glyphs.retain(|c, _| !look_alikes.twins.contains(c));

        for (character, rows) in art::read_folder("data/extra/glyphs")? {
            if full.contains_key(&character) || !is_low(character) {
                return Err(format!(
                    "data/extra/glyphs: `{character}` must be new, and below U+4000; a twin may lie higher"
                ));
            }
            all.glyphs.insert(character, rows);
        }
        all.read_look_alikes("data/extra/look-alikes.txt")?;
        for path in ["data/full/compositions.txt", "data/extra/compositions.txt"] {
            for line in source::read(path)? {
                all.compositions.extend(compositions::read_line(&line)?);
            }
        }
        for &(base, _, letter) in &all.compositions {
            all.links.entry(letter).or_insert((base, Likeness::Near));
        }
        all.check_chains()?;
        Ok(all)
    }

    /// These lines overrule those of `FULL`.
    fn read_look_alikes(&mut self, path: &str) -> Result<()> {
        let mut named = BTreeSet::new();
        for line in source::read(path)? {
            let (plain, likeness, others) = look_alikes::read_line(&line)?;
            let is_twin = likeness == Likeness::Twin;
            if !is_low(plain) || (is_twin && !self.glyphs.contains_key(&plain)) {
                return Err(line.error(format!("`{plain}` must be drawn, and below U+4000")));
            }
            for word in others {
                for character in line.range(word)? {
                    if is_twin && self.glyphs.contains_key(&character) {
                        return Err(line.error(format!("`{character}` is a twin, but is drawn")));
                    }
                    if !named.insert(character) {
                        return Err(line.error(format!("`{character}` already has a look-alike")));
                    }
                    self.links.insert(character, (plain, likeness));
                }
            }
        }
        Ok(())
    }

    /// `character`, its look-alike, that one's look-alike, and so on.
    pub(crate) fn chain(&self, character: char) -> impl Iterator<Item = char> {
        successors(Some(character), |c| Some(self.links.get(c)?.0))
    }

    fn check_chains(&self) -> Result<()> {
        for &character in self.links.keys() {
            let chain: Vec<_> = self.chain(character).take(LONGEST_CHAIN + 1).collect();
            let is_drawn = chain
                .last()
                .is_some_and(|end| self.glyphs.contains_key(end));
            if chain.len() > LONGEST_CHAIN || !is_drawn {
                return Err(format!("the look-alikes {chain:?} must end at a glyph"));
            }
        }
        Ok(())
    }
}

fn is_low(character: char) -> bool {
    u32::from(character) < END_OF_LOW.into()
}
