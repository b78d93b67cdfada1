//! What the data files share: comments, the spelling of characters, and errors that name the line.

use std::fmt::Display;
use std::fs;
use std::ops::RangeInclusive;
use std::path::Path;

/// An error is a message for whoever edited the data.
pub(crate) type Result<T> = std::result::Result<T, String>;

/// A line that is neither blank nor a `//` comment.
pub(crate) struct Line {
    place: String,
    pub(crate) words: Vec<String>,
}

impl Line {
    pub(crate) fn error(&self, message: impl Display) -> String {
        format!("{}: {message}", self.place)
    }

    /// Reads a character, written as itself or as `U+20AC`.
    pub(crate) fn character(&self, word: &str) -> Result<char> {
        let parsed = match word.strip_prefix("U+") {
            Some(hex) => u32::from_str_radix(hex, 16).ok().and_then(char::from_u32),
            None => word.parse().ok(),
        };
        parsed.ok_or_else(|| self.error(format!("`{word}` is neither one character nor U+XXXX")))
    }

    /// Reads one character, or `A..Z` for those from the first to the last.
    pub(crate) fn range(&self, word: &str) -> Result<RangeInclusive<char>> {
        let (first, last) = word.split_once("..").unwrap_or((word, word));
        Ok(self.character(first)?..=self.character(last)?)
    }
}

pub(crate) fn read(path: impl AsRef<Path>) -> Result<Vec<Line>> {
    let name = path.as_ref().display();
    let text = fs::read_to_string(&path).map_err(|error| format!("{name}: {error}"))?;
    let lines = (1..).zip(text.trim_start_matches('\u{FEFF}').lines());
    Ok(lines
        .filter(|(_, line)| !line.trim().is_empty() && !line.starts_with("//"))
        .map(|(number, line)| Line {
            place: format!("{name}:{number}"),
            words: line.split_whitespace().map(String::from).collect(),
        })
        .collect())
}

/// The source of a constant `Table`.
pub(crate) fn table<const WIDTH: usize>(name: &str, records: &[[u8; WIDTH]]) -> String {
    let len = records.len();
    format!("table!({name}: [[u8; {WIDTH}]; {len}] = {records:?});\n")
}

/// The source of a constant `Table` of single bytes.
pub(crate) fn byte_table(name: &str, bytes: &[u8]) -> String {
    table(name, &bytes.iter().map(|&byte| [byte]).collect::<Vec<_>>())
}
