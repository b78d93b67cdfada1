//! Follows a controller's address counter, so that text can wrap and the cursor can come back.

use crate::controller::instruction::DDRAM_ADDRESS;
use crate::controller::{Addressing, Shape};

#[derive(Clone, Copy, Debug)]
pub(super) struct Counter {
    /// The address that was last set.
    pub(super) origin: u8,
    /// How far round the ring the counter has gone since.
    pub(super) moved: u8,
    /// How far it goes before text must go on at another address.
    pub(super) room: u8,
    pub(super) row: u8,
}

impl Counter {
    /// In place of `room`, where text does not wrap.
    pub(super) const ENDLESS: u8 = u8::MAX;

    pub(super) fn is_full(&self) -> bool {
        self.moved == self.room
    }

    /// Follows a move of `step` cells round a `ring` of cells.
    #[inline(always)]
    pub(super) fn advance(&mut self, step: u8, ring: u8) {
        let moved = self.moved + step;
        self.moved = moved.checked_sub(ring).unwrap_or(moved);
    }

    /// The instruction that sets the counter to where it is.
    #[inline(always)]
    pub(super) fn instruction(&self, shape: Shape) -> u8 {
        let addressing = shape.addressing;
        let mut place = addressing.place(self.origin);
        let mut line = self.origin - place;
        place += self.moved;
        while let Some(beyond) = place.checked_sub(addressing.line_length()) {
            (line, place) = (line.wrapping_add(addressing.line_stride()), beyond);
        }
        if addressing == Addressing::ThreeLines {
            line %= shape.ring();
        }
        DDRAM_ADDRESS | line | place
    }
}
