//! How a menu's heading and items are laid out in rows of any width.

use core::iter::repeat;
use core::str::Chars;

use crate::text::field::OVERFLOW;
use crate::text::geometry::{Position, Region};
use crate::text::shaper::cells;
use crate::text::surface::put_rows;
use crate::text::{Surface, Video};
use crate::ui::number::Characters;
use crate::ui::{Marquee, Number};

/// A label that is cut shorter than this says nothing, so it has the row to itself.
const SHORTEST_LABEL: u8 = 5;

/// What an item shows on its right: a number, then pieces of ASCII, then any text.
#[derive(Clone)]
pub(super) struct Value<'a> {
    number: Option<Characters>,
    ascii: [&'a [u8]; 5],
    text: &'a str,
}

impl<'a> Value<'a> {
    pub(super) const NONE: Self = Self {
        number: None,
        ascii: [&[]; 5],
        text: "",
    };

    pub(super) fn text(text: &'a str) -> Self {
        Self { text, ..Self::NONE }
    }

    pub(super) fn number(number: Number, unit: &'a str) -> Self {
        Self {
            number: Some(number.characters()),
            ..Self::text(unit)
        }
    }

    pub(super) fn ascii(text: &'a [u8]) -> Self {
        Self {
            ascii: [text, &[], &[], &[], &[]],
            ..Self::NONE
        }
    }

    /// A line that is being entered, with the wheel's choice in brackets.
    pub(super) fn wheel(before: &'a [u8], choice: &'a [u8], after: &'a [u8]) -> Self {
        Self {
            ascii: [before, b"[", choice, b"]", after],
            ..Self::NONE
        }
    }

    /// The cells up to the end of the wheel's choice, if there is one.
    fn wheel_end(&self) -> Option<usize> {
        let [before, open, choice, ..] = self.ascii;
        (!open.is_empty()).then_some(before.len() + choice.len() + 2)
    }
}

/// A label, a space and a value, or either alone. All a menu's text has this one type, so that the
/// code that shapes and runs it is compiled once.
#[derive(Clone)]
struct Line<'a> {
    label: Chars<'a>,
    space: Option<char>,
    value: Value<'a>,
}

impl<'a> Line<'a> {
    fn new(label: &'a str, value: &Value<'a>) -> Self {
        Self {
            label: label.chars(),
            space: None,
            value: value.clone(),
        }
    }
}

impl Iterator for Line<'_> {
    type Item = char;

    #[inline(never)]
    fn next(&mut self) -> Option<char> {
        let value = &mut self.value;
        let next = self.label.next().or_else(|| self.space.take());
        let next = next.or_else(|| value.number.as_mut()?.next()).or_else(|| {
            let piece = value.ascii.iter_mut().find(|piece| !piece.is_empty())?;
            let (&byte, rest) = piece.split_first()?;
            *piece = rest;
            Some(byte.into())
        });
        let next = next.or_else(|| {
            let mut text = value.text.chars();
            let character = text.next();
            value.text = text.as_str();
            character
        });
        next.map(|character| if character == '\n' { ' ' } else { character })
    }
}

/// A [`Painter`] for any surface, so that a program's items are compiled once.
pub(super) trait Paint {
    fn heading(&mut self, text: &str);
    fn item(&mut self, index: u8, label: &str, value: &Value<'_>);
}

pub(super) struct Painter<'a, S> {
    pub(super) surface: &'a mut S,
    /// It is on the surface, blank and not empty.
    pub(super) region: Region,
    pub(super) has_heading: bool,
    pub(super) top: u8,
    pub(super) count: u8,
    pub(super) selected: u8,
    pub(super) is_editing: bool,
    pub(super) label: &'a mut Marquee,
}

impl<S: Surface> Paint for Painter<'_, S> {
    fn heading(&mut self, text: &str) {
        if self.has_heading {
            let row = Region::row(self.region.top).with_columns(self.region.columns());
            self.put(row, Line::new(text, &Value::NONE), 0, Video::Normal);
        }
    }

    fn item(&mut self, index: u8, label: &str, value: &Value<'_>) {
        let rows = self.region.height() - u8::from(self.has_heading);
        let Some(place) = index.checked_sub(self.top).filter(|&place| place < rows) else {
            return;
        };
        let mut row =
            Region::row(self.region.bottom - rows + place).with_columns(self.region.columns());
        let is_selected = index == self.selected;
        let video = if is_selected {
            Video::Inverse
        } else {
            Video::Normal
        };
        if !S::IS_GRAPHIC && row.width() > 1 {
            let marker = if is_selected { '>' } else { ' ' };
            self.surface
                .put(Position::new(row.left, row.top), marker, video);
            row.left += 1;
        }
        if is_selected && self.is_editing {
            return self.edited(row, label, value);
        }
        if self.count > rows && row.width() > 1 {
            row.right -= 1;
            let has_more_below = place + 1 == rows && index + 1 < self.count;
            if has_more_below || (place == 0 && index > 0) {
                self.hint(Position::new(row.right, row.top), has_more_below);
            }
        }
        let (mut line, shown) = (Line::new(label, &Value::NONE), Line::new("", value));
        let len = self.len(&shown);
        if let Some(right) = self.share(row, &line, len) {
            self.put(
                row.with_columns(right.saturating_sub(1).max(row.left)..row.right),
                Line::new("", &Value::NONE),
                0,
                video,
            );
            self.put(row.with_columns(right..row.right), shown, 0, video);
            row.right = right - u8::from(len > 0 && right > row.left);
        } else {
            (line.space, line.value) = (Some(' '), value.clone());
        }
        match is_selected {
            true if S::IS_GRAPHIC => self.label.draw_in(self.surface, row, line, video),
            // Whole cells need none of the code that moves a character module's rows.
            true => {
                let cells = self.label.cells(line, self.surface.font(), row);
                put_rows(self.surface, row, video, |_| cells.clone());
            }
            false => self.put(row, Line::new(label, &Value::NONE), 0, video),
        }
    }
}

impl<S: Surface> Painter<'_, S> {
    #[inline(never)]
    fn len(&self, line: &Line<'_>) -> u8 {
        cells(line.clone(), self.surface.font())
            .take(u8::MAX.into())
            .count() as u8
    }

    /// The column at which a value of `len` cells starts, if that leaves enough of `row` to `label`.
    fn share(&self, row: Region, label: &Line<'_>, len: u8) -> Option<u8> {
        let label = self.len(label).min(SHORTEST_LABEL);
        let spare = row.width().checked_sub(len)?;
        (len == 0 || label == 0 || spare > label).then_some(row.right - len)
    }

    /// Fills `row` with the cells of `line` after the first `skipped`, and then blanks.
    #[inline(never)]
    fn put(&mut self, row: Region, line: Line<'_>, skipped: usize, video: Video) {
        let cells = cells(line, self.surface.font())
            .skip(skipped)
            .chain(repeat(' '));
        put_rows(self.surface, row, video, |_| cells.clone());
    }

    /// The value comes first here, in brackets if they fit.
    fn edited(&mut self, row: Region, label: &str, value: &Value<'_>) {
        let (video, width, shown) = (Video::Inverse, row.width(), Line::new("", value));
        if let Some(end) = value.wheel_end() {
            return self.put(row, shown, end.saturating_sub(width.into()), video);
        }
        let (len, label) = (self.len(&shown), Line::new(label, &Value::NONE));
        let Some(spare) = width.checked_sub(len.saturating_add(2)) else {
            let digits = value.number.clone().map_or(0, Iterator::count);
            return match digits > width.into() {
                true => put_rows(self.surface, row, video, |_| repeat(OVERFLOW)),
                false => self.put(row, shown, 0, video),
            };
        };
        let left = row.left + spare;
        let label = if self.share(row, &label, len + 1).is_some() {
            label
        } else {
            Line::new("", &Value::NONE)
        };
        self.put(row.with_columns(row.left..left), label, 0, video);
        self.put(row.with_columns(left + 1..row.right), shown, 0, video);
        self.surface.put(Position::new(left, row.top), '[', video);
        self.surface
            .put(Position::new(row.right - 1, row.top), ']', video);
    }

    /// Shows that there are more items: a triangle, or else ASCII, which costs no CGRAM slot.
    fn hint(&mut self, at: Position, points_down: bool) {
        if !S::IS_GRAPHIC {
            return self
                .surface
                .put(at, if points_down { 'v' } else { '^' }, Video::Normal);
        }
        let cell = self.surface.cell_dots();
        let (middle, reach) = (
            u16::from(cell.columns / 2),
            u16::from(cell.columns.saturating_sub(1) / 2),
        );
        let top = u16::from(cell.rows).saturating_sub(reach + 1) / 2;
        let _ = self
            .surface
            .put_dots(Region::cell(at.column, at.row), |x, y| {
                let depth = y.checked_sub(top).filter(|&depth| depth <= reach);
                depth.is_some_and(|depth| {
                    x.abs_diff(middle) <= if points_down { reach - depth } else { depth }
                })
            });
    }
}
