//! Where a controller's own instructions come before the HD44780's.

use super::registers::CharacterRegisters;
use super::sitronix::Sitronix;
use super::ws0010::Ws0010;
use crate::judge::Judge;
use crate::model::{CharacterChip, CharacterSpec};

#[derive(Clone)]
pub(super) enum Variant {
    Plain,
    Sitronix(Sitronix),
    Ws0010(Ws0010),
}

impl Variant {
    pub(super) fn of(spec: &CharacterSpec) -> Self {
        match spec.chip {
            CharacterChip::St7032 | CharacterChip::St7036 => Self::Sitronix(Sitronix::new(spec)),
            CharacterChip::Ws0010 => Self::Ws0010(Ws0010::default()),
            _ => Self::Plain,
        }
    }

    /// Carries out `byte` if it is one of its own, and says whether it did.
    pub(super) fn execute(
        &mut self,
        registers: &mut CharacterRegisters,
        byte: u8,
        judge: &mut Judge,
    ) -> bool {
        match self {
            Self::Plain => false,
            Self::Sitronix(chip) => chip.execute(registers, byte, judge),
            Self::Ws0010(_) => Ws0010::execute(registers, byte),
        }
    }

    /// Whether the glass has its supply, and a mode that it can show.
    pub(super) fn drives_glass(&self, registers: &CharacterRegisters) -> bool {
        match self {
            Self::Plain => true,
            Self::Sitronix(chip) => chip.drives_glass(registers),
            Self::Ws0010(_) => Ws0010::drives_glass(registers),
        }
    }
}
