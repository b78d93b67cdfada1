//! Where the WS0010 departs from the HD44780.

use lcd_fonts::rom::{self, Rom};

use super::registers::CharacterRegisters;
use crate::wire::levels::bit;
use crate::wire::line::Register;

const ZEROS_TO_SYNC: u8 = 5;

#[derive(Clone, Default)]
pub(super) struct Ws0010 {
    zero_nibbles: u8,
}

impl Ws0010 {
    /// Counts a nibble in 4-bit mode, and says whether it has put the bus back in 8-bit mode.
    pub(super) fn resynchronises(&mut self, register: Register, nibble: u8) -> bool {
        let is_zero = register == Register::Instruction && nibble == 0;
        self.zero_nibbles = if is_zero { self.zero_nibbles + 1 } else { 0 };
        let is_last = self.zero_nibbles == ZEROS_TO_SYNC;
        self.zero_nibbles %= ZEROS_TO_SYNC;
        is_last
    }

    /// Carries out `byte` if it means something else than on an HD44780, and says whether it did.
    pub(super) fn execute(registers: &mut CharacterRegisters, byte: u8) -> bool {
        if let 0x20..=0x3F = byte {
            registers.font_table = byte & 0b11;
        }
        match byte {
            0x13 | 0x17 | 0x1B | 0x1F => {
                (registers.graphic_mode, registers.oled_power) = (bit(byte, 3), bit(byte, 2));
            }
            0x30..=0x3F if !registers.eight_bit => registers.two_lines = bit(byte, 3),
            _ => return false,
        }
        true
    }

    /// The font table that shows. Tables 1 and 3 are European, and only a ROM that the model was
    /// `given` maps more of them than ASCII.
    pub(super) fn rom(registers: &CharacterRegisters, given: &'static Rom) -> &'static Rom {
        let is_built_in = [&rom::A00, &rom::CYRILLIC].contains(&given);
        match (registers.font_table, is_built_in) {
            (0b10, _) => &rom::CYRILLIC,
            (_, false) => given,
            (0b00, true) => &rom::A00,
            (_, true) => &rom::ASCII,
        }
    }

    pub(super) fn drives_glass(registers: &CharacterRegisters) -> bool {
        registers.oled_power && !registers.graphic_mode
    }
}
