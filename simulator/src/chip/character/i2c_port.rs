//! The I2C port of an AIP31068, ST7032 or ST7036: control bytes, and the payload that they announce.

use super::sequencer::Sequencer;
use crate::judge::Judge;
use crate::judge::violation::{Evidence, ViolationKind};
use crate::model::{CharacterChip, CharacterSpec, Quirk};
use crate::wire::levels::bit;
use crate::wire::line::Register;

/// In a control byte: one byte of payload follows, and then another control byte.
const CONTINUES: usize = 7;
const REGISTER_SELECT: usize = 6;

#[derive(Default)]
pub(super) struct I2cPort {
    /// The control byte whose payload comes next.
    control: Option<u8>,
    pub(super) holds_bus: bool,
}

impl I2cPort {
    /// Says whether the controller acknowledges its address.
    pub(super) fn begin(
        &mut self,
        spec: &CharacterSpec,
        chip: &Sequencer,
        reading: bool,
        judge: &mut Judge,
    ) -> bool {
        self.control = None;
        if reading && spec.chip == CharacterChip::Aip31068 {
            let what = "a read of an AIP31068, which hangs the bus";
            judge.report(ViolationKind::Framing, what, Evidence::None);
            self.holds_bus = true;
        }
        !reading || chip.controller.quirks.has(Quirk::ReadsAreAcknowledged)
    }

    /// Every byte is acknowledged, even one that comes too early and is lost.
    pub(super) fn write(&mut self, byte: u8, chip: &mut Sequencer, judge: &mut Judge) {
        let Some(control) = self.control else {
            self.control = Some(byte);
            return;
        };
        if bit(control, CONTINUES) {
            self.control = None;
        }
        if control & 0x3F != 0 {
            let what = "the low six bits of a control byte must be zero";
            judge.report(ViolationKind::Framing, what, Evidence::Byte(control));
        } else if chip.accepts(judge) {
            let register = Register::selected_by(bit(control, REGISTER_SELECT));
            chip.write(register, byte, judge);
        }
    }
}

pub(super) fn fastest_hz(spec: &CharacterSpec) -> u32 {
    match spec.chip {
        CharacterChip::St7036 if !spec.five_volts => 300_000,
        _ => 400_000,
    }
}
