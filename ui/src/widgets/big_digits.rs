//! Numbers that are two or four rows high.

use core::iter::repeat;
use core::ops::Range;

use crate::grid::{Region, Surface, Video, blank, put_rows};
use crate::layout::{Cut, MARK, cells};
use crate::screen::{TextScreen, text_sink};

// The seven segments.
const TOP: u8 = 0x01;
const UPPER_RIGHT: u8 = 0x02;
const LOWER_RIGHT: u8 = 0x04;
const BOTTOM: u8 = 0x08;
const LOWER_LEFT: u8 = 0x10;
const UPPER_LEFT: u8 = 0x20;
const MIDDLE: u8 = 0x40;
const DIGIT_WIDTH: u8 = 3;
const DIGITS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];

/// A region to `write!` large numbers into: four rows high if the region has four, else two.
///
/// A digit, `-` or space is three cells wide, with one cell between two of them. `:` and `.` take
/// that cell, as does a comma. Any other character is written small in the top row, which suits a
/// unit. In a region of one row everything is small.
///
/// A digit is whole or not there. If a number would lose more than decimals, the region shows `###`.
///
/// On a character module it takes up to five CGRAM slots, and one more if the ROM has no solid block.
///
/// ```
/// use lcd_ui::{BigDigits, Region};
/// # let screen = &mut lcd_ui::MemoryScreen::<16, 2>::new();
///
/// let mut digits = BigDigits::new(screen, Region::of(..13, ..2));
/// write!(digits, "{}°C", 215);
/// assert!(!digits.is_cut());
/// ```
#[derive(Debug)]
#[must_use = "write into the digits"]
pub struct BigDigits<'s, S> {
    screen: &'s mut S,
    region: Region,
    /// Where the next character goes. It is past the region once one has not fitted.
    column: u8,
    after_digit: bool,
    /// The column after the last digit.
    digits_end: u8,
    cut: Cut,
}

text_sink!([S: TextScreen] BigDigits<'_, S>);

impl<'s, S: TextScreen> BigDigits<'s, S> {
    /// Blanks `region`, and starts at its left edge.
    pub fn new(screen: &'s mut S, region: Region) -> Self {
        let region = blank(screen.parts_mut().1, region);
        Self {
            screen,
            region,
            column: 0,
            after_digit: false,
            digits_end: 0,
            cut: Cut::new(),
        }
    }

    /// Adds `text`.
    pub fn write_str(&mut self, text: &str) {
        let cell = self.screen.cell_dots();
        let (width, height) = (u16::from(cell.columns), u16::from(cell.rows));
        // A quarter of a cell's height: the stroke of a digit of two rows.
        let unit = (height + 1) / 4;
        let half = height * u16::from(self.rows() / 2);
        let dot = |top: u16| top + unit..top + 2 * unit + 1;
        let narrow = width / 5..width - width / 5;
        let stroke = unit * u16::from(self.rows() / 2);
        let is_small = self.region.height() < 2 || unit == 0;
        for character in cells(text.chars(), self.screen.parts().1.font()) {
            let digit = character
                .to_digit(10)
                .and_then(|digit| DIGITS.get(digit as usize));
            let needed = match digit {
                Some(_) if !is_small => DIGIT_WIDTH + u8::from(self.after_digit),
                _ => 1,
            };
            if needed > self.region.width().saturating_sub(self.column) {
                self.hide(character);
                continue;
            }
            self.cut.show(character);
            if digit.is_some() {
                self.digits_end = self.column + needed;
            }
            match (character, digit) {
                _ if is_small => self.small(character, 0),
                (_, Some(&segments)) => self.digit(segments, half, stroke),
                ('-', _) => self.digit(MIDDLE, half, stroke),
                (' ', _) => self.digit(0, half, stroke),
                (':', _) => self.stripes(narrow.clone(), &[dot(half - height), dot(half)]),
                ('.', _) => self.stripes(narrow.clone(), &[2 * half - unit - 1..2 * half, 0..0]),
                (',' | '_', _) => self.small(character, self.rows() - 1),
                _ => self.small(character, 0),
            }
        }
    }

    /// Whether some of the number did not fit.
    #[must_use]
    pub fn is_cut(&self) -> bool {
        self.column > self.region.width()
    }

    fn rows(&self) -> u8 {
        if self.region.height() >= 4 { 4 } else { 2 }
    }

    fn advance(&mut self) {
        (self.column, self.after_digit) = (self.column.saturating_add(1), false);
    }

    /// Leaves out `character` and all that follows, and marks the cut if it hides a value.
    fn hide(&mut self, character: char) {
        let mut region = self.region;
        if !self.is_cut() && self.cut.leaves_bare_point(character) {
            let point = region.left + self.column - 1;
            self.screen.erase(region.with_columns(point..point + 1));
        }
        self.column = u8::MAX;
        if self.cut.hide(character) > 0 {
            // If only a unit is cut, the digits stay where they leave room for the mark.
            if !character.is_ascii_digit()
                && self.digits_end < region.width()
                && region.height() > 0
            {
                region = Region::cell(region.right - 1, region.top);
            }
            put_rows(self.screen.parts_mut().1, region, Video::Normal, |_| {
                repeat(MARK)
            });
        }
    }

    /// Fills one column of cells.
    fn stripes(&mut self, xs: Range<u16>, ys: &[Range<u16>]) {
        if let Some(at) = self.region.locate(self.column, 0) {
            let cells = Region::new(at.column..at.column + 1, at.row..at.row + self.rows());
            self.screen.parts_mut().1.put_stripes(cells, xs, ys);
        }
        self.advance();
    }

    fn small(&mut self, character: char, row: u8) {
        if let Some(at) = self.region.locate(self.column, row) {
            self.screen.put(at, character, Video::Normal);
        }
        self.advance();
    }

    /// Draws `segments`, each half of the digit `half` dots high.
    fn digit(&mut self, segments: u8, half: u16, stroke: u16) {
        if self.after_digit {
            self.advance();
        }
        let when = |segment: u8, ys: Range<u16>| if segments & segment == 0 { 0..0 } else { ys };
        for (upper, lower) in [(UPPER_LEFT, LOWER_LEFT), (0, 0), (UPPER_RIGHT, LOWER_RIGHT)] {
            let ys = [
                when(upper, 0..half),
                when(lower, half..2 * half),
                when(TOP, 0..stroke),
                when(MIDDLE, half - stroke..half),
                when(BOTTOM, 2 * half - stroke..2 * half),
            ];
            self.stripes(0..self.screen.cell_dots().columns.into(), &ys);
        }
        self.after_digit = true;
    }
}
