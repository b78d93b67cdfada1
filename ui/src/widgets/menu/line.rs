//! A menu's text in one row of a screen: measured, placed, moved and marked where it is cut.

use lcd_fonts::Font;

use crate::console::Decoder;
use crate::grid::{Position, Region, Surface, Video};
use crate::layout::{Cells, CutHides, MARK, cells};
use crate::widgets::Marquee;

/// Pieces of UTF-8, one after another.
pub(super) type Pieces<'a> = &'a [&'a [u8]];

/// All a menu's text has this one small type, so that the code that shapes and runs it is compiled
/// once.
#[derive(Clone)]
struct Chars<'a> {
    piece: &'a [u8],
    rest: Pieces<'a>,
}

fn chars(pieces: Pieces<'_>) -> Chars<'_> {
    Chars {
        piece: &[],
        rest: pieces,
    }
}

impl Iterator for Chars<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let mut decoder = Decoder::new();
        loop {
            let Some((&byte, piece)) = self.piece.split_first() else {
                let (&piece, rest) = self.rest.split_first()?;
                *self = Self { piece, rest };
                continue;
            };
            self.piece = piece;
            let byte = if matches!(byte, b'\n' | b'\t') {
                b' '
            } else {
                byte
            };
            if let character @ Some(_) = decoder.feed(byte) {
                return character;
            }
        }
    }
}

/// What a menu needs of a surface, so that its layout is compiled once for all of them.
pub(super) trait MenuSurface {
    fn put_cell(&mut self, at: Position, character: char, video: Video);

    /// Scrolls `text` through `region` by dots, and tells whether this surface does that.
    fn scroll_by_dots(
        &mut self,
        marquee: &mut Marquee,
        region: Region,
        text: Pieces<'_>,
        video: Video,
    ) -> bool;
}

impl<S: Surface> MenuSurface for S {
    fn put_cell(&mut self, at: Position, character: char, video: Video) {
        self.put(at, character, video);
    }

    fn scroll_by_dots(
        &mut self,
        marquee: &mut Marquee,
        region: Region,
        text: Pieces<'_>,
        video: Video,
    ) -> bool {
        // Whole cells need none of the code that moves a character module's rows.
        if S::IS_GRAPHIC {
            marquee.draw_in(self, region, chars(text), video);
        }
        S::IS_GRAPHIC
    }
}

/// The columns from `left` up to `right`. Unlike a `Range`, it is `Copy`.
#[derive(Clone, Copy)]
pub(super) struct Columns {
    pub(super) left: u8,
    pub(super) right: u8,
}

impl Columns {
    pub(super) fn width(self) -> u8 {
        self.right.saturating_sub(self.left)
    }

    pub(super) fn first(self, cells: u8) -> Self {
        Self {
            right: self.left + cells.min(self.width()),
            ..self
        }
    }

    pub(super) fn after(self, cells: u8) -> Self {
        Self {
            left: self.left + cells.min(self.width()),
            ..self
        }
    }
}

/// A row that is being drawn. It starts blank.
pub(super) struct Line<'a> {
    pub(super) surface: &'a mut dyn MenuSurface,
    pub(super) font: Option<&'static Font>,
    /// How far the selected item's text has moved.
    pub(super) marquee: &'a mut Marquee,
    pub(super) row: u8,
    pub(super) video: Video,
}

impl Line<'_> {
    fn cells<'t>(&self, text: Pieces<'t>) -> Cells<Chars<'t>> {
        cells(chars(text), self.font)
    }

    pub(super) fn len(&self, text: Pieces<'_>) -> usize {
        self.cells(text).count()
    }

    #[inline(never)]
    pub(super) fn put_one(&mut self, column: u8, character: char) {
        let at = Position::new(column, self.row);
        self.surface.put_cell(at, character, self.video);
    }

    #[inline(never)]
    pub(super) fn fill(&mut self, columns: Columns, character: char) {
        (columns.left..columns.right).for_each(|column| self.put_one(column, character));
    }

    /// Shows the cells of `text` after the first `skipped`, and tells whether more follow.
    pub(super) fn put(&mut self, columns: Columns, text: Pieces<'_>, mut skipped: usize) -> bool {
        let mut column = columns.left;
        for cell in self.cells(text) {
            if skipped > 0 {
                skipped -= 1;
            } else if column < columns.right {
                self.put_one(column, cell);
                column += 1;
            } else {
                return true;
            }
        }
        false
    }

    /// As [`put`](Self::put), for a value: every cut is marked.
    #[inline(never)]
    pub(super) fn put_value(&mut self, columns: Columns, text: Pieces<'_>, skipped: usize) {
        let is_cut = self.put(columns, text, skipped);
        self.mark(columns, skipped > 0, is_cut);
    }

    /// As [`put`](Self::put), for a label: a cut is marked if it hides a number or splits one.
    pub(super) fn put_label(&mut self, columns: Columns, text: Pieces<'_>, skipped: usize) {
        if self.put(columns, text, skipped) || skipped > 0 {
            self.mark_label(
                columns,
                text,
                skipped,
                skipped + usize::from(columns.width()),
            );
        }
    }

    /// Shows a label, and scrolls it if it does not fit.
    pub(super) fn scroll_label(&mut self, columns: Columns, text: Pieces<'_>) {
        let (len, width) = (self.len(text), usize::from(columns.width()));
        let (start, period) = self.marquee.measure(len, columns.width());
        let region = Region::row(self.row).with_columns(columns.left..columns.right);
        let by_dots = (self.surface).scroll_by_dots(self.marquee, region, text, self.video);
        if !by_dots {
            self.put(columns, text, start);
            self.put(columns.after((period - start).min(width) as u8), text, 0);
        }
        if len > width {
            let end = start + width;
            let end = if end > period { end - period } else { end };
            self.mark_label(columns, text, start, end);
            if by_dots && self.marquee.is_between_cells() {
                self.mark_label(columns, text, start + 1, end);
            }
        }
    }

    /// Marks the ends of a label that shows from its cell `start` up to its cell `end`.
    fn mark_label(&mut self, columns: Columns, text: Pieces<'_>, start: usize, end: usize) {
        let marks_start = start > 0 && self.cut_hides(text, start) == CutHides::PartOfValue;
        self.mark(
            columns,
            marks_start,
            self.cut_hides(text, end) != CutHides::OnlyWords,
        );
    }

    pub(super) fn cut_hides(&self, text: Pieces<'_>, shown: usize) -> CutHides {
        CutHides::of(self.cells(text), shown)
    }

    /// A mark covers one cell only, so that text which moves can be read between two of them.
    fn mark(&mut self, columns: Columns, marks_start: bool, marks_end: bool) {
        if marks_start {
            self.fill(columns.first(1), MARK);
        }
        if marks_end {
            self.fill(columns.after(columns.width().saturating_sub(1)), MARK);
        }
    }
}
