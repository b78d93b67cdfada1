//! The picture that a failed assertion prints.

use unicode_width::UnicodeWidthChar;

/// Wider pictures are stacked, so that a terminal does not wrap them.
const WIDEST_SIDE_BY_SIDE: usize = 40;

/// Both pictures, with `^` wherever they differ.
pub(crate) fn of_rows(expected: &[String], shown: &[String]) -> String {
    let height = expected.len().max(shown.len());
    let lengths = expected.iter().chain(shown).map(|row| row.chars().count());
    let length = lengths.max().unwrap_or(0);
    let marks: Vec<_> = (0..height)
        .map(|y| mark(expected.get(y), shown.get(y), length))
        .collect();
    let widths = cell_widths(expected.iter().chain(shown), length);
    let width: usize = widths.iter().sum();
    let blocks = [
        ("expected", expected),
        ("shown", shown),
        ("differences", &marks[..]),
    ]
    .map(|(title, rows)| {
        let framed =
            (0..height).map(|y| rows.get(y).map_or(String::new(), |row| frame(row, &widths)));
        std::iter::once(title.to_owned())
            .chain(framed)
            .collect::<Vec<_>>()
    });
    if width > WIDEST_SIDE_BY_SIDE {
        return blocks.concat().join("\n");
    }
    let [left, middle, right] = &blocks;
    let column = (width + 2).max(left[0].len()) + 2;
    let rows = (0..=height).map(|y| pad(&left[y], column) + &pad(&middle[y], column) + &right[y]);
    rows.collect::<Vec<_>>().join("\n")
}

fn mark(expected: Option<&String>, shown: Option<&String>, length: usize) -> String {
    let at = |row: Option<&String>, x| row.and_then(|row| row.chars().nth(x));
    (0..length)
        .map(|x| {
            if at(expected, x) == at(shown, x) {
                ' '
            } else {
                '^'
            }
        })
        .collect()
}

/// The terminal's columns for each place in a row: two wherever any row has an emoji or the like.
fn cell_widths<'a>(rows: impl Iterator<Item = &'a String>, length: usize) -> Vec<usize> {
    let mut widths = vec![1; length];
    for row in rows {
        for (widest, cell) in widths.iter_mut().zip(row.chars()) {
            *widest = cell.width().unwrap_or(1).max(*widest);
        }
    }
    widths
}

fn frame(row: &str, widths: &[usize]) -> String {
    let cells = row.chars().zip(widths);
    let cells: String = cells
        .map(|(cell, &width)| pad(&cell.to_string(), width))
        .collect();
    format!("|{cells}|")
}

fn pad(text: &str, width: usize) -> String {
    let used = text.chars().map(|cell| cell.width().unwrap_or(1)).sum();
    text.to_owned() + &" ".repeat(width.saturating_sub(used))
}
