//! A glass as rows of terminal characters.

use unicode_width::UnicodeWidthChar;

use crate::chip::character::{CELL_WIDTH, UNKNOWN_GLYPH};
use crate::dots::Dots;
use crate::panel::Panel;

/// A block element stands for a cell if it is wrong in no more dots than this.
const TOLERANCE: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Medium {
    /// Two dots a character.
    HalfBlocks,
    /// Eight dots a character.
    Braille,
    /// A cell a character. A graphic module has no cells, and is drawn in Braille.
    Text,
}

pub(super) fn draw(panel: &Panel, medium: Medium) -> Vec<Vec<char>> {
    let (glass, cells) = (panel.glass(), panel.model().cells());
    let dots = glass.instant_dots();
    match (medium, cells) {
        (Medium::Text, Some((_, rows))) => {
            let height = dots.height() / rows;
            let character = |known: char, column: usize, row: usize| {
                if known != UNKNOWN_GLYPH && known.width() == Some(1) {
                    return known;
                }
                likeness(&dots.crop(column * CELL_WIDTH, row * height, CELL_WIDTH, height))
            };
            let line = |(line, row): (&String, usize)| {
                line.chars()
                    .zip(0..)
                    .map(|(known, column)| character(known, column, row))
                    .collect()
            };
            glass.lines().iter().zip(0..).map(line).collect()
        }
        (Medium::HalfBlocks, _) => tile(&with_gaps(dots, cells), 1, 2, |lit| {
            [[' ', '▄'], ['▀', '█']][usize::from(lit(0, 0))][usize::from(lit(0, 1))]
        }),
        _ => tile(&with_gaps(dots, cells), 2, 4, braille),
    }
}

type Lit<'a> = &'a dyn Fn(usize, usize) -> bool;

/// One character for each patch of `across` by `down` dots.
fn tile(dots: &Dots, across: usize, down: usize, character: fn(Lit<'_>) -> char) -> Vec<Vec<char>> {
    let lit = |x, y| x < dots.width() && y < dots.height() && dots.get(x, y);
    let row = |top: usize| {
        let lefts = (0..dots.width()).step_by(across);
        lefts
            .map(|left| character(&|x, y| lit(left + x, top + y)))
            .collect()
    };
    (0..dots.height()).step_by(down).map(row).collect()
}

fn braille(lit: Lit<'_>) -> char {
    const DOT_OF_BIT: [(usize, usize); 8] = [
        (0, 0),
        (0, 1),
        (0, 2),
        (1, 0),
        (1, 1),
        (1, 2),
        (0, 3),
        (1, 3),
    ];
    let bits = DOT_OF_BIT
        .iter()
        .rev()
        .fold(0, |bits, &(x, y)| bits << 1 | u32::from(lit(x, y)));
    // Some fonts draw rings in the empty pattern.
    char::from_u32(0x2800 + bits)
        .filter(|_| bits != 0)
        .unwrap_or(' ')
}

/// Puts a blank dot between cells, as on the glass.
fn with_gaps(dots: Dots, cells: Option<(usize, usize)>) -> Dots {
    let Some((columns, rows)) = cells else {
        return dots;
    };
    let (across, down) = (CELL_WIDTH + 1, dots.height() / rows + 1);
    Dots::from_fn(columns * across - 1, rows * down - 1, |x, y| {
        let is_gap = (x + 1) % across == 0 || (y + 1) % down == 0;
        !is_gap && dots.get(x - x / across, y - y / down)
    })
}

/// The character that is most like a cell of a widget: a block element, or else coarse Braille.
fn likeness(cell: &Dots) -> char {
    let (width, height) = (cell.width(), cell.height());
    // Each with the columns and rows that it fills, in eighths of a cell.
    let from_left = "▏▎▍▌▋▊▉█"
        .chars()
        .zip(1..)
        .map(|(block, n)| (block, 0..n, 0..8));
    let from_below = "▁▂▃▄▅▆▇"
        .chars()
        .zip(1..)
        .map(|(block, n)| (block, 0..8, 8 - n..8));
    let others = [
        ('▀', 0..8, 0..4),
        ('▀', 0..8, 0..2),
        ('▐', 4..8, 0..8),
        ('▕', 6..8, 0..8),
        ('•', 2..6, 2..6),
        ('▗', 2..6, 5..8),
    ];
    let places = || (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
    let scored = from_left
        .chain(from_below)
        .chain(others)
        .map(|(block, columns, rows)| {
            let fills = |x, y| {
                columns.contains(&((8 * x + 4) / width)) && rows.contains(&((8 * y + 4) / height))
            };
            (
                places()
                    .filter(|&(x, y)| fills(x, y) != cell.get(x, y))
                    .count(),
                block,
            )
        });
    match scored.min() {
        Some((wrong, block)) if wrong <= TOLERANCE.min(cell.count_lit() / 2) => block,
        _ => braille(&|across, down| {
            places()
                .any(|(x, y)| (2 * x / width, 4 * y / height) == (across, down) && cell.get(x, y))
        }),
    }
}
