//! The cursor, and the display's on/off switch that shares its instruction.

use super::planner::Planner;
use crate::bus::Chip;
use crate::controller::Flag;
use crate::controller::instruction::{ControllerByte, DDRAM_ADDRESS, DISPLAY_CONTROL, DISPLAY_ON};
use crate::switch::SwitchBit;

/// An address and a display control for each of two controllers.
const MOST_WRITES: u8 = 4;

impl Planner<'_> {
    /// The next instruction towards the picture's cursor.
    #[inline(always)]
    pub(super) fn place_cursor(&mut self) -> Option<ControllerByte> {
        // A cursor that moves between slices must not keep the lap from ending.
        self.held.module.lap.place += 1;
        if self.held.module.lap.place > MOST_WRITES {
            return None;
        }
        let modes = self.picture.modes();
        // A recovery comes here awake, and must not light a module that is going back to sleep.
        let shown = modes.display.bit(DISPLAY_ON) & !modes.flags.get(Flag::Asleep).bit(DISPLAY_ON);
        let mut control = DISPLAY_CONTROL | shown;
        // The counter is never left in CGRAM, where one stray byte would spoil a glyph.
        let (mut chip, mut address) = (Chip::First, self.held.module.address[0].max(DDRAM_ADDRESS));
        let cursor = self.picture.cursor();
        if let Some(at) = cursor {
            (chip, (address, _)) = (self.shape().chip_of(at.row), self.address_of(at));
        }
        let cursor_bits = cursor.map_or(0, |_| {
            self.layout().glyph_height.cursor_bits(modes.cursor_style)
        });
        // The other controller's cursor goes off first, so that two never show.
        if self.shape().has_two_chips() {
            let other = chip.other();
            let parked = self.held.module.address[other as usize].max(DDRAM_ADDRESS);
            if let write @ Some(_) = self.settle(other, parked, control) {
                return write;
            }
        }
        control |= cursor_bits;
        self.settle(chip, address, control)
    }

    #[inline(always)]
    fn settle(&mut self, chip: Chip, address: u8, control: u8) -> Option<ControllerByte> {
        self.held.module.seek(chip, address).or_else(|| {
            let held = &mut self.held.module.display_control[chip as usize];
            (core::mem::replace(held, control) != control)
                .then(|| ControllerByte::instruction(chip, control))
        })
    }
}
