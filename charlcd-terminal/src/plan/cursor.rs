//! The `Cursor` phase: the cursor, and the display's on/off switch that shares its instruction.

use super::Planner;
use crate::bus::Chip;
use crate::controller::Flag;
use crate::controller::instruction::{ControllerByte, DDRAM_ADDRESS, DISPLAY_CONTROL, DISPLAY_ON};

/// An address and a display control for each of two controllers.
const MOST_WRITES: u8 = 4;

impl Planner<'_> {
    /// The next instruction that brings the cursor and the display control up to date.
    #[inline(always)]
    pub(super) fn cursor_write(&mut self) -> Option<ControllerByte> {
        // A cursor that moves between slices must not keep the pass from ending.
        self.shadow.pass.index += 1;
        if self.shadow.pass.index > MOST_WRITES {
            return None;
        }
        let modes = self.view.modes();
        // A recovery wakes a sleeping module. Its display must stay off until it powers down again.
        let on_bit = modes.display.bit(DISPLAY_ON) & !modes.flags.get(Flag::Asleep).bit(DISPLAY_ON);
        let control = DISPLAY_CONTROL | on_bit;
        let mut chip = Chip::First;
        let mut address = self.idle_address(chip);
        let cursor = self.view.cursor();
        if let Some(at) = cursor {
            chip = self.shape().chip_of(at.row);
            (address, _) = self.address_of(at);
        }
        let height = self.layout().glyph_height;
        let cursor_bits = cursor.map_or(0, |_| height.cursor_bits(modes.cursor_style));
        // The other controller's cursor goes off first, so that two never show.
        if self.shape().has_two_chips() {
            let other = chip.other();
            if let write @ Some(_) = self.update_chip(other, self.idle_address(other), control) {
                return write;
            }
        }
        self.update_chip(chip, address, control | cursor_bits)
    }

    /// Where to leave the counter of a controller that shows no cursor. It stays where it is in
    /// DDRAM, but is moved out of CGRAM, where one stray byte would spoil a glyph.
    #[inline(always)]
    fn idle_address(&self, chip: Chip) -> u8 {
        self.shadow.address[chip as usize].max(DDRAM_ADDRESS)
    }

    /// The first of the two instructions that `chip` still needs.
    #[inline(always)]
    fn update_chip(&mut self, chip: Chip, address: u8, control: u8) -> Option<ControllerByte> {
        self.shadow.seek(chip, address).or_else(|| {
            let old = core::mem::replace(&mut self.shadow.display_control[chip as usize], control);
            (old != control).then(|| ControllerByte::instruction(chip, control))
        })
    }
}
