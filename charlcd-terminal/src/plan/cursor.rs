//! The cursor, and the display's on/off switch that shares its instruction.

use super::instruction::{BLINK, DDRAM_ADDRESS, DISPLAY_CONTROL, DISPLAY_ON, UNDERLINE};
use super::planner::Planner;
use crate::bus::{Op, Register};
use crate::content::CursorStyle;
use crate::module::GlyphHeight;

impl Planner<'_> {
    /// The next instruction towards the picture's cursor.
    pub(super) fn place_cursor(&mut self) -> Option<Op> {
        let cursor = self.picture.cursor;
        let owner = cursor.map_or(0, |at| self.layout().chip_of(at.row));
        let modes = self.picture.modes();
        // A recovery comes here awake, and must not light a module that is going back to sleep.
        let shown = modes.display.bit(DISPLAY_ON) & !modes.asleep.bit(DISPLAY_ON);
        let plain = DISPLAY_CONTROL | shown;
        // The other controller's cursor goes off first, so that two never show.
        for chip in [owner ^ 1, owner] {
            let Some(held) = self.held.chips.get(usize::from(chip)) else {
                continue;
            };
            let (address, control) = match cursor {
                Some(at) if chip == owner => (self.address_of(at), plain | self.cursor_bits()),
                // The counter is never left in CGRAM, where one stray byte would spoil a glyph.
                _ => (held.address.max(DDRAM_ADDRESS), plain),
            };
            let op = self
                .seek(chip, address)
                .or_else(|| self.set_display_control(chip, control));
            if op.is_some() {
                return op;
            }
        }
        None
    }

    fn cursor_bits(&self) -> u8 {
        match (
            self.layout().glyph_height,
            self.picture.modes().cursor_style,
        ) {
            (GlyphHeight::Seven, _) | (_, CursorStyle::Blink) => BLINK,
            (_, CursorStyle::Underline) => UNDERLINE,
            (_, CursorStyle::UnderlineAndBlink) => UNDERLINE | BLINK,
        }
    }

    fn set_display_control(&mut self, chip: u8, control: u8) -> Option<Op> {
        let held = self.held.chips.get_mut(usize::from(chip))?;
        let changes = core::mem::replace(&mut held.display_control, control) != control;
        changes.then(|| Op::Write(self.transfer(chip, Register::Instruction, control)))
    }
}
