//! Which of a menu's items are in view.

use super::content::{Details, More, State};

/// The rows in which the visible menu is drawn.
#[derive(Clone, Copy, Default)]
pub(super) struct View {
    /// The row of the first item. If that leaves one above, it is the heading's.
    first_row: u8,
    /// How many rows are for items.
    rows: u8,
    /// The indices of the item in the first row, and of the menu's last item.
    pub(super) top: u8,
    last: u8,
}

impl View {
    /// Shares out `height` rows, at least one, among a heading and the items up to `last`.
    pub(super) fn fit(&mut self, height: u8, has_heading: bool, last: u8) {
        self.first_row = u8::from(has_heading && height >= 3);
        (self.rows, self.last) = (height - self.first_row, last);
    }

    /// Scrolls from `top` as little as it takes to show the `selected` item and to fill the rows.
    pub(super) fn scroll(&mut self, top: u8, selected: u8) {
        let (mut top, rows) = (top.min(selected), self.rows);
        if self.last < rows {
            top = 0;
        } else if top > self.last - rows {
            top = self.last - rows + 1;
        }
        if selected - top >= rows {
            top = selected - rows + 1;
        }
        self.top = top;
    }

    pub(super) fn has_heading(&self) -> bool {
        self.first_row > 0
    }

    /// No item is in view until the view has been fitted.
    pub(super) fn shows(&self, index: u8) -> bool {
        index >= self.top && index - self.top < self.rows
    }

    /// Fills in where the item at `index` goes, which must be in view.
    pub(super) fn place(&self, index: u8, details: &mut Details) {
        let place = index - self.top;
        details.row = self.first_row + place;
        details.more = if self.last < self.rows || details.state == State::Edited {
            More::Nowhere
        } else if place + 1 == self.rows && index < self.last {
            More::Below
        } else if place == 0 && index > 0 {
            More::Above
        } else {
            More::Elsewhere
        };
    }
}
