//! The state that every part of a plan works on.

use lcd_ui::grid::Position;

use super::shadow::Held;
use super::slots::stand_in;
use super::view::View;
use crate::bus::Chip;
use crate::controller::Shape;
use crate::controller::instruction::DDRAM_ADDRESS;
use crate::controller::start::Start;
use crate::module::layout::{Layout, REPLACEMENT};
use crate::picture::cell::Cell;

/// A terminal's RAM.
///
/// The code that every flush runs takes a [`Planner`] of it where it needs one, inlined, so that the
/// module's sizes are constants there. The [`linked`](super::hooks) parts are compiled once.
pub(crate) trait Storage {
    fn planner(&mut self) -> Planner<'_>;
}

/// The picture, and what the controllers will hold once the writes given so far are made.
pub(crate) struct Planner<'a> {
    pub(super) picture: View<'a>,
    pub(super) held: Held<'a>,
}

impl<'a> Planner<'a> {
    #[inline(always)]
    pub(crate) fn new(picture: View<'a>, held: Held<'a>) -> Self {
        Self { picture, held }
    }

    /// Makes the next flush begin with a start-up that is at least as thorough as `start`.
    #[inline(always)]
    pub(crate) fn distrust(self, start: Start) {
        self.held.module.distrust(start);
    }

    #[inline(always)]
    pub(super) fn layout(&self) -> &Layout {
        self.picture.layout()
    }

    #[inline(always)]
    pub(super) fn shape(&self) -> Shape {
        self.picture.grid.shape
    }

    /// The DDRAM code for `cell` on `chip`, while no widget has been drawn.
    pub(super) fn text_code(&self, chip: Chip, cell: Cell) -> u8 {
        let by_slot = || self.held.slots.get(chip as usize)?.owned_by(cell);
        (cell.rom_code().or_else(by_slot)).unwrap_or_else(|| stand_in(&self.picture.grid, cell))
    }

    /// The same, where it may be part of a widget.
    pub(super) fn widget_code(&self, chip: Chip, cell: Cell) -> u8 {
        let (slots, grid) = (self.held.slots.get(chip as usize), &self.picture.grid);
        let by_slot = || {
            slots.map(|slots| {
                slots
                    .find(grid, cell)
                    .unwrap_or_else(|| slots.widget_stand_in(grid, cell))
            })
        };
        cell.rom_code().or_else(by_slot).unwrap_or(REPLACEMENT)
    }

    /// The DDRAM codes that show in `row`.
    #[inline(always)]
    pub(super) fn codes(&self, row: u8) -> &[u8] {
        (self.held.codes.get(self.shape().span(row))).unwrap_or_default()
    }

    pub(super) fn codes_mut(&mut self, row: u8) -> &mut [u8] {
        let span = self.shape().span(row);
        self.held.codes.get_mut(span).unwrap_or_default()
    }

    /// The instruction that points the address counter at the cell that shows at `at`, and for how
    /// many cells it then counts along the row.
    #[inline(always)]
    pub(super) fn address_of(&self, at: Position) -> (u8, u8) {
        let shift = self.held.module.shift_of(at.row);
        let (address, cells) = self.shape().locate_shifted(self.layout(), at, shift);
        (DDRAM_ADDRESS | address, cells)
    }
}
