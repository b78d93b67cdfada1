//! How an item's label and value share a row of any width.

use super::line::Cells;
use super::value::BRACKETS;
use super::{PACE, Row};
use crate::layout::{CutHides, MARK};
use crate::widgets::menu::content::{Kind, State};

/// A label that is cut shorter than this says nothing.
const SHORTEST_LABEL: u8 = 5;
/// A unit that scrolls needs this many cells to be readable.
const SHORTEST_UNIT: u8 = 4;
/// How long the start of a long text stands still when its turn comes, in the clock's steps.
const PAUSE: Cells = 3;

/// What a label does if it is too long for its room.
#[derive(Clone, Copy)]
enum LongLabel {
    IsCut,
    Scrolls,
}

impl Row<'_> {
    /// An item that is not being edited.
    pub(super) fn put_item(&mut self) {
        let (width, is_selected) = (self.line.width, self.state == State::Selected);
        let room = match self.room_beside(self.value_len) {
            _ if self.value_len == 0 => width,
            Some(room) => room,
            None if is_selected => return self.put_label_then_value(),
            None if self.kind == Kind::Submenu => width,
            None if self.label_len == 0 => 0,
            // Without its label the value would mislead.
            None if width <= 2 => return self.fill(MARK as u8),
            None => self.room_up_to((width / 2).max(SHORTEST_LABEL).min(width - 2)),
        };
        let long_label = match is_selected {
            true => LongLabel::Scrolls,
            false => LongLabel::IsCut,
        };
        self.put_both(room, long_label);
    }

    /// The label gets the room that the value and its brackets leave. If cutting it would hide a number,
    /// it scrolls there, and where no room is left it takes turns with the value.
    pub(super) fn put_edit(&mut self) {
        let room = self.room_beside(self.value_len + BRACKETS);
        let long_label = match self.cut_hides(room.unwrap_or(0).into()) {
            CutHides::OnlyWords => LongLabel::IsCut,
            _ => LongLabel::Scrolls,
        };
        match room {
            Some(room) => self.put_both(room, long_label),
            None => self.put_value_then_label(long_label),
        }
    }

    /// The cells that the label gets beside `taken` cells and a space, if they are enough.
    #[inline(never)]
    fn room_beside(&self, taken: Cells) -> Option<u8> {
        let room = self.width() - taken - 1;
        if self.label_len == 0 {
            (room >= -1).then_some(0)
        } else {
            (room >= self.label_len.min(SHORTEST_LABEL.into())).then_some(room as u8)
        }
    }

    fn room_up_to(&self, most: u8) -> u8 {
        self.label_len.min(most.into()) as u8
    }

    /// Gives the label `room` cells, and the value what is left after a space.
    #[inline(never)]
    fn put_both(&mut self, room: u8, long_label: LongLabel) {
        let width = core::mem::replace(&mut self.line.width, room);
        match long_label {
            LongLabel::IsCut => self.put_label(0),
            LongLabel::Scrolls => self.scroll_label(),
        }
        self.line.width = width;
        if room == 0 {
            self.put_value_alone(0);
        } else if room < width {
            self.line.pass(room + 1);
            self.put_value(0, 1);
        }
    }

    #[inline(never)]
    fn put_value_alone(&mut self, steps: Cells) {
        self.put_value(self.moved(self.value_len, steps), SHORTEST_UNIT);
    }

    /// Shows the label and then the value, each moving until its end has shown.
    fn put_label_then_value(&mut self) {
        let (mut label_steps, mut value_start) = (0, 0);
        let value_steps = self.overflow(self.value_len);
        if self.label_len > 0 {
            label_steps = self.overflow(self.label_len) + 1;
            value_start = label_steps + if value_steps > 0 { PAUSE } else { 0 };
        }
        let step = self.clock(value_start + value_steps);
        if step >= label_steps {
            self.put_value_alone(step - value_start);
        } else if step > 0 {
            self.put_label(step);
        } else {
            self.put_both(self.room_up_to(self.line.width), LongLabel::IsCut);
        }
    }

    /// Shows the value, and for the last steps of each cycle a label that must be read.
    fn put_value_then_label(&mut self, long_label: LongLabel) {
        let value_steps = self.overflow(self.value_len);
        let label_steps = match long_label {
            LongLabel::IsCut => 0,
            LongLabel::Scrolls => self.overflow(self.label_len) + PAUSE,
        };
        let step = self.clock(value_steps + label_steps);
        let label_step = step - value_steps - self.width() - Cells::from(PACE.gap);
        if label_step >= 0 {
            self.put_label(self.moved(self.label_len, label_step - 1));
        } else {
            self.put_value_alone(step);
        }
    }
}
