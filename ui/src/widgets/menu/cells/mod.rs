//! How a menu looks in cells.
//!
//! | File | Holds |
//! |---|---|
//! | this one | a row, from its marker to its arrow, and the heading |
//! | `share` | how much of a row the label and the value get, and when |
//! | `label`, `value` | each of those in its room: moved, cut and marked |
//! | `signs` | the characters that the menu adds |
//! | `line`, `surface` | the cells of a text; only these are compiled for each kind of surface |

mod label;
mod line;
mod share;
mod signs;
mod surface;
mod value;

use self::line::{Cells, Line};
use self::surface::MenuSurface;
use super::content::{Details, Kind, More, Paint, State};
use super::digits::Digits;
use crate::grid::{Position, Region, Surface, Video};
use crate::widgets::progress::{Pace, Progress};

/// How the selected item's text moves.
pub(super) const PACE: Pace = Pace {
    ticks_a_cell: 6,
    gap: 3,
    pause: 18,
};

/// By pointer, so that only a program with a graphic surface links the code that moves a label by dots.
type PutLabel = fn(&mut Row<'_>, Cells);

/// Draws in a region that has been blanked.
pub(super) struct Painter<'a> {
    surface: &'a mut dyn MenuSurface,
    /// Whether the surface's font has `▲` and `▼`.
    has_triangles: bool,
    /// How far the selected item's text has moved.
    progress: &'a mut Progress,
    put_moving_label: PutLabel,
    corner: Position,
    /// At least one.
    width: u8,
}

impl<'a> Painter<'a> {
    pub(super) fn new<S: Surface>(
        surface: &'a mut S,
        region: Region,
        progress: &'a mut Progress,
    ) -> Self {
        Self {
            has_triangles: surface.font().is_some_and(|font| font.has_glyph('▲')),
            surface,
            put_moving_label: match S::IS_GRAPHIC {
                true => |row, start| row.slide_label(start),
                false => |row, start| row.put_label(start),
            },
            progress,
            corner: Position::new(region.left, region.top),
            width: region.width(),
        }
    }
}

impl Paint for Painter<'_> {
    fn paint(&mut self, label: &[u8], text: &[u8], details: &Details) {
        let start = Position::new(self.corner.column, self.corner.row + details.row);
        let mut row = Row {
            line: Line::new(start, self.width),
            surface: self.surface,
            progress: self.progress,
            put_moving_label: self.put_moving_label,
            kind: details.kind,
            state: details.state,
            label,
            digits: &details.digits,
            text,
            label_len: 0,
            value_len: 0,
        };
        row.draw(details.more, self.has_triangles);
    }
}

/// A row that is being drawn. All that it takes is behind one pointer, because on an 8-bit CPU each
/// argument costs more code than a field.
struct Row<'a> {
    line: Line,
    surface: &'a mut dyn MenuSurface,
    progress: &'a mut Progress,
    put_moving_label: PutLabel,
    kind: Kind,
    state: State,
    label: &'a [u8],
    /// The value is the digits and then the text.
    digits: &'a Digits,
    text: &'a [u8],
    label_len: Cells,
    value_len: Cells,
}

impl Row<'_> {
    fn draw(&mut self, more: More, has_triangles: bool) {
        self.measure();
        if self.kind == Kind::Heading {
            return self.put_heading();
        }
        let marker_column = self.line.left;
        if self.line.width > 1 {
            self.line.pass(1);
        }
        if more != More::Nowhere && self.line.width > 1 {
            self.put_arrow(more, has_triangles);
        }
        if self.state != State::Listed {
            self.line.video = Video::Inverse;
            self.fill(b' ');
            if marker_column < self.line.left {
                self.put_sign(marker_column, self.marker());
            }
        }
        match (self.kind, self.state) {
            (Kind::Typing, _) => self.put_typing(),
            (_, State::Edited) => self.put_edit(),
            _ => self.put_item(),
        }
    }

    fn measure(&mut self) {
        self.label_len = self.len(self.label);
        self.value_len = self.len(self.text) + Cells::from(self.digits.len());
    }

    fn put_heading(&mut self) {
        // It may replace the submenu's label.
        self.fill(b' ');
        let spare = self.width() - self.label_len;
        if spare > 0 {
            self.line.pass(spare as u8 / 2);
        }
        self.put_label(0);
    }

    #[inline(never)]
    fn write(&mut self, text: &[u8]) {
        self.surface.write(&mut self.line, text);
    }

    fn len(&mut self, text: &[u8]) -> Cells {
        self.line.start_count();
        self.write(text);
        self.line.count()
    }

    /// The cells that are still to be given out.
    fn width(&self) -> Cells {
        self.line.width.into()
    }

    /// How many of `len` cells do not fit in those.
    fn overflow(&self, len: Cells) -> Cells {
        (len - self.width()).max(0)
    }

    /// Where a text of `len` cells stands after `steps`. It moves until its end shows.
    fn moved(&self, len: Cells, steps: Cells) -> Cells {
        steps.min(len - self.width()).max(0)
    }

    /// Keeps time as for a text that is `steps` too long, and gives the present step. So it counts those,
    /// the width and the gap, and starts again.
    #[inline(never)]
    fn clock(&mut self, steps: Cells) -> Cells {
        self.progress.measure(steps as usize, self.line.width, PACE);
        self.progress.cell as Cells
    }
}
