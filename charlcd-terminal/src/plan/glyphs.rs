//! The writes that give CGRAM the glyphs that the picture needs.

use lcd_ui::grid::{Position, Region};

use super::planner::Planner;
use super::shadow::{Phase, UNKNOWN_CODE, Work};
use super::slots::{Find, Slots, VACANT, slot_of};
use super::view::View;
use crate::bus::Chip;
use crate::controller::Lines;
use crate::controller::instruction::{CGRAM_ADDRESS, CGRAM_BYTES, ControllerByte};
use crate::picture::cell::{Cell, SPACE};
use crate::picture::grid::Grid;

impl Planner<'_> {
    /// Gives slots to the cells that need them, and tells what is then to be sent.
    #[inline(never)]
    pub(super) fn allocate(&mut self, find: Find) -> Work {
        self.allocate_with(|slots, picture, chip, codes| slots.allocate(picture, chip, codes, find))
    }

    /// The same, once widgets and user glyphs may show.
    pub(super) fn allocate_for_widgets(&mut self) -> Work {
        let grid = &self.picture.grid;
        if grid.settings.redefined != [0; 3] {
            let owners = self
                .held
                .slots
                .iter_mut()
                .flat_map(|slots| &mut slots.owners);
            owners
                .filter(|owner| grid.is_redefined(**owner))
                .for_each(|owner| *owner = VACANT);
            self.picture.grid.settings.redefined = [0; 3];
        }
        self.allocate(Slots::find)
    }

    /// The same, where `allocate` serves one controller as [`Slots::allocate`] does.
    pub(super) fn allocate_with(
        &mut self,
        allocate: impl Fn(&mut Slots, &View<'_>, Chip, &[u8]) -> Lines,
    ) -> Work {
        let is_recovery = self.held.module.lap.phase != Phase::Backlight;
        let (mut glyph_rows, mut work, mut chip) = (Lines::NONE, Work::Cells, Chip::First);
        for slots in &mut *self.held.slots {
            if is_recovery {
                slots.forget();
            }
            glyph_rows |= allocate(slots, &self.picture, chip, self.held.codes);
            if slots.replaced != 0 {
                work = Work::Replacing;
            } else if slots.unsent != 0 {
                work = work.max(Work::Linked);
            }
            chip = Chip::Second;
        }
        // The rows that the scrollback hides have not been looked at.
        let changes = &mut self.picture.grid.settings.changes;
        changes.keep_glyph_rows(glyph_rows | self.picture.past_rows);
        work
    }

    /// The code for a cell that holds `held` and is to show `code`, or what [`Phase::Vacate`] makes
    /// of that: it takes a cell off a slot that is about to be redefined, unless it is to stay there.
    pub(super) fn code_for_now(&self, chip: Chip, held: u8, code: u8) -> u8 {
        let replaced = self
            .held
            .slots
            .get(chip as usize)
            .map_or(0, |slots| slots.replaced);
        if self.held.module.lap.phase != Phase::Vacate || code == held {
            code
        } else if replaced == 0 || (held != UNKNOWN_CODE && replaced & slot_of(held) == 0) {
            held
        } else if replaced & slot_of(code) == 0 {
            code
        } else {
            SPACE
        }
    }

    /// The next address or data write of the glyphs that the controllers lack. `glyph` is the one
    /// that is being sent, which spares a search of the font for each of its rows.
    #[inline(never)]
    pub(super) fn upload(
        &mut self,
        glyph: &mut Option<[u8; 8]>,
        rows_of: fn(&Grid<'_>, Cell) -> Option<[u8; 8]>,
    ) -> Option<ControllerByte> {
        let module = &mut *self.held.module;
        while module.lap.phase == Phase::Upload {
            let place = module.lap.place;
            let slots = self.held.slots.get_mut(usize::from(place / CGRAM_BYTES))?;
            let chip = if place < CGRAM_BYTES {
                Chip::First
            } else {
                Chip::Second
            };
            let (slot, row) = (place / 8 % 8, place % 8);
            let owner = slots.owners[usize::from(slot)];
            if glyph.is_none() && owner != VACANT && slots.unsent & slot_of(slot) != 0 {
                *glyph = rows_of(&self.picture.grid, owner);
            }
            let Some(byte) = glyph.as_ref().map(|rows| rows[usize::from(row)]) else {
                module.lap.place = (place | 7) + 1;
                continue;
            };
            return module
                .seek(chip, CGRAM_ADDRESS | (place % CGRAM_BYTES))
                .or_else(|| {
                    module.lap.place += 1;
                    module.count_up_in_cgram(chip);
                    if row == 7 {
                        *glyph = None;
                    }
                    Some(ControllerByte::data(chip, byte))
                });
        }
        if module.lap.phase == Phase::Shift {
            for slots in &mut *self.held.slots {
                (slots.replaced, slots.unsent) = (0, 0);
            }
        }
        None
    }

    /// Whether the cell at `at` needs a slot and has none.
    fn falls_back(&self, at: Position) -> bool {
        let cell = self.picture.row(at.row).get(at.column);
        let slots = self.held.slots.get(self.shape().chip_of(at.row) as usize);
        cell.zip(slots).is_some_and(|(cell, slots)| {
            cell.rom_code().is_none() && slots.find(&self.picture.grid, cell).is_none()
        })
    }

    pub(crate) fn fallbacks(self) -> impl Iterator<Item = Position> {
        let all = Region::ALL.clipped(self.shape().size);
        all.positions().filter(move |&at| self.falls_back(at))
    }
}
