//! The picture and the shadow side by side, as every phase needs them.

use lcd_ui::grid::Position;

use super::slots::Slots;
use super::{Hooks, Shadow};
use crate::controller::Shape;
use crate::controller::instruction::DDRAM_ADDRESS;
use crate::module::layout::Layout;
use crate::picture::Viewport;

/// A terminal's RAM.
///
/// The code that every flush runs is generic over this trait, and borrows a new [`Planner`] in each
/// function. That is inlined, so the module's sizes become constants. The hooks take a
/// `dyn Storage`, so that code which does not know the module can choose them.
pub(crate) trait Storage {
    fn planner(&mut self) -> Planner<'_>;

    fn hooks(&self) -> Option<&'static Hooks>
    where
        Self: Sized;
}

/// Borrows the picture and the shadow. Each phase's file adds the methods of that phase.
pub(crate) struct Planner<'a> {
    /// What should show.
    pub(crate) view: Viewport<'a>,
    /// The shadow of the registers.
    pub(crate) shadow: &'a mut Shadow,
    /// The shadow of each controller's CGRAM.
    pub(crate) cgram: &'a mut [Slots],
    /// The shadow of DDRAM: the code in each cell of the glass, row by row.
    pub(crate) ddram: &'a mut [u8],
}

impl Planner<'_> {
    pub(super) fn layout(&self) -> &Layout {
        self.view.grid.layout()
    }

    pub(super) fn shape(&self) -> Shape {
        self.view.grid.shape
    }

    #[inline(always)]
    pub(super) fn ddram_row(&self, row: u8) -> &[u8] {
        self.ddram.get(self.shape().span(row)).unwrap_or_default()
    }

    /// The instruction that sets the address counter to the cell that shows at `at`, and how many
    /// of the row's cells have consecutive addresses from there.
    #[inline(always)]
    pub(super) fn address_of(&self, at: Position) -> (u8, u8) {
        let shift = self.shadow.shift_of(at.row);
        let (address, cells) = self.shape().locate_shifted(self.layout(), at, shift);
        (DDRAM_ADDRESS | address, cells)
    }
}
