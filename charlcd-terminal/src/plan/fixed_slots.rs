//! The hooks of the default font, in a program with no widgets.
//!
//! Slots cannot run out there, so each letter keeps the first that it gets, and the
//! [`allocator`](super::allocator) is not linked. Widgets can take the slots over at any time.
//! Unlike the other hooks these are compiled for one module, so they have no code for a second
//! controller or a scrollback that it lacks.

use super::slots::Slots;
use super::{Hooks, OptionalPhases, Storage};
use crate::controller::Lines;
use crate::module::AnyModule;
use crate::picture::{Cell, Row, SPACE};

pub(super) const fn hooks<M: AnyModule>() -> Hooks {
    Hooks {
        cell_from_font: Cell::from_basic_font,
        begin_pass: |storage| allocate::<M>(storage).unwrap_or(OptionalPhases::None),
        next_write: |storage, _| {
            let mut planner = storage.planner();
            planner.cgram = planner.cgram.get_mut(..chips::<M>())?;
            planner.upload_write(|grid, owner, row| {
                grid.layout().basic_row(owner.basic_letter()?, row)
            })
        },
        // Two kinds of cell have no slot, and show blank: a user glyph, since none is defined, and a
        // letter that was written after this pass began.
        code: |storage, chip, cell, _| {
            let chip = if chips::<M>() > 1 { chip as usize } else { 0 };
            let slots = storage.planner().cgram.get(chip);
            (slots.and_then(|slots| slots.find_by_owner(cell))).unwrap_or(SPACE)
        },
        has_shift: false,
    }
}

/// How many controllers the module has.
const fn chips<M: AnyModule>() -> usize {
    size_of::<M::PerChip<u8>>()
}

/// Gives each new letter a slot, and tells which phases the pass then needs, if any.
fn allocate<M: AnyModule>(storage: &mut dyn Storage) -> Option<OptionalPhases> {
    let planner = storage.planner();
    let (view, cgram) = (planner.view, planner.cgram.get_mut(..chips::<M>())?);
    if planner.shadow.pass.begins_with_start_up() {
        cgram.iter_mut().for_each(Slots::invalidate);
    }
    let shape = M::shape(view.grid.layout());
    let mut rows = Lines::NONE;
    let mut add_letters = |cells: Row<'_>, top: u8| {
        for (cell, index) in cells.iter().zip(0..u8::MAX) {
            if cell.rom_code().is_none() {
                let row = top + index / shape.size.columns;
                if let Some(slots) = cgram.get_mut(shape.chip_of(row) as usize) {
                    slots.add_if_new(cell);
                }
                rows |= Lines::only(row);
            }
        }
    };
    if M::HAS_SCROLLBACK {
        (0..shape.size.rows).for_each(|row| add_letters(view.row(row), row));
        // The live rows behind the scrollback may have letters too.
        rows |= view.scrollback_rows;
    } else {
        // One pass over all the rows takes less code.
        add_letters(view.grid.cells(), 0);
    }
    view.grid.state.dirty.retain_needing_cgram(rows);
    let unsent = cgram.first()?.unsent | cgram.last()?.unsent;
    (unsent != 0).then_some(OptionalPhases::AllButEvict)
}

impl Slots {
    #[inline(never)]
    fn add_if_new(&mut self, cell: Cell) {
        if cell.is_letter() && self.find_by_owner(cell).is_none() {
            self.assign(self.next, cell);
        }
    }
}
