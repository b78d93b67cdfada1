//! How a menu's heading and items are laid out in rows of any width.

use crate::text::geometry::{Position, Region};
use crate::text::numeral::OVERFLOW;
use crate::text::shaper::cells;
use crate::text::utf8::Decoder;
use crate::text::{Surface, Video};
use crate::ui::Marquee;

/// A label that is cut shorter than this says nothing, so it has the row to itself.
const SHORTEST_LABEL: u8 = 5;

/// Pieces of UTF-8, one after another.
pub(super) type Pieces<'a> = &'a [&'a [u8]];

/// What an item shows on its right.
#[derive(Clone, Copy)]
pub(super) enum Value<'a> {
    Text(&'a [u8]),
    Number {
        digits: &'a [u8],
        unit: &'a str,
    },
    /// A line that is being entered: what is before the wheel's choice, that, and what is after.
    Wheel(&'a [&'a [u8]; 3]),
}

impl Value<'_> {
    pub(super) const NONE: Self = Self::Text(&[]);
}

/// All a menu's text has this one small type, so that the code that shapes and runs it is compiled
/// once.
#[derive(Clone)]
struct Line<'a> {
    piece: &'a [u8],
    rest: Pieces<'a>,
}

fn line(pieces: Pieces<'_>) -> Line<'_> {
    Line {
        piece: &[],
        rest: pieces,
    }
}

impl Iterator for Line<'_> {
    type Item = char;

    #[inline(never)]
    fn next(&mut self) -> Option<char> {
        let mut decoder = Decoder::new();
        loop {
            let Some((&byte, piece)) = self.piece.split_first() else {
                let (&piece, rest) = self.rest.split_first()?;
                *self = Self { piece, rest };
                continue;
            };
            self.piece = piece;
            if let character @ Some(_) = decoder.feed(if byte == b'\n' { b' ' } else { byte }) {
                return character;
            }
        }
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
    /// The row that is being drawn, and its video.
    pub(super) row: u8,
    pub(super) video: Video,
}

impl<S: Surface> Paint for Painter<'_, S> {
    fn heading(&mut self, text: &str) {
        if self.has_heading {
            let (
                Region {
                    left, right, top, ..
                },
                text,
            ) = (self.region, &[text.as_bytes()]);
            (self.row, self.video) = (top, Video::Normal);
            self.put(left, right, &[], 0);
            self.put(
                left + self.region.width().saturating_sub(self.len(text)) / 2,
                right,
                text,
                0,
            );
        }
    }

    fn item(&mut self, index: u8, label: &str, value: &Value<'_>) {
        let Region {
            mut left,
            mut right,
            bottom,
            ..
        } = self.region;
        let rows = self.region.height() - u8::from(self.has_heading);
        let Some(place) = index.checked_sub(self.top).filter(|&place| place < rows) else {
            return;
        };
        let is_selected = index == self.selected;
        self.row = bottom - rows + place;
        self.video = if is_selected {
            Video::Inverse
        } else {
            Video::Normal
        };
        if right - left > 1 {
            self.put_one(left, if is_selected { '>' } else { ' ' });
            left += 1;
        }
        let (label, none): (_, &[u8]) = (label.as_bytes(), &[]);
        let (first, second) = match *value {
            Value::Wheel(parts) => return self.wheel(left, right, parts),
            Value::Text(text) => (none, text),
            Value::Number { digits, unit } => (digits, unit.as_bytes()),
        };
        if is_selected && self.is_editing {
            return self.edited(left, right, label, &[b"[", first, second, b"]"]);
        }
        if self.count > rows {
            let has_more_below = place + 1 == rows && index + 1 < self.count;
            right = self.hint(left, right, place == 0 && index > 0, has_more_below);
        }
        self.label_and_value(left, right, &[label, b" ", first, second], is_selected);
    }
}

impl<S: Surface> Painter<'_, S> {
    #[inline(never)]
    fn len(&self, text: Pieces<'_>) -> u8 {
        cells(line(text), self.surface.font()).fold(0, |len, _| len.saturating_add(1))
    }

    #[inline(never)]
    fn put_one(&mut self, column: u8, character: char) {
        self.surface
            .put(Position::new(column, self.row), character, self.video);
    }

    /// Fills `left..right` with the cells of `text` after the first `skipped`, and then blanks.
    #[inline(never)]
    fn put(&mut self, left: u8, right: u8, text: Pieces<'_>, skipped: usize) {
        let mut cells = cells(line(text), self.surface.font());
        for _ in 0..skipped {
            cells.next();
        }
        for column in left..right {
            self.put_one(column, cells.next().unwrap_or(' '));
        }
    }

    /// Whether `room` cells are enough for `label` and a space.
    fn holds(&self, room: u8, label: &[u8]) -> bool {
        label.is_empty() || room > self.len(&[label]).min(SHORTEST_LABEL)
    }

    /// Where both do not fit, the selected item shows its label and its value in turn.
    #[inline(never)]
    fn label_and_value(&mut self, left: u8, mut right: u8, all: &[&[u8]; 4], is_selected: bool) {
        let (label, width) = (&all[..1], right - left);
        let len = self.len(&all[2..]);
        match width.checked_sub(len) {
            _ if len == 0 => {}
            Some(room) if self.holds(room, all[0]) => {
                let start = left + room.saturating_sub(1);
                self.put(start, right, &all[1..], usize::from(room == 0));
                right = start;
            }
            None if all[0].is_empty() => return self.value_alone(left, right, all[2], all[3]),
            _ if is_selected => {
                let end = usize::from(self.len(label).saturating_sub(width));
                return match self.label.measure(end + usize::from(width) + 1, width) {
                    (start, _) if start <= end => self.put(left, right, label, start),
                    _ => self.value_alone(left, right, all[2], all[3]),
                };
            }
            _ => {}
        }
        if is_selected {
            self.run(left, right, label);
        } else {
            self.put(left, right, label, 0);
        }
    }

    /// Text may be cut, but a number and its unit are whole or not there.
    #[inline(never)]
    fn value_alone(&mut self, left: u8, right: u8, digits: &[u8], mut rest: &[u8]) {
        let width = right - left;
        if digits.len() > width.into() {
            return (left..right).for_each(|column| self.put_one(column, OVERFLOW));
        }
        if !digits.is_empty() && self.len(&[digits, rest]) > width {
            rest = &[];
        }
        self.put(left, right, &[], 0);
        self.put(
            left + width.saturating_sub(self.len(&[digits, rest])),
            right,
            &[digits, rest],
            0,
        );
    }

    #[inline(never)]
    fn run(&mut self, left: u8, right: u8, text: Pieces<'_>) {
        if S::IS_GRAPHIC {
            let region = Region::row(self.row).with_columns(left..right);
            return self
                .label
                .draw_in(self.surface, region, line(text), self.video);
        }
        // Whole cells need none of the code that moves a character module's rows.
        let (start, period) = self.label.measure(self.len(text).into(), right - left);
        let again = u8::try_from(period - start).map_or(right, |cells| left.saturating_add(cells));
        self.put(left, right, text, start);
        self.put(again.min(right), right, text, 0);
    }

    /// The value comes first here. If its brackets do not fit, the marker shows the edit.
    #[inline(never)]
    fn edited(&mut self, left: u8, right: u8, label: &[u8], value: &[&[u8]; 4]) {
        let Some(room) = (right - left).checked_sub(self.len(value)) else {
            if left > self.region.left {
                self.put_one(self.region.left, '*');
            }
            return self.value_alone(left, right, value[1], value[2]);
        };
        self.put(left, right, &[], 0);
        if self.holds(room, label) {
            self.put(left, left + room.saturating_sub(1), &[label], 0);
        }
        self.put(left + room, right, value, 0);
    }

    #[inline(never)]
    fn wheel(&mut self, left: u8, right: u8, &[before, choice, after]: &[&[u8]; 3]) {
        let hidden = (before.len() + choice.len() + 2).saturating_sub((right - left).into());
        self.put(left, right, &[before, b"[", choice, b"]", after], hidden);
    }

    /// Keeps the end of the row for a sign that there are more items, and gives where the rest ends.
    #[inline(never)]
    fn hint(&mut self, left: u8, right: u8, has_more_above: bool, has_more_below: bool) -> u8 {
        let has_triangles = self.surface.font().is_some_and(|font| font.has_glyph('▲'));
        let [up, down] = if has_triangles {
            ['▲', '▼']
        } else {
            ['^', 'v']
        };
        if right - left < 2 {
            return right;
        }
        if has_more_above || has_more_below {
            let at = Position::new(right - 1, self.row);
            self.surface
                .put(at, if has_more_below { down } else { up }, Video::Normal);
        }
        // A letter needs a space before it, or it would read as part of the value.
        right - 1 - u8::from(!has_triangles && right - left >= 15)
    }
}
