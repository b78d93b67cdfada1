//! Numbers that are two or four rows high.

use lcd_fonts::is_zero_width;

use crate::engine::{Surface, Video};
use crate::geometry::Region;
use crate::module::{Controller, Hd44780};
use crate::screen::Screen;
use crate::text_sink::text_sink;

// The seven segments.
const TOP: u8 = 0x01;
const UPPER_RIGHT: u8 = 0x02;
const LOWER_RIGHT: u8 = 0x04;
const BOTTOM: u8 = 0x08;
const LOWER_LEFT: u8 = 0x10;
const UPPER_LEFT: u8 = 0x20;
const MIDDLE: u8 = 0x40;
const DIGITS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];

const ALL: u8 = u8::MAX;
const DOT_COLUMNS: u8 = 0b01110;
const DOT_ROWS: u8 = 0b0001_1100;

/// A region to `write!` large numbers into: four rows high if the region has four, else two.
///
/// A digit, `-` or space is three cells wide, with one cell between two of them. `:` and `.` take
/// that cell. Any other character is written small in the top row, which suits a unit. In a region
/// of one row everything is small.
///
/// It takes up to five CGRAM slots, and one more if the ROM has no solid block.
#[derive(Debug)]
#[must_use = "write into the digits"]
pub struct BigDigits<'s, 'a, C: Controller = Hd44780> {
    screen: &'s mut Screen<'a, C>,
    region: Region,
    column: u8,
    after_digit: bool,
}

text_sink!(BigDigits<'_, '_>);

impl<'s, 'a, C: Controller> BigDigits<'s, 'a, C> {
    /// Blanks `region`, and starts at its left edge.
    pub fn new(screen: &'s mut Screen<'a, C>, region: Region) -> Self {
        let region = screen.grid.blank(region);
        Self {
            screen,
            region,
            column: 0,
            after_digit: false,
        }
    }

    /// Adds `text`.
    pub fn write_str(&mut self, text: &str) {
        for character in text.chars().filter(|&character| !is_zero_width(character)) {
            let half = if self.region.height() >= 4 { 2 } else { 1 };
            match (character, character.to_digit(10)) {
                _ if self.region.height() < 2 => self.small(character),
                (_, Some(digit)) => {
                    self.digit(DIGITS.get(digit as usize).copied().unwrap_or(0), half)
                }
                ('-', _) => self.digit(MIDDLE, half),
                (' ', _) => self.digit(0, half),
                (':', _) => {
                    self.pattern(half - 1, DOT_COLUMNS, DOT_ROWS);
                    self.pattern(half, DOT_COLUMNS, DOT_ROWS);
                    self.advance();
                }
                ('.', _) => {
                    self.pattern(2 * half - 1, DOT_COLUMNS, self.lowest(3));
                    self.advance();
                }
                _ => self.small(character),
            }
        }
    }

    /// Whether some of the number did not fit.
    #[must_use]
    pub fn is_cut(&self) -> bool {
        self.column > self.region.width()
    }

    fn advance(&mut self) {
        (self.column, self.after_digit) = (self.column.saturating_add(1), false);
    }

    /// The lowest `count` dot rows of a cell.
    fn lowest(&self, count: u8) -> u8 {
        ALL << (self.screen.glyph_height().dots() - count)
    }

    fn pattern(&mut self, row: u8, columns: u8, rows: u8) {
        if let Some(at) = self.region.locate(self.column, row) {
            self.screen.grid_for_glyphs().set_pattern(at, columns, rows);
        }
    }

    fn small(&mut self, character: char) {
        if let Some(at) = self.region.locate(self.column, 0) {
            self.screen.grid.put(at, character, Video::Normal);
        }
        self.advance();
    }

    /// Draws `segments`, each half of the digit `half` rows high.
    fn digit(&mut self, segments: u8, half: u8) {
        if self.after_digit {
            self.advance();
        }
        let stroke = 2 * half;
        let when = |segment: u8, rows: u8| if segments & segment == 0 { 0 } else { rows };
        for (upper, lower) in [(UPPER_LEFT, LOWER_LEFT), (0, 0), (UPPER_RIGHT, LOWER_RIGHT)] {
            for row in 0..2 * half {
                let mut rows = when(if row < half { upper } else { lower }, ALL);
                if row == 0 {
                    rows |= when(TOP, !(ALL << stroke));
                }
                if row == half - 1 {
                    rows |= when(MIDDLE, self.lowest(stroke));
                }
                if row == 2 * half - 1 {
                    rows |= when(BOTTOM, self.lowest(stroke));
                }
                self.pattern(row, ALL, rows);
            }
            self.advance();
        }
        self.after_digit = true;
    }
}
