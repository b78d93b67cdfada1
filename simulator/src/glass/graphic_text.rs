//! The text of a graphic module, read back from its dots.

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use lcd_fonts::{ALL, FULL};

use crate::chip::character::{UNKNOWN_GLYPH, without_twins};
use crate::chip::graphic::GraphicController;
use crate::dots::Dots;
use crate::model::{Edge, Lettering};

const CELL_WIDTH: usize = 6;
const CELL_HEIGHT: usize = 8;
const FULL_ROW: u8 = (1 << CELL_WIDTH) - 1;
pub(super) const SOLID: char = '█';
const BLOCKS: RangeInclusive<char> = '▀'..='▟';
const LINES_AND_BLOCKS: RangeInclusive<char> = '─'..='▟';

/// A byte a row, bit 5 leftmost.
type Cell = [u8; CELL_HEIGHT];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Reading {
    Plain(char),
    Inverse(char),
    Unknown,
}

/// The glass as cells, held one way up.
pub(super) struct Page {
    rows: Vec<Vec<Reading>>,
    /// The dots that no character accounts for, in unknown cells and beyond the last cells.
    stray_dots: usize,
}

impl Page {
    pub(super) fn lines(&self) -> Vec<String> {
        self.rows.iter().map(|row| spell(row)).collect()
    }

    pub(super) fn is_solid(&self, column: usize, row: usize) -> bool {
        self.rows[row][column] == Reading::Plain(SOLID)
    }

    /// Text that accounts for every dot is best, and then the most letters. Blocks and lines count
    /// for nothing, since a drawing has those any way up.
    fn legibility(&self) -> usize {
        let characters = self.rows.iter().flatten().filter_map(|cell| match *cell {
            Reading::Plain(character) | Reading::Inverse(character) => Some(character),
            Reading::Unknown => None,
        });
        let is_text = |character| character != ' ' && !LINES_AND_BLOCKS.contains(&character);
        if self.stray_dots == 0 && characters.clone().any(is_text) {
            return usize::MAX;
        }
        characters
            .filter(|character| character.is_alphanumeric())
            .count()
    }
}

/// The likeliest way up, and the others that the dots allow: those that account for all of them, or
/// for more than the likeliest does.
pub(super) fn pages(controller: &GraphicController, lettering: &Lettering) -> (Page, Vec<Page>) {
    let (spec, dots) = (&controller.spec, controller.dots());
    let own: Vec<_> = (lettering.own())
        .map(|(character, _)| (lettering.font.cell_rows(character), character))
        .collect();
    let top = usize::from(spec.icon_row == Some(Edge::Top));
    let height = dots.height() - usize::from(spec.icon_row.is_some());
    let upright = dots.crop(0, top, dots.width(), height);
    let ways = std::iter::successors(Some(upright), |dots| Some(turned(dots))).take(4);
    let mut pages: Vec<_> = ways.map(|dots| read(&dots, &own)).collect();
    // The sort is stable, so upright wins a tie.
    pages.sort_by_cached_key(|page| std::cmp::Reverse(page.legibility()));
    let likeliest = pages.remove(0);
    pages.retain(|page| page.stray_dots == 0 || page.stray_dots < likeliest.stray_dots);
    (likeliest, pages)
}

fn turned(dots: &Dots) -> Dots {
    let last = dots.height() - 1;
    Dots::from_fn(dots.height(), dots.width(), |x, y| dots.get(y, last - x))
}

fn read(dots: &Dots, own: &[(Cell, char)]) -> Page {
    let cell = |column: usize, row: usize| -> Cell {
        std::array::from_fn(|y| {
            let lit = |x| dots.get(column * CELL_WIDTH + x, row * CELL_HEIGHT + y);
            (0..CELL_WIDTH).fold(0, |bits, x| bits << 1 | u8::from(lit(x)))
        })
    };
    let row = |row| {
        (0..dots.width() / CELL_WIDTH)
            .map(|column| recognise(cell(column, row), own))
            .collect()
    };
    let rows: Vec<Vec<_>> = (0..dots.height() / CELL_HEIGHT).map(row).collect();
    let stray_dots = count_stray_dots(dots, &rows);
    Page { rows, stray_dots }
}

fn count_stray_dots(dots: &Dots, rows: &[Vec<Reading>]) -> usize {
    let (mut lit, mut unlit) = (0, 0);
    for y in 0..dots.height() {
        let row = rows.get(y / CELL_HEIGHT).map_or(&[][..], Vec::as_slice);
        for x in 0..dots.width() {
            match row.get(x / CELL_WIDTH) {
                Some(Reading::Plain(_) | Reading::Inverse(_)) => {}
                _ if dots.get(x, y) => lit += 1,
                _ => unlit += 1,
            }
        }
    }
    // On an inverted glass it is the unlit dots that draw.
    lit.min(unlit)
}

fn recognise(cell: Cell, own: &[(Cell, char)]) -> Reading {
    static CHARACTERS: LazyLock<HashMap<Cell, char>> = LazyLock::new(|| {
        let mut characters = HashMap::new();
        for character in FULL.chars().chain(without_twins()) {
            characters
                .entry(ALL.cell_rows(character))
                .or_insert(character);
        }
        characters
    });
    let mut without_cursor = cell;
    without_cursor[CELL_HEIGHT - 1] ^= FULL_ROW;
    let find_own = |cell| Some(own.iter().find(|(dots, _)| *dots == cell)?.1);
    let find = |cell: Cell| CHARACTERS.get(&cell).copied().or_else(|| find_own(cell));
    let plain = |cell| find(cell).map(Reading::Plain);
    // The inverse of a block is another block, and no text.
    let inverse = |cell: Cell| {
        let character = find(cell.map(|row| row ^ FULL_ROW))?;
        (!BLOCKS.contains(&character)).then_some(Reading::Inverse(character))
    };
    let cells = [cell, without_cursor];
    let reading = cells.into_iter().find_map(plain);
    (reading.or_else(|| cells.into_iter().find_map(inverse))).unwrap_or(Reading::Unknown)
}

/// A solid cell is a block, unless it continues inverse text: then it is a space.
fn spell(row: &[Reading]) -> String {
    let is_dark =
        |reading: &Reading| matches!(reading, Reading::Inverse(_) | Reading::Plain(SOLID));
    let spell_run = |run: &[Reading]| -> String {
        let is_inverse = run.iter().any(|cell| matches!(cell, Reading::Inverse(_)));
        let character = |reading: &Reading| match *reading {
            Reading::Plain(SOLID) if is_inverse => ' ',
            Reading::Plain(character) | Reading::Inverse(character) => character,
            Reading::Unknown => UNKNOWN_GLYPH,
        };
        run.iter().map(character).collect()
    };
    row.chunk_by(|left, right| is_dark(left) && is_dark(right))
        .map(spell_run)
        .collect()
}
