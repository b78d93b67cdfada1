//! CGRAM for a font of at most eight glyphs, while no widget wants a slot.
//!
//! Each letter then keeps the slot that it first gets, so a program with the default font needs
//! none of the [`allocator`](super::allocator).

use super::planner::Planner;
use super::shadow::Work;
use super::slots::{Slots, slot_of};
use crate::bus::Chip;
use crate::controller::Lines;
use crate::picture::cell::{Cell, SPACE};

impl Planner<'_> {
    pub(super) fn allocate_for_good(&mut self) -> Work {
        self.allocate_with(|slots, picture, chip, _| {
            let mut rows = Lines::NONE;
            for row in picture.glyph_rows(chip) {
                for cell in picture
                    .row(row)
                    .iter()
                    .filter(|cell| cell.rom_code().is_none())
                {
                    slots.keep(cell);
                    rows |= Lines::only(row);
                }
            }
            rows
        })
    }

    /// A user glyph has no shape yet, so it is blank. So is a letter that came between two slices.
    pub(super) fn code_for_good(&self, chip: Chip, cell: Cell) -> u8 {
        let slots = self.held.slots.get(chip as usize);
        slots
            .and_then(|slots| slots.owned_by(cell))
            .unwrap_or(SPACE)
    }
}

impl Slots {
    fn keep(&mut self, letter: Cell) {
        if letter.is_letter() && self.owned_by(letter).is_none() {
            let slot = self.next & 7;
            (self.owners[usize::from(slot)], self.next) = (letter, slot + 1);
            self.unsent |= slot_of(slot);
        }
    }
}
