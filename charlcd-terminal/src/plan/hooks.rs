//! The parts of the planner that a program links only if it can come to need them.
//!
//! Each set does all that the one before it does. The default font names the first, any other font
//! the second, a widget or a user glyph the third, and a marquee or a line shift the fourth. What
//! nothing names, the linker drops.

use super::planner::Storage;
use super::shadow::Work;
use crate::bus::Chip;
use crate::controller::instruction::ControllerByte;
use crate::module::layout::{FontSize, Layout};
use crate::picture::cell::Cell;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Linked {
    /// The cell for a character that is not built in.
    pub(crate) by_font: fn(&Layout, char) -> Option<Cell>,
    /// Makes the decisions that a lap follows from.
    pub(super) prepare: fn(&mut dyn Storage) -> Work,
    /// The next write of a phase that is about glyphs or the shift, given the glyph that is being sent.
    pub(super) step: fn(&mut dyn Storage, &mut Option<[u8; 8]>) -> Option<ControllerByte>,
    /// The DDRAM code to write for a cell, given the one that it holds.
    pub(super) code: fn(&mut dyn Storage, Chip, Cell, u8) -> u8,
    pub(crate) shifts: bool,
}

impl Linked {
    /// The set that text needs in a module whose font is of this size.
    #[inline(always)] // So that the others are not named.
    pub(crate) const fn for_text(font: FontSize) -> Option<&'static Self> {
        match font {
            FontSize::None => None,
            FontSize::FitsInCgram => Some(&FEW_LETTERS),
            FontSize::Any => Some(&LETTERS),
        }
    }
}

static FEW_LETTERS: Linked = Linked {
    by_font: Cell::by_font,
    prepare: |storage| storage.planner().allocate_for_good(),
    step: |storage, glyph| {
        storage
            .planner()
            .upload(glyph, |grid, cell| grid.text_rows(cell))
    },
    code: |storage, chip, cell, _| storage.planner().code_for_good(chip, cell),
    shifts: false,
};

static LETTERS: Linked = Linked {
    prepare: |storage| {
        storage
            .planner()
            .allocate(|slots, _, cell| slots.owned_by(cell))
    },
    code: |storage, chip, cell, held| {
        let planner = storage.planner();
        planner.code_for_now(chip, held, planner.text_code(chip, cell))
    },
    ..FEW_LETTERS
};

pub(crate) static WIDGETS: Linked = Linked {
    prepare: |storage| storage.planner().allocate_for_widgets(),
    step: |storage, glyph| {
        storage
            .planner()
            .upload(glyph, |grid, cell| grid.cgram_rows(cell))
    },
    code: |storage, chip, cell, held| {
        let planner = storage.planner();
        planner.code_for_now(chip, held, planner.widget_code(chip, cell))
    },
    ..LETTERS
};

pub(crate) static MOTION: Linked = Linked {
    prepare: |storage| {
        let mut planner = storage.planner();
        let may_need_slots = planner.picture.grid.settings.changes.may_need_slots();
        let work = if may_need_slots {
            planner.picture.grid.settle_marquees();
            planner.allocate_for_widgets()
        } else {
            Work::Cells
        };
        if planner.prepare_shift() {
            work.max(Work::Linked)
        } else {
            work
        }
    },
    step: |storage, glyph| {
        let mut planner = storage.planner();
        planner
            .write_shift()
            .or_else(|| planner.upload(glyph, |grid, cell| grid.cgram_rows(cell)))
    },
    shifts: true,
    ..WIDGETS
};
