//! The writes to DDRAM and CGRAM.

use super::held::{UNKNOWN_CODE, span};
use super::instruction::CGRAM_ADDRESS;
use super::planner::{Planner, Progress};
use super::slots::slot_of;
use crate::bus::{Op, Register};
use crate::content::cell::SPACE;
use crate::geometry::Position;

/// Which cells a pass over the glass writes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pass {
    /// Those that show a slot which is about to be redefined, and are not to show it afterwards.
    Vacate,
    /// Those that differ.
    Update,
}

impl Planner<'_> {
    /// Gives slots to the cells that need them.
    pub(super) fn allocate(&mut self) {
        let layout = self.picture.layout();
        for (held, chip) in self.held.chips.iter_mut().zip(0..2) {
            let shown = self
                .held
                .codes
                .get(span(layout.rows_of(chip), layout.size.columns));
            held.slots
                .allocate(&self.picture, chip, shown.unwrap_or_default());
        }
        self.picture.grid.settings.redefined = [0; 3];
    }

    /// The next address or data write of a pass.
    pub(super) fn write_cells(&mut self, pass: Pass, progress: &mut Progress) -> Option<Op> {
        let size = self.layout().size;
        while progress.outer < size.rows {
            // In the order of their addresses, a 20x4's rows are one run.
            let row = match progress.outer {
                outer @ (1 | 2) if self.layout().rows_share_lines() => 3 - outer,
                outer => outer,
            };
            let Some((column, code)) = self.next_difference(pass, row, progress.inner) else {
                progress.next_outer();
                continue;
            };
            progress.inner = column;
            let chip = self.layout().chip_of(row);
            return self
                .seek(chip, self.address_of(Position::new(column, row)))
                .or_else(|| {
                    *self
                        .held
                        .row_mut(row, size.columns)
                        .get_mut(usize::from(column))? = code;
                    progress.inner += 1;
                    Some(self.write_data(chip, code))
                });
        }
        None
    }

    /// The first column of `row`, from `start` on, that the pass writes, and its code.
    fn next_difference(&self, pass: Pass, row: u8, start: u8) -> Option<(u8, u8)> {
        let slots = &self
            .held
            .chips
            .get(usize::from(self.layout().chip_of(row)))?
            .slots;
        if pass == Pass::Vacate && slots.replaced == 0 {
            return None;
        }
        let cells = self.picture.row(row);
        let shown = self.held.row(row, self.layout().size.columns);
        for column in usize::from(start)..cells.len().min(shown.len()) {
            let (code, held) = (self.code(slots, cells[column]), shown[column]);
            if code == held {
                continue;
            }
            if pass == Pass::Update {
                return Some((column as u8, code));
            }
            if held == UNKNOWN_CODE || slots.replaced & slot_of(held) != 0 {
                let is_ready = slots.replaced & slot_of(code) == 0;
                return Some((column as u8, if is_ready { code } else { SPACE }));
            }
        }
        None
    }

    /// The next address or data write of the glyphs that the controllers lack.
    pub(super) fn upload(&mut self, progress: &mut Progress) -> Option<Op> {
        loop {
            let Progress {
                outer: chip,
                inner: address,
            } = *progress;
            let slots = &self.held.chips.get(usize::from(chip))?.slots;
            let slot = address >> 3;
            if slots.unsent.checked_shr(slot.into()).unwrap_or(0) == 0 {
                progress.next_outer();
                continue;
            }
            let unsent = slots.unsent & slot_of(slot) != 0;
            let Some(bitmap) = unsent
                .then(|| slots.bitmap(&self.picture.grid, slot))
                .flatten()
            else {
                progress.inner += 8;
                continue;
            };
            return self.seek(chip, CGRAM_ADDRESS | address).or_else(|| {
                progress.inner += 1;
                Some(self.write_data(chip, bitmap.cgram_row(address & 7)))
            });
        }
    }

    fn write_data(&mut self, chip: u8, byte: u8) -> Op {
        self.count_up(chip);
        Op::Write(self.transfer(chip, Register::Data, byte))
    }

    /// Whether the cell at `at` needs a slot and has none.
    fn falls_back(&self, at: Position) -> bool {
        let cell = self.picture.row(at.row).get(usize::from(at.column));
        let chip = self
            .held
            .chips
            .get(usize::from(self.layout().chip_of(at.row)));
        cell.zip(chip).is_some_and(|(&cell, chip)| {
            cell.rom_code().is_none() && chip.slots.find(&self.picture.grid, cell).is_none()
        })
    }

    pub(crate) fn fallbacks(self) -> impl Iterator<Item = Position> {
        let all = crate::geometry::Region::ALL.clipped(self.layout().size);
        all.positions().filter(move |&at| self.falls_back(at))
    }
}
