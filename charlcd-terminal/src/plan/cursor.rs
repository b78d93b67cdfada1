//! The `Cursor` phase: the cursor, and the display's on/off switch that shares its instruction.

use super::{Flush, Planner, Shadow, Storage};
use crate::bus::Chip;
use crate::controller::Flag;
use crate::controller::instruction::{ControllerByte, DDRAM_ADDRESS, DISPLAY_CONTROL, DISPLAY_ON};

/// An address and a display control for each of two controllers.
const MOST_WRITES: u8 = 4;

impl<S: Storage, P> Flush<'_, S, P> {
    /// The next instruction that brings the cursor and the display control up to date.
    #[inline(never)]
    pub(super) fn cursor_write(&mut self) -> Option<ControllerByte> {
        // A cursor that moves between slices must not keep the pass from ending.
        self.shadow().pass.index += 1;
        if self.shadow().pass.index > MOST_WRITES {
            return None;
        }
        let cursor = self.storage.planner().view.cursor();
        let address = cursor.map(|at| self.address_of(at).0);
        let Planner { view, shadow, .. } = self.storage.planner();
        let (modes, shape) = (view.modes(), view.grid.shape);
        // A recovery wakes a sleeping module. Its display must stay off until it powers down again.
        let on_bit = modes.display.bit(DISPLAY_ON) & !modes.flags.get(Flag::Asleep).bit(DISPLAY_ON);
        let control = DISPLAY_CONTROL | on_bit;
        let chip = cursor.map_or(Chip::First, |at| shape.chip_of(at.row));
        // The other controller's cursor goes off first, so that two never show.
        if shape.has_two_chips() {
            if let write @ Some(_) = shadow.update_chip(chip.other(), None, control) {
                return write;
            }
        }
        let height = view.grid.layout().glyph_height;
        let cursor_bits = cursor.map_or(0, |_| height.cursor_bits(modes.cursor_style));
        shadow.update_chip(chip, address, control | cursor_bits)
    }
}

impl Shadow {
    /// The first of the two instructions that `chip` still needs. With no `cursor` address, its counter
    /// stays where it is in DDRAM, but is moved out of CGRAM, where one stray byte would spoil a glyph.
    #[inline(always)]
    fn update_chip(
        &mut self,
        chip: Chip,
        cursor: Option<u8>,
        control: u8,
    ) -> Option<ControllerByte> {
        let address = cursor.unwrap_or(self.address[chip as usize].max(DDRAM_ADDRESS));
        self.seek(chip, address).or_else(|| {
            let old = core::mem::replace(&mut self.display_control[chip as usize], control);
            (old != control).then(|| ControllerByte::instruction(chip, control))
        })
    }
}
