//! Text in a region.

use crate::content::cell::Cell;
use crate::engine::shaper::{Shaped, shape};
use crate::engine::{Surface, Video};
use crate::geometry::Region;
use crate::module::{Controller, Hd44780};
use crate::screen::Screen;
use crate::text_sink::text_sink;

/// Where a [`Field`] puts a line that is shorter than its region.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// At the left edge.
    #[default]
    Left,
    /// In the middle; an odd cell to spare goes on the right.
    Centre,
    /// At the right edge.
    Right,
}

/// A region to `write!` into. Text wraps at its right edge and is cut at its end.
///
/// `\n` starts a new row and `\r` is ignored. No other control acts, so untrusted text stays
/// inside.
#[derive(Debug)]
#[must_use = "write into the field"]
pub struct Field<'s, 'a, C: Controller = Hd44780> {
    screen: &'s mut Screen<'a, C>,
    region: Region,
    align: Align,
    row: u8,
    /// The cells written in this row, and the blanks before them.
    len: u8,
    indent: u8,
    previous: Option<char>,
    is_cut: bool,
}

text_sink!(Field<'_, '_>);

impl<'s, 'a, C: Controller> Field<'s, 'a, C> {
    /// Blanks `region`, and starts at its top.
    pub fn new(screen: &'s mut Screen<'a, C>, region: Region, align: Align) -> Self {
        let region = screen.grid.blank(region);
        Self {
            screen,
            region,
            align,
            row: 0,
            len: 0,
            indent: 0,
            previous: None,
            is_cut: false,
        }
    }

    /// Adds `text`.
    pub fn write_str(&mut self, text: &str) {
        for character in text.chars().filter(|&character| character != '\r') {
            if character == '\n' {
                self.new_row();
                continue;
            }
            match shape(self.screen.grid.font(), self.previous, character) {
                Shaped::Nothing => {}
                Shaped::Accented(letter) => self.replace_last(letter),
                Shaped::Cells(first, second) => {
                    [Some(first), second]
                        .into_iter()
                        .flatten()
                        .for_each(|cell| self.push(cell));
                }
            }
        }
    }

    /// Whether some text did not fit.
    #[must_use]
    pub fn is_cut(&self) -> bool {
        self.is_cut
    }

    fn new_row(&mut self) {
        (self.row, self.len, self.previous) = (self.row.saturating_add(1), 0, None);
    }

    fn push(&mut self, character: char) {
        if self.len == self.region.width() {
            self.new_row();
        }
        if self.region.locate(0, self.row).is_none() {
            self.is_cut = true;
            return;
        }
        self.len += 1;
        let spare = self.region.width() - self.len;
        let indent = match self.align {
            Align::Left => 0,
            Align::Centre => spare / 2,
            Align::Right => spare,
        };
        if self.len > 1 && indent < self.indent {
            let mut right = Cell::BLANK;
            for at in (0..self.region.width())
                .rev()
                .filter_map(|column| self.region.locate(column, self.row))
            {
                let moved = self.screen.grid.get(at);
                self.screen.grid.set(at, right);
                right = moved;
            }
        }
        self.indent = indent;
        self.replace_last(character);
    }

    fn replace_last(&mut self, character: char) {
        if let Some(at) = self.region.locate(self.indent + self.len - 1, self.row) {
            self.screen.grid.put(at, character, Video::Normal);
            self.previous = Some(character);
        }
    }
}
