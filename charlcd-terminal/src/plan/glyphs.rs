//! CGRAM's part in a pass: allocating slots, evicting cells from them, and uploading glyphs.

use lcd_ui::grid::{Position, Region};

use super::slots::{FindSlot, NO_OWNER, Slots, slot_bit, text_fallback};
use super::{OptionalPhases, Phase, Planner, UNKNOWN_CODE};
use crate::bus::Chip;
use crate::controller::Lines;
use crate::controller::instruction::{CGRAM_ADDRESS, CGRAM_BYTES, ControllerByte};
use crate::module::layout::REPLACEMENT;
use crate::picture::{Cell, Grid, SPACE, Viewport};

impl Planner<'_> {
    /// Runs the [`allocator`](super::allocator), and tells which phases the pass then needs.
    #[inline(never)]
    pub(super) fn allocate(&mut self, find: FindSlot) -> OptionalPhases {
        self.allocate_each_chip(|slots, view, chip, ddram| slots.allocate(view, chip, ddram, find))
    }

    /// As `allocate`, but first frees the slots whose user glyph or tile has been redefined.
    pub(super) fn allocate_with_widgets(&mut self) -> OptionalPhases {
        let grid = &self.view.grid;
        if grid.state.redefined != [0; 3] {
            let owners = self.cgram.iter_mut().flat_map(|slots| &mut slots.owners);
            owners
                .filter(|owner| grid.is_redefined(**owner))
                .for_each(|owner| *owner = NO_OWNER);
            self.view.grid.state.redefined = [0; 3];
        }
        self.allocate(Slots::find_by_bitmap)
    }

    /// Lets `assign` give out each controller's slots and tell which rows need them. In a start-up, every
    /// slot is first marked for upload. It tells which phases the pass then needs.
    pub(super) fn allocate_each_chip(
        &mut self,
        assign: impl Fn(&mut Slots, &Viewport<'_>, Chip, &[u8]) -> Lines,
    ) -> OptionalPhases {
        let is_cgram_lost = self.shadow.pass.begins_with_start_up();
        let mut rows_needing_cgram = Lines::NONE;
        let mut optional = OptionalPhases::None;
        let mut chip = Chip::First;
        for slots in &mut *self.cgram {
            if is_cgram_lost {
                slots.invalidate();
            }
            rows_needing_cgram |= assign(slots, &self.view, chip, self.ddram);
            if slots.reassigned != 0 {
                optional = OptionalPhases::All;
            } else if slots.unsent != 0 {
                optional = optional.max(OptionalPhases::AllButEvict);
            }
            chip = Chip::Second;
        }
        // The live rows behind the scrollback have not been looked at, so they may have glyphs too.
        let dirty = &mut self.view.grid.state.dirty;
        dirty.retain_needing_cgram(rows_needing_cgram | self.view.scrollback_rows);
        optional
    }

    /// The DDRAM code for `cell` where there are no widgets: its ROM code, its slot or a fallback.
    pub(super) fn text_code(&self, chip: Chip, cell: Cell) -> u8 {
        let by_slot = || self.cgram.get(chip as usize)?.find_by_owner(cell);
        (cell.rom_code().or_else(by_slot)).unwrap_or_else(|| text_fallback(&self.view.grid, cell))
    }

    /// As `text_code`, for a cell that may be part of a widget.
    pub(super) fn widget_code(&self, chip: Chip, cell: Cell) -> u8 {
        let (slots, grid) = (self.cgram.get(chip as usize), &self.view.grid);
        let by_slot = || {
            slots.map(|slots| {
                let slot = slots.find_by_bitmap(grid, cell);
                slot.unwrap_or_else(|| slots.widget_fallback(grid, cell))
            })
        };
        cell.rom_code().or_else(by_slot).unwrap_or(REPLACEMENT)
    }

    /// The code that this phase writes to a cell that has `shadow_code` and is to end up with `wanted`.
    ///
    /// Uploading a glyph changes every cell that shows its slot. So `Evict` first moves those cells
    /// off the reassigned slots, and leaves all others to `Cells`.
    pub(super) fn code_in_this_phase(&self, chip: Chip, shadow_code: u8, wanted: u8) -> u8 {
        let slots = self.cgram.get(chip as usize);
        let reassigned = slots.map_or(0, |slots| slots.reassigned);
        if self.shadow.pass.phase != Phase::Evict || wanted == shadow_code {
            wanted
        } else if reassigned == 0
            || (shadow_code != UNKNOWN_CODE && reassigned & slot_bit(shadow_code) == 0)
        {
            // The upload will not change this cell.
            shadow_code
        } else if reassigned & slot_bit(wanted) == 0 {
            wanted
        } else {
            // Its own glyph has yet to be uploaded, so it is blank until then.
            SPACE
        }
    }

    /// The next address or data write of the `Upload` phase. The hooks call it in their other phases
    /// too. `glyph` keeps the glyph that is being sent, which spares a search of the font for each row.
    #[inline(never)]
    pub(super) fn upload_write(
        &mut self,
        glyph: &mut Option<[u8; 8]>,
        dot_rows_of: fn(&Grid<'_>, Cell) -> Option<[u8; 8]>,
    ) -> Option<ControllerByte> {
        let shadow = &mut *self.shadow;
        while shadow.pass.phase == Phase::Upload {
            // The index counts through the first controller's CGRAM and then the second's.
            let index = shadow.pass.index;
            let slots = self.cgram.get_mut(usize::from(index / CGRAM_BYTES))?;
            let chip = if index < CGRAM_BYTES {
                Chip::First
            } else {
                Chip::Second
            };
            let (slot, row) = (index / 8 % 8, index % 8);
            let owner = slots.owners[usize::from(slot)];
            if glyph.is_none() && owner != NO_OWNER && slots.unsent & slot_bit(slot) != 0 {
                *glyph = dot_rows_of(&self.view.grid, owner);
            }
            let Some(byte) = glyph.as_ref().map(|rows| rows[usize::from(row)]) else {
                // This slot is empty or up to date, so go to the next.
                shadow.pass.index = (index | 7) + 1;
                continue;
            };
            let address = CGRAM_ADDRESS | (index % CGRAM_BYTES);
            return shadow.seek(chip, address).or_else(|| {
                shadow.pass.index += 1;
                shadow.count_up_in_cgram(chip);
                if row == 7 {
                    *glyph = None;
                }
                Some(ControllerByte::data(chip, byte))
            });
        }
        // The `Shift` phase follows every upload, even if there is no shift. By then the glyphs and the
        // cells are all sent, so the marks can go. After an earlier error, the recovery needs them.
        if shadow.pass.phase == Phase::Shift {
            for slots in &mut *self.cgram {
                slots.reassigned = 0;
                slots.unsent = 0;
            }
        }
        None
    }

    /// The cells that need a slot and have none, in reading order.
    pub(crate) fn fallbacks(self) -> impl Iterator<Item = Position> {
        let all = Region::ALL.clipped(self.shape().size);
        all.positions().filter(move |&at| self.lacks_slot(at))
    }

    fn lacks_slot(&self, at: Position) -> bool {
        let cell = self.view.row(at.row).get(at.column);
        let slots = self.cgram.get(self.shape().chip_of(at.row) as usize);
        cell.zip(slots).is_some_and(|(cell, slots)| {
            cell.rom_code().is_none() && slots.find_by_bitmap(&self.view.grid, cell).is_none()
        })
    }
}
