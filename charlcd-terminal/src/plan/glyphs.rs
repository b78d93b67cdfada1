//! CGRAM's part in a pass: allocating slots, evicting cells from them, and uploading glyphs.

use lcd_ui::grid::{Position, Region};

use super::slots::{FindSlot, NO_OWNER, Slots, slot_bit, text_fallback};
use super::{OptionalPhases, Phase, Planner, UNKNOWN_CODE};
use crate::bus::Chip;
use crate::controller::Lines;
use crate::controller::instruction::{CGRAM_ADDRESS, CGRAM_BYTES, ControllerByte};
use crate::module::layout::REPLACEMENT;
use crate::picture::{Cell, Grid, SPACE};

impl Planner<'_> {
    /// As `allocate`, but first frees the slots whose user glyph or tile has been redefined.
    pub(super) fn allocate_with_widgets(&mut self) -> OptionalPhases {
        let grid = &self.view.grid;
        if grid.state.redefined != [0; 3] {
            let owners = self.cgram.iter_mut().flat_map(|slots| &mut slots.owners);
            let stale = owners.filter(|owner| grid.is_redefined(**owner));
            stale.for_each(|owner| *owner = NO_OWNER);
            self.view.grid.state.redefined = [0; 3];
        }
        self.allocate(Slots::find_by_bitmap)
    }

    /// Runs the [`allocator`](super::allocator) for each controller, and tells which phases the pass
    /// then needs. In a start-up, every slot is first marked for upload.
    #[inline(never)]
    pub(super) fn allocate(&mut self, find: FindSlot) -> OptionalPhases {
        let is_cgram_lost = self.shadow.pass.begins_with_start_up();
        let mut rows_needing_cgram = Lines::NONE;
        let mut optional = OptionalPhases::None;
        let mut chip = Chip::First;
        for slots in &mut *self.cgram {
            if is_cgram_lost {
                slots.invalidate();
            }
            rows_needing_cgram |= slots.allocate(&self.view, chip, self.ddram, find);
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
        let (Some(slots), None) = (self.cgram.get(chip as usize), cell.rom_code()) else {
            return cell.rom_code().unwrap_or(REPLACEMENT);
        };
        let slot = slots.find_by_bitmap(&self.view.grid, cell);
        slot.unwrap_or_else(|| slots.widget_fallback(&self.view.grid, cell))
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

    /// As `upload_write`. `glyph` keeps the glyph that is being sent, which spares a search of the
    /// font for each row.
    #[inline(never)]
    pub(super) fn upload_cached(
        &mut self,
        glyph: &mut Option<[u8; 8]>,
        dot_rows_of: fn(&Grid<'_>, Cell) -> Option<[u8; 8]>,
    ) -> Option<ControllerByte> {
        self.upload_write(|grid, cell, row| {
            let rows = glyph.get_or_insert_with(|| dot_rows_of(grid, cell).unwrap_or_default());
            let byte = rows[usize::from(row & 7)];
            if row == 7 {
                *glyph = None;
            }
            Some(byte)
        })
    }

    /// The next address or data write of the `Upload` phase. The hooks call it in their other phases
    /// too. `dots` gives one row of a cell's glyph, or `None` for a blank one.
    #[inline(always)]
    pub(super) fn upload_write(
        &mut self,
        dots: impl FnOnce(&Grid<'_>, Cell, u8) -> Option<u8>,
    ) -> Option<ControllerByte> {
        let shadow = &mut *self.shadow;
        while shadow.pass.phase == Phase::Upload {
            // The index counts through the first controller's CGRAM and then the second's.
            let index = shadow.pass.index;
            let chip = match index / CGRAM_BYTES {
                0 => Chip::First,
                1 => Chip::Second,
                _ => return None,
            };
            let slots = self.cgram.get(chip as usize)?;
            let (slot, row) = (index / 8 % 8, index % 8);
            let owner = slots.owners[usize::from(slot)];
            if owner == NO_OWNER || slots.unsent & (1 << slot) == 0 {
                shadow.pass.index = (index | 7) + 1;
                continue;
            }
            let address = CGRAM_ADDRESS | (index % CGRAM_BYTES);
            return shadow.seek(chip, address).or_else(|| {
                shadow.pass.index += 1;
                shadow.count_up_in_cgram(chip);
                let byte = dots(&self.view.grid, owner, row);
                Some(ControllerByte::data(chip, byte.unwrap_or(0)))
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
