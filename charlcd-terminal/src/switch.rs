//! On/off settings as the bits of an instruction.

use lcd_ui::grid::Switch;

pub(crate) trait SwitchBit {
    /// `bit` when on, and zero when off.
    fn bit(self, bit: u8) -> u8;
}

impl SwitchBit for Switch {
    fn bit(self, bit: u8) -> u8 {
        match self {
            Self::Off => 0,
            Self::On => bit,
        }
    }
}
