//! The planner's optional parts, behind function pointers so that the linker drops the unused ones.
//!
//! A terminal points at one of four sets, or at none until it has a font or a widget. Each set does
//! all that the one before it does, and a terminal only ever moves to a later one.
//!
//! | Set | Chosen by | Adds |
//! |---|---|---|
//! | [`fixed_slots`] | the default font | a fixed slot for each letter |
//! | `ANY_FONT` | `with_font` | the allocator, and eviction |
//! | `WIDGETS` | drawing a widget, or defining a user glyph | slots for any bitmap |
//! | `SHIFT` | drawing a marquee, or shifting lines | the display shift |

use super::{OptionalPhases, Storage, fixed_slots};
use crate::bus::Chip;
use crate::controller::instruction::ControllerByte;
use crate::module::AnyModule;
use crate::module::layout::{FontSize, Layout};
use crate::picture::Cell;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Hooks {
    /// The cell for a character that is neither in the ROM nor a user glyph.
    pub(crate) cell_from_font: fn(&Layout, char) -> Option<Cell>,
    /// Allocates the slots, decides the shift, and tells which phases the pass needs.
    pub(super) begin_pass: fn(&mut dyn Storage) -> OptionalPhases,
    /// The next write of `Home`, `Reshift`, `Upload` or `Shift`, given the glyph being uploaded.
    pub(super) next_write: fn(&mut dyn Storage, &mut Option<[u8; 8]>) -> Option<ControllerByte>,
    /// The DDRAM code to write for a cell, given the shadow's code at its position.
    pub(super) code: fn(&mut dyn Storage, Chip, Cell, u8) -> u8,
    pub(crate) has_shift: bool,
}

impl Hooks {
    /// The set that a terminal on the module `M` starts with.
    #[inline(always)] // The match then folds, and the other set is not linked.
    pub(crate) const fn for_font<M: AnyModule>(font: FontSize) -> Option<&'static Self> {
        match font {
            FontSize::None => None,
            FontSize::FitsInCgram => Some(const { &fixed_slots::hooks::<M>() }),
            FontSize::Any => Some(&ANY_FONT),
        }
    }
}

static ANY_FONT: Hooks = Hooks {
    cell_from_font: Cell::from_font,
    begin_pass: |storage| {
        let mut planner = storage.planner();
        planner.allocate(|slots, _, cell| slots.find_by_owner(cell))
    },
    next_write: |storage, glyph| {
        let mut planner = storage.planner();
        planner.upload_cached(glyph, |grid, cell| grid.letter_rows(cell.as_letter()?))
    },
    code: |storage, chip, cell, shadow_code| {
        let planner = storage.planner();
        planner.code_in_this_phase(chip, shadow_code, planner.text_code(chip, cell))
    },
    has_shift: false,
};

pub(crate) static WIDGETS: Hooks = Hooks {
    begin_pass: |storage| storage.planner().allocate_with_widgets(),
    next_write: |storage, glyph| {
        let mut planner = storage.planner();
        planner.upload_cached(glyph, |grid, cell| grid.cgram_rows(cell))
    },
    code: |storage, chip, cell, shadow_code| {
        let planner = storage.planner();
        planner.code_in_this_phase(chip, shadow_code, planner.widget_code(chip, cell))
    },
    ..ANY_FONT
};

pub(crate) static SHIFT: Hooks = Hooks {
    begin_pass: |storage| {
        let mut planner = storage.planner();
        let optional = if planner.view.grid.state.dirty.may_need_slots() {
            planner.view.grid.uncover_crowded_marquees();
            planner.allocate_with_widgets()
        } else {
            OptionalPhases::None
        };
        if planner.decide_shift() {
            optional.max(OptionalPhases::AllButEvict)
        } else {
            optional
        }
    },
    next_write: |storage, glyph| {
        let mut planner = storage.planner();
        let shift = planner.shift_write();
        shift.or_else(|| planner.upload_cached(glyph, |grid, cell| grid.cgram_rows(cell)))
    },
    has_shift: true,
    ..WIDGETS
};
