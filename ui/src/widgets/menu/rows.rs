//! How a menu's heading and items are laid out in rows of any width.

use super::line::{Columns, Line, Pieces};
use crate::grid::{Region, Video};
use crate::layout::{CutHides, MARK};

/// A label that is cut shorter than this says nothing.
const SHORTEST_LABEL: u8 = 5;
/// A unit that scrolls needs this many cells to be readable.
const SHORTEST_UNIT: usize = 4;
/// The cells beside the marker on a module of 16 columns. A narrower row has none to spare.
const ROOMY_ROW: u8 = 15;
/// How long the start of a long value stands still after its label, in the marquee's steps.
const PAUSE: usize = 3;

/// What an item shows on its right.
#[derive(Clone, Copy)]
pub(super) enum Value<'a> {
    /// A submenu's `>`, or nothing. It is left out if the label would get under `SHORTEST_LABEL` cells.
    Arrow(&'a [u8]),
    Text(&'a [u8]),
    Number {
        digits: &'a [u8],
        unit: &'a str,
    },
    /// Fills the whole row, in place of the label. Only a menu that has such an item links its code.
    Row(&'a dyn Fn(&mut Line<'_>, Columns)),
}

impl Value<'_> {
    pub(super) const NONE: Self = Self::Arrow(&[]);
}

/// An item's text, measured.
struct Item<'a> {
    label: [&'a [u8]; 1],
    label_len: usize,
    /// A number's digits and unit, or nothing and a text.
    value: [&'a [u8]; 2],
    value_len: usize,
    /// False if `value` is only a submenu's arrow.
    has_value: bool,
}

impl Item<'_> {
    /// The columns that the label gets where the value takes `value_len` of `columns`, if they are
    /// enough. A space comes between the two.
    fn label_beside(&self, columns: Columns, value_len: usize) -> Option<Columns> {
        let room = usize::from(columns.width()).checked_sub(value_len)?;
        (self.label_len == 0 || room > self.label_len.min(SHORTEST_LABEL.into()))
            .then(|| columns.first(room.saturating_sub(1) as u8))
    }
}

/// Draws the items that a pass hands it, if they are in view.
pub(super) struct Painter<'a> {
    pub(super) line: Line<'a>,
    /// It has been clipped and blanked, and has at least one cell.
    pub(super) region: Region,
    pub(super) has_heading: bool,
    /// The indices of the item in the first row, the selected item and the menu's last item.
    pub(super) top: u8,
    pub(super) selected: u8,
    pub(super) last: u8,
    pub(super) is_editing: bool,
}

impl Painter<'_> {
    pub(super) fn heading(&mut self, text: &str) {
        if self.has_heading {
            let (columns, text) = (self.columns(), &[text.as_bytes()]);
            (self.line.row, self.line.video) = (self.region.top, Video::Normal);
            // It may replace the submenu's label.
            self.line.fill(columns, ' ');
            let spare = usize::from(columns.width()).saturating_sub(self.line.len(text));
            self.line.put_label(columns.after(spare as u8 / 2), text, 0);
        }
    }

    pub(super) fn item(&mut self, index: u8, label: &str, value: &Value<'_>) {
        let rows = self.region.height() - u8::from(self.has_heading);
        let Some(row) = index.checked_sub(self.top).filter(|&row| row < rows) else {
            return;
        };
        let (is_selected, mut columns) = (index == self.selected, self.columns());
        let is_edited = is_selected && self.is_editing;
        (self.line.row, self.line.video) = (self.region.bottom - rows + row, Video::Normal);
        if columns.width() > 1 {
            columns.left += 1;
        }
        if self.last >= rows && !is_edited {
            let has_more_below = row + 1 == rows && index < self.last;
            columns = self.scroll_arrow(columns, row == 0 && index > 0, has_more_below);
        }
        if is_selected {
            self.line.video = Video::Inverse;
            self.line.fill(columns, ' ');
            self.marker('>');
        }
        let pieces = match *value {
            Value::Row(draw) => return draw(&mut self.line, columns),
            Value::Arrow(text) | Value::Text(text) => [&[], text],
            Value::Number { digits, unit } => [digits, unit.as_bytes()],
        };
        let item = Item {
            label: [label.as_bytes()],
            label_len: self.line.len(&[label.as_bytes()]),
            value: pieces,
            value_len: self.line.len(&pieces),
            has_value: !matches!(value, Value::Arrow(_)),
        };
        if is_edited {
            self.value_being_edited(columns, &item);
        } else {
            self.label_and_value(columns, &item, is_selected);
        }
    }

    fn columns(&self) -> Columns {
        let Region { left, right, .. } = self.region;
        Columns { left, right }
    }

    /// Uses the marquee as a clock that counts at least `steps`, by giving it a text that is so much
    /// longer than `columns`. It gives the present step, and the steps in a cycle.
    #[inline(always)]
    fn clock(&mut self, steps: usize, columns: Columns) -> (usize, usize) {
        let width = columns.width();
        self.line.marquee.measure(steps + usize::from(width), width)
    }

    fn marker(&mut self, sign: char) {
        if self.region.width() > 1 {
            self.line.put_one(self.region.left, sign);
        }
    }

    /// An item that is not being edited.
    fn label_and_value(&mut self, mut columns: Columns, item: &Item<'_>, is_selected: bool) {
        if item.value_len > 0 {
            match item.label_beside(columns, item.value_len) {
                Some(label) => {
                    self.put_right(columns, &item.value);
                    columns = label;
                }
                None if is_selected => return self.alternate_label_and_value(columns, item),
                None if item.has_value => {
                    let width = columns.width();
                    let share = (width / 2).max(SHORTEST_LABEL).min(width.saturating_sub(2));
                    return self.share_row(columns, item, share, 0);
                }
                None => {}
            }
        }
        if is_selected {
            self.line.scroll_label(columns, &item.label);
        } else {
            self.line.put_label(columns, &item.label, 0);
        }
    }

    /// Shows the value in brackets, or with a `*` as the marker if those do not fit. The label gets the
    /// room that is left. If cutting it would hide a number, it scrolls there, and where no room is left
    /// it takes turns with the value.
    fn value_being_edited(&mut self, columns: Columns, item: &Item<'_>) {
        let (len, width) = (item.value_len + 2, usize::from(columns.width()));
        if len > width {
            self.marker('*');
        }
        if let Some(label) = item.label_beside(columns, len) {
            match self.line.cut_hides(&item.label, label.width().into()) {
                CutHides::OnlyWords => self.line.put_label(label, &item.label, 0),
                _ => self.line.scroll_label(label, &item.label),
            }
        } else {
            let [value_overflow, label_overflow] =
                [item.value_len, item.label_len].map(|len| len.saturating_sub(width));
            let label_steps = match self.line.cut_hides(&item.label, 0) {
                CutHides::OnlyWords => 0,
                _ => label_overflow + PAUSE,
            };
            // The value shows first, and the label for the last `label_steps` of each cycle.
            let steps = value_overflow + label_steps;
            let (step, cycle) = self.clock(steps, columns);
            if let Some(step) = (step + label_steps).checked_sub(cycle) {
                let skipped = step.saturating_sub(1).min(label_overflow);
                return self.line.put_label(columns, &item.label, skipped);
            }
            if len > width {
                return self.value_alone(columns, item, step.min(value_overflow));
            }
        }
        self.put_right(columns, &[b"[", item.value[0], item.value[1], b"]"]);
    }

    /// Gives the label up to `share` cells, from its cell `skipped` on, and the value what is left.
    fn share_row(&mut self, columns: Columns, item: &Item<'_>, share: u8, skipped: usize) {
        let len = item.label_len.min(share.into()) as u8;
        self.line
            .put_label(columns.first(len), &item.label, skipped);
        let rest = columns.after(len.saturating_add(u8::from(len > 0)));
        if len == 0 && item.label_len > 0 {
            self.line.fill(rest, MARK);
        } else if len == 0 || item.value[0].len() >= rest.width().into() {
            self.value_alone(rest, item, 0);
        } else if item.has_value {
            self.line.put_value(rest, &item.value, 0);
        }
    }

    /// Shows the label and then the value, each moving until its end has shown.
    fn alternate_label_and_value(&mut self, columns: Columns, item: &Item<'_>) {
        let width = usize::from(columns.width());
        let value_overflow = item.value_len.saturating_sub(width);
        let (label_steps, pause) = match item.label_len {
            0 => (0, 0),
            len => (
                len.saturating_sub(width) + 1,
                if value_overflow > 0 { PAUSE } else { 0 },
            ),
        };
        let steps = label_steps + pause + value_overflow;
        let (step, _) = self.clock(steps, columns);
        if step < label_steps {
            self.share_row(columns, item, columns.width(), step);
        } else {
            self.value_alone(
                columns,
                item,
                step.saturating_sub(label_steps + pause).min(value_overflow),
            );
        }
    }

    /// Text shows from its cell `skipped` on, but a number's digits are whole or not there.
    fn value_alone(&mut self, columns: Columns, item: &Item<'_>, skipped: usize) {
        let (digits, width) = (item.value[0], usize::from(columns.width()));
        if item.value_len <= width {
            self.put_right(columns, &item.value);
        } else if digits.is_empty() {
            self.line.put_value(columns, &item.value, skipped);
        } else if digits.len() + SHORTEST_UNIT <= width {
            let unit = columns.after(digits.len() as u8);
            self.line.put(columns, &[digits], 0);
            self.line.put_value(unit, &item.value[1..], skipped);
        } else if digits.len() <= width {
            self.put_right(columns, &[digits]);
        } else {
            self.line.fill(columns, MARK);
        }
    }

    /// `text` must fit.
    #[inline(never)]
    fn put_right(&mut self, columns: Columns, text: Pieces<'_>) {
        let spare = columns.width().wrapping_sub(self.line.len(text) as u8);
        self.line.put(columns.after(spare), text, 0);
    }

    /// Keeps the end of the row for an arrow that points to more items, and gives the other columns.
    fn scroll_arrow(
        &mut self,
        columns: Columns,
        has_more_above: bool,
        has_more_below: bool,
    ) -> Columns {
        let has_triangles = self.line.font.is_some_and(|font| font.has_glyph('▲'));
        let [up, down] = if has_triangles {
            ['▲', '▼']
        } else {
            ['^', 'v']
        };
        let width = columns.width();
        if width < 2 {
            return columns;
        }
        if has_more_above || has_more_below {
            let sign = if has_more_below { down } else { up };
            self.line.put_one(columns.right - 1, sign);
        }
        // The arrow `v` would read as part of the value, so it gets a space where the row can spare one.
        columns.first(width - 1 - u8::from(!has_triangles && width >= ROOMY_ROW))
    }
}
