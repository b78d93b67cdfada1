//! A shadow of the controller's address counter, to wrap text and to restore the cursor.

use crate::controller::instruction::DDRAM_ADDRESS;
use crate::controller::{Addressing, Shape};

#[derive(Clone, Copy, Debug)]
pub(super) struct Counter {
    /// The address that was last set.
    pub(super) origin: u8,
    /// How many cells past `origin` the counter is.
    pub(super) offset: u8,
    /// The offset at which the row ends, and text must go on at another address.
    pub(super) wrap_at: u8,
    pub(super) row: u8,
}

impl Counter {
    /// A `wrap_at` that no offset reaches.
    pub(super) const NO_WRAP: u8 = u8::MAX;

    pub(super) fn is_full(&self) -> bool {
        self.offset == self.wrap_at
    }

    /// Moves on by `step` cells, and wraps at the end of DDRAM as the controller does.
    #[inline(always)]
    pub(super) fn advance(&mut self, step: u8, ddram_cells: u8) {
        let offset = self.offset + step;
        self.offset = offset.checked_sub(ddram_cells).unwrap_or(offset);
    }

    /// The instruction that sets the controller's counter to this address.
    #[inline(always)]
    pub(super) fn instruction(&self, shape: Shape) -> u8 {
        let addressing = shape.addressing;
        let mut column = addressing.offset_in_line(self.origin);
        let mut line = self.origin - column;
        column += self.offset;
        while let Some(beyond) = column.checked_sub(addressing.line_length()) {
            (line, column) = (line.wrapping_add(addressing.line_stride()), beyond);
        }
        if addressing == Addressing::ThreeLines {
            line %= shape.ddram_cells();
        }
        DDRAM_ADDRESS | line | column
    }
}
