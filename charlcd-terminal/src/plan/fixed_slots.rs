//! A simpler allocator, for a font of at most eight glyphs in a program with no widgets.
//!
//! Slots cannot run out there, so each letter keeps the first that it gets. That spares a program
//! with the default font the 1,352 bytes that the full [`allocator`](super::allocator) adds.

use super::slots::{Slots, slot_bit};
use super::{OptionalPhases, Planner};
use crate::bus::Chip;
use crate::controller::Lines;
use crate::picture::{Cell, SPACE};

impl Planner<'_> {
    pub(super) fn allocate_fixed_slots(&mut self) -> OptionalPhases {
        self.allocate_each_chip(|slots, view, chip, _| {
            let mut rows = Lines::NONE;
            for row in view.rows_needing_cgram(chip) {
                let cells = view.row(row).iter();
                for cell in cells.filter(|cell| cell.rom_code().is_none()) {
                    slots.add_if_new(cell);
                    rows |= Lines::only(row);
                }
            }
            rows
        })
    }

    /// The DDRAM code for a cell that needs CGRAM. Two kinds have no slot, and show blank: a user
    /// glyph, since none is defined, and a letter that was written after this pass began.
    pub(super) fn code_with_fixed_slots(&self, chip: Chip, cell: Cell) -> u8 {
        let slots = self.cgram.get(chip as usize);
        let slot = slots.and_then(|slots| slots.find_by_owner(cell));
        slot.unwrap_or(SPACE)
    }
}

impl Slots {
    fn add_if_new(&mut self, cell: Cell) {
        if cell.is_letter() && self.find_by_owner(cell).is_none() {
            let slot = self.next & 7;
            self.owners[usize::from(slot)] = cell;
            self.next = slot + 1;
            self.unsent |= slot_bit(slot);
        }
    }
}
