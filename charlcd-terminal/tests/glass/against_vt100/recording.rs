//! Reads the recordings that `record.py` makes. The graphic terminal's tests use this file too.
//!
//! A recording is a list of steps, with a blank line between them. A step is:
//!
//! - `>` and the bytes that the program sent, some of them as `\xNN`;
//! - each row that tmux then showed, between bars, and a `#` for each cell in reverse video;
//! - `cursor` and its column and row, or `hidden`.

use std::fs;

pub(crate) const COLUMNS: usize = 40;

pub(crate) struct Step {
    pub(crate) sent: Vec<u8>,
    /// Each cell's character, and whether it is in reverse video.
    pub(crate) rows: Vec<Vec<(char, bool)>>,
    pub(crate) cursor: Option<(usize, usize)>,
}

/// Every recording, with its file's name.
pub(crate) fn all() -> Vec<(String, Vec<Step>)> {
    let folder = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../charlcd-terminal/tests/glass/against_vt100/recordings"
    );
    let files = fs::read_dir(folder).unwrap().map(Result::unwrap);
    let recordings: Vec<_> = files
        .map(|file| {
            // A checkout may have changed the line endings.
            let text = fs::read_to_string(file.path()).unwrap().replace('\r', "");
            let name = file.file_name().into_string().unwrap();
            (name, text.split("\n\n").map(step).collect())
        })
        .collect();
    assert_eq!(recordings.len(), 30, "ten programs under three TERMs");
    recordings
}

fn step(text: &str) -> Step {
    let lines: Vec<_> = text.lines().collect();
    let [sent, rows @ .., cursor] = &lines[..] else {
        panic!("no step in {text:?}");
    };
    let place = cursor.strip_prefix("cursor ").unwrap().split_once(' ');
    Step {
        sent: unescape(&sent[1..]),
        rows: rows.iter().map(|line| row(line)).collect(),
        // tmux counts the cursor of a full row as past its end.
        cursor: place.map(|(x, y)| {
            let column: usize = x.parse().unwrap();
            (column.min(COLUMNS - 1), y.parse().unwrap())
        }),
    }
}

fn unescape(text: &str) -> Vec<u8> {
    let mut pieces = text.split("\\x");
    let mut bytes = Vec::from(pieces.next().unwrap());
    for (hex, rest) in pieces.map(|piece| piece.split_at(2)) {
        bytes.push(u8::from_str_radix(hex, 16).unwrap());
        bytes.extend(rest.bytes());
    }
    bytes
}

fn row(line: &str) -> Vec<(char, bool)> {
    let (text, marks) = line[1..].rsplit_once('|').unwrap();
    let marks = marks.chars().map(|mark| mark == '#');
    text.chars().zip(marks.chain([false; COLUMNS])).collect()
}
