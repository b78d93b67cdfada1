//! The characters of a text that the module could not show exactly.

use std::collections::{HashMap, HashSet};
use std::fmt::{self, Write};

use charlcd_terminal::UserGlyph;
use lcd_fonts::{ALL, Fidelity, Glyph, Rom, is_zero_width};
use lcd_panel_sim::Panel;

/// A file that is not text would otherwise fill the terminal.
const MOST_NAMED: usize = 200;
/// Accents beyond this many bytes are a flood, and no letter.
const LONGEST_LETTER: usize = 32;
/// No module has more cells.
const MOST_CELLS: usize = 160;
/// A text has few different letters, and looking one up in the font is slow.
const MOST_REMEMBERED: usize = 4096;

#[derive(Clone, Copy)]
enum Loss {
    Font(Fidelity),
    NoSlot,
    NoDotRow,
}

pub(super) struct Inexact {
    rom: Option<&'static Rom>,
    dot_rows: usize,
    /// The last character and its accents, of which more may come.
    letter: String,
    /// The letters since the last flush that need a CGRAM slot.
    drawn: Vec<char>,
    /// The letters that have been looked up, each with its cells that need a slot.
    known: HashMap<String, Vec<char>>,
    line: u64,
    named: HashSet<String>,
    report: String,
}

impl Inexact {
    pub(super) fn new(rom: Option<&'static Rom>, dot_rows: usize) -> Self {
        Self {
            rom,
            dot_rows,
            letter: String::new(),
            drawn: Vec::new(),
            known: HashMap::new(),
            line: 1,
            named: HashSet::new(),
            report: String::new(),
        }
    }

    /// Takes a character that was printed.
    pub(super) fn add(&mut self, character: char) {
        if character.is_ascii() || !is_zero_width(character) {
            self.end_letter();
        }
        if self.letter.len() < LONGEST_LETTER {
            self.letter.push(character);
        }
    }

    fn end_letter(&mut self) {
        let is_plain = matches!(self.letter.as_bytes(), [] | [b' '..=b'Z' | b'a'..=b'z']);
        if !is_plain && self.named.len() <= MOST_NAMED {
            match self.known.get(&self.letter) {
                Some(cells) => self.drawn.extend(cells),
                None => self.look_up(self.letter.clone()),
            }
            self.drawn
                .drain(..self.drawn.len().saturating_sub(MOST_CELLS));
        }
        self.letter.clear();
    }

    fn look_up(&mut self, letter: String) {
        let mut cells = Vec::new();
        if let Some((piece, fidelity)) = ALL.inexact(&letter, self.rom).next() {
            self.name(piece, Loss::Font(fidelity));
        } else if letter.chars().any(|cell| self.lies_below_the_cell(cell)) {
            self.name(&letter, Loss::NoDotRow);
        } else if let Some(rom) = self.rom {
            let needs_slot = |&cell: &char| {
                rom.code(ALL.twin(cell).unwrap_or(cell))
                    .or(rom.code(cell))
                    .is_none()
            };
            cells.extend(ALL.cells(&letter).filter(needs_slot));
        }
        self.drawn.extend(&cells);
        if self.known.len() < MOST_REMEMBERED {
            self.known.insert(letter, cells);
        }
    }

    fn lies_below_the_cell(&self, character: char) -> bool {
        let first_lit = |glyph: Glyph| glyph.rows().iter().position(|&dots| dots != 0);
        (ALL.glyph(character).and_then(first_lit)).is_some_and(|row| row >= self.dot_rows)
    }

    pub(super) fn may_need_slots(&mut self) -> bool {
        self.end_letter();
        !self.drawn.is_empty()
    }

    /// Ends a line. `crowded` is the panel, if it has just had too few slots for its glyphs.
    pub(super) fn end_line(&mut self, crowded: Option<&Panel>) {
        self.end_letter();
        let mut drawn = std::mem::take(&mut self.drawn);
        drawn.retain(|letter| crowded.is_some() && !self.named.contains(&letter.to_string()));
        if let Some(panel) = crowded.filter(|_| !drawn.is_empty()) {
            // Seven rows, since some glass has no more.
            let dots = |letter| ALL.glyph(letter).map(|glyph| glyph.rows()[..7].to_vec());
            let shown: HashSet<_> = panel.lines().concat().chars().map(dots).collect();
            for letter in drawn
                .into_iter()
                .filter(|&letter| !shown.contains(&dots(letter)))
            {
                self.name(&letter.to_string(), Loss::NoSlot);
            }
        }
        self.line += 1;
    }

    fn name(&mut self, piece: &str, loss: Loss) {
        // The decoder has told of bad bytes, and a user glyph is as the stream has defined it.
        let is_excused = |character| {
            character == char::REPLACEMENT_CHARACTER
                || UserGlyph::ALL
                    .iter()
                    .any(|glyph| glyph.to_char() == character)
        };
        if piece.starts_with(is_excused) || !self.named.insert(piece.to_owned()) {
            return;
        }
        let codes = piece
            .chars()
            .map(|part| format!("U+{:04X}", u32::from(part)));
        let (line, codes) = (self.line, codes.collect::<Vec<_>>().join(" "));
        let _ = match self.named.len() {
            ..=MOST_NAMED => write!(self.report, "\n  line {line}: {piece} ({codes}) {loss}"),
            count if count == MOST_NAMED + 1 => write!(self.report, "\n  and more"),
            _ => Ok(()),
        };
    }

    /// A line for each character, each after a newline; or `None` if all were exact.
    pub(super) fn report(&self) -> Option<&str> {
        Some(self.report.as_str()).filter(|report| !report.is_empty())
    }
}

impl fmt::Display for Loss {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Font(Fidelity::LookAlike(plain)) => write!(f, "shows as {plain}"),
            Self::Font(_) => f.write_str("is not in the font"),
            Self::NoDotRow => f.write_str("needs an eighth row of dots"),
            Self::NoSlot => f.write_str("found no free CGRAM slot, of the eight for a screen"),
        }
    }
}
