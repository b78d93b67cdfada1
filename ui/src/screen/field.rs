//! Text in a region.

use core::iter::repeat;

use super::sink::text_sink;
use super::text_screen::TextScreen;
use crate::grid::move_cells;
use crate::grid::{Position, Region, Surface, Video, blank, put_rows};
use crate::layout::{Cut, LineBreaks, MARK, Shaped, cells, shape, tab_width};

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

impl Align {
    /// [`Centre`](Self::Centre), as it is spelt in American English.
    #[allow(non_upper_case_globals, reason = "it stands for a variant")]
    pub const Center: Self = Self::Centre;

    fn indent(self, spare: u8) -> u8 {
        match self {
            Self::Left => 0,
            Self::Centre => spare / 2,
            Self::Right => spare,
        }
    }
}

/// A region to `write!` into, from [`TextScreen::field`].
///
/// Text wraps at its right edge and is cut at its end. A cut that hides a value is marked with `#`, so
/// that 1250 cannot be read as 125. Plain words, and the decimals of a plain number, are cut without a mark.
///
/// `\n` starts a new row, a tab goes to the next multiple of eight columns, and `\r` is ignored. No
/// other control acts, so untrusted text stays inside.
///
/// ```
/// use lcd_ui::{Align, Region, TextScreen};
/// # let screen = &mut lcd_ui::MemoryScreen::<8, 2>::new();
///
/// write!(screen.field(Region::row(0), Align::Right), "{} rpm", 950);
/// write!(screen.field(Region::of(..3, 1..), Align::Left), "{}", 1250);
/// screen.assert_lines([" 950 rpm", "###"]);
/// ```
#[derive(Debug)]
#[must_use = "write into the field"]
pub struct Field<'s, S: ?Sized> {
    screen: &'s mut S,
    region: Region,
    align: Align,
    video: Video,
    wraps_words: bool,
    row: u8,
    /// The cells written in this row, and the blanks before them.
    len: u8,
    indent: u8,
    breaks: LineBreaks,
    /// Where the row's last word starts, or zero if no word can move to the next row.
    word_start: u8,
    cut: Cut,
    previous: Option<char>,
    is_cut: bool,
    /// A whole line ends in the last cell, so the mark for a later line must not cover that cell.
    ends_in_whole_line: bool,
}

text_sink!([S: TextScreen + ?Sized] Field<'_, S>);

impl<'s, S: TextScreen + ?Sized> Field<'s, S> {
    /// Blanks `region`, and starts at its top.
    pub fn new(screen: &'s mut S, region: Region, align: Align) -> Self {
        let region = blank(screen.parts_mut().1, region);
        Self {
            screen,
            region,
            align,
            video: Video::Normal,
            wraps_words: false,
            row: 0,
            len: 0,
            indent: 0,
            breaks: LineBreaks::new(),
            word_start: 0,
            cut: Cut::new(),
            previous: None,
            is_cut: false,
            ends_in_whole_line: false,
        }
    }

    /// Wraps between words. A word that is longer than a row is still broken.
    pub fn with_word_wrap(mut self) -> Self {
        self.wraps_words = true;
        self
    }

    /// Makes the whole region inverse, as for a heading, on a screen that can. Call it before writing.
    pub fn inverse(mut self) -> Self {
        self.video = Video::Inverse;
        self.pad(self.region);
        self
    }

    /// Adds `text`.
    pub fn write_str(&mut self, text: &str) {
        let font = self.surface().font();
        if self.align != Align::Left {
            // Making room at once spares moving the row for each character.
            let coming = cells(text.chars(), font).take_while(|&cell| cell != '\n');
            self.align_row(
                self.len
                    .saturating_add(coming.take(u8::MAX.into()).count() as u8),
            );
        }
        for character in text.chars() {
            match shape(font, self.previous, character) {
                Shaped::Nothing => {}
                Shaped::Accented(letter) => self.replace_last(letter),
                Shaped::Cells('\n', _) => self.end_line(),
                Shaped::Cells('\t', _) => {
                    (0..tab_width(self.len, self.region.width())).for_each(|_| self.push(' '));
                }
                Shaped::Cells(first, second) => {
                    self.push(first);
                    second.into_iter().for_each(|second| self.push(second));
                }
            }
        }
        self.align_row(self.len);
    }

    /// Whether some text did not fit.
    #[must_use]
    pub fn is_cut(&self) -> bool {
        self.is_cut
    }

    fn surface(&mut self) -> &mut S::Surface {
        self.screen.parts_mut().1
    }

    /// Gives blank cells the field's video.
    fn pad(&mut self, region: Region) {
        if S::Surface::IS_GRAPHIC && self.video == Video::Inverse {
            put_rows(self.surface(), region, Video::Inverse, |_| repeat(' '));
        }
    }

    /// Moves the row's text to where it would start if it were `len` cells long.
    fn align_row(&mut self, len: u8) {
        let (width, before) = (self.region.width(), self.indent);
        self.indent = self.align.indent(width.saturating_sub(len));
        if let Some(to) = self
            .region
            .locate(self.indent, self.row)
            .filter(|_| before != self.indent)
        {
            self.move_text(to.row, before, self.len, to);
        }
    }

    /// Moves `len` cells from `column` of the field, in a row of the screen.
    fn move_text(&mut self, row: u8, column: u8, len: u8, to: Position) {
        let from = self.region.left + column;
        move_cells(self.surface(), row, from..from + len, to);
        for column in from..from + len {
            if to.row != row || !(to.column..to.column + len).contains(&column) {
                self.pad(Region::cell(column, row));
            }
        }
    }

    fn is_last_row(&self) -> bool {
        self.row.saturating_add(1) == self.region.height()
    }

    fn end_line(&mut self) {
        self.align_row(self.len);
        let reaches_edge = self.len > 0 && self.indent + self.len == self.region.width();
        self.ends_in_whole_line |= reaches_edge && self.is_last_row();
        self.new_row();
        self.cut.show(' ');
    }

    fn new_row(&mut self) {
        self.align_row(self.len);
        self.row = self.row.saturating_add(1);
        self.len = 0;
        self.indent = 0;
        self.breaks = LineBreaks::new();
        self.word_start = 0;
        self.previous = None;
    }

    /// Ends a full row that `next` does not fit in, and takes the word that it ends in along.
    fn wrap(&mut self, next: char) {
        let start = self.word_start;
        match self.region.locate(0, self.row.saturating_add(1)) {
            Some(to) if self.wraps_words && start > 0 => {
                let word = self.len - start;
                self.move_text(to.row - 1, start, word, to);
                self.len = start - 1;
                self.new_row();
                self.len = word;
                return;
            }
            None if self.cut.leaves_bare_point(next) => {
                self.replace_last(' ');
                self.len -= 1;
            }
            _ => {}
        }
        self.new_row();
    }

    fn push(&mut self, character: char) {
        let is_space = character == ' ';
        if self.len == self.region.width() && self.len > 0 {
            if self.wraps_words && is_space {
                // The row breaks here, so no word moves down.
                self.word_start = 0;
                self.previous = None;
                if self.is_last_row() {
                    self.cut.hide(' ');
                } else {
                    self.cut.show(' ');
                }
                return;
            }
            self.wrap(character);
        }
        if self.region.locate(0, self.row).is_none() {
            self.is_cut = true;
            let marks = self.cut.hide(character);
            return self.mark_last(if self.ends_in_whole_line { 0 } else { marks });
        }
        self.cut.show(character);
        if self.indent + self.len == self.region.width() {
            self.align_row(self.len + 1);
        }
        self.len += 1;
        if self.breaks.allows_break_at(is_space) {
            self.word_start = self.len;
        }
        self.replace_last(character);
    }

    /// Covers the last `cells` of the field with the mark.
    fn mark_last(&mut self, mut cells: u8) {
        let (region, video) = (self.region, self.video);
        for row in region.rows().rev() {
            for column in region.columns().rev().take(cells.into()) {
                self.surface().put(Position::new(column, row), MARK, video);
                cells -= 1;
            }
        }
    }

    fn replace_last(&mut self, character: char) {
        let (column, video) = ((self.indent + self.len).wrapping_sub(1), self.video);
        if let Some(at) = self.region.locate(column, self.row) {
            self.surface().put(at, character, video);
            self.previous = Some(character);
        }
    }
}
