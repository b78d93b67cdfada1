//! What the ST7032 and ST7036 add: instruction tables, and a supply for the glass.

use super::registers::{CharacterRegisters, Ram};
use crate::judge::violation::{Evidence, ViolationKind};
use crate::judge::{Judge, Moment};
use crate::model::{CharacterChip, CharacterSpec};
use crate::wire::levels::bit;

/// The follower's gains, in hundredths.
const GAINS: [u32; 8] = [100, 125, 150, 180, 200, 250, 300, 375];
/// No sheet says when the glass shows. The lowest of the settings known to work gives 3.76 V.
const FAINTEST_MV: u32 = 3500;
const POWER_SETTLES: u64 = 200_000_000;

#[derive(Clone)]
pub(super) struct Sitronix {
    is_st7036: bool,
    three_lines: bool,
    five_volts: bool,
    follower_started: Moment,
}

impl Sitronix {
    pub(super) fn new(spec: &CharacterSpec) -> Self {
        Self {
            is_st7036: spec.chip == CharacterChip::St7036,
            three_lines: spec.has_three_lines(),
            five_volts: spec.five_volts,
            follower_started: None,
        }
    }

    pub(super) fn reset(&self, registers: &mut CharacterRegisters) {
        (registers.contrast, registers.gain, registers.bias_options) = (32, 2, 4);
        self.tie_pins(registers);
    }

    pub(super) fn tie_pins(&self, registers: &mut CharacterRegisters) {
        registers.three_lines = self.three_lines;
    }

    pub(super) fn set_function(&self, registers: &mut CharacterRegisters, byte: u8) {
        registers.double_height = bit(byte, 2);
        registers.instruction_table = byte & if self.is_st7036 { 3 } else { 1 };
    }

    /// Carries out `byte` if it means something else than on an HD44780, and says whether it did.
    pub(super) fn execute(
        &mut self,
        registers: &mut CharacterRegisters,
        byte: u8,
        judge: &mut Judge,
    ) -> bool {
        match (byte, registers.instruction_table) {
            (0x0C..=0x0F, _) if !registers.display_on => {
                let what = "the wait from the follower's start until the display comes on";
                // What is injected runs on a clock that stands still.
                let started = self.follower_started.filter(|&at| at <= judge.now);
                return !judge.require(started, POWER_SETTLES, ViolationKind::NotReady, what);
            }
            (0x10..=0x1F, 1) => {
                (registers.quarter_bias, registers.bias_options) = (bit(byte, 3), byte & 7);
            }
            (0x40..=0x4F, 1) => (registers.ram, registers.address) = (Ram::Icon, byte & 0x0F),
            (0x50..=0x5F, 1) if bit(byte, 2) && self.five_volts => judge.report(
                ViolationKind::ForbiddenInstruction,
                "the booster takes at most 3.5 V",
                Evidence::Byte(byte),
            ),
            (0x50..=0x5F, 1) => {
                registers.booster = bit(byte, 2);
                registers.contrast = (byte & 3) << 4 | registers.contrast & 0x0F;
            }
            (0x60..=0x6F, 1) => {
                if bit(byte, 3) && !registers.follower {
                    self.follower_started = Some(judge.now);
                }
                (registers.follower, registers.gain) = (bit(byte, 3), byte & 7);
            }
            (0x70..=0x7F, 1) => registers.contrast = registers.contrast & 0x30 | byte & 0x0F,
            (0x10..=0x1F | 0x40..=0x7F, 2..) => {}
            _ => return false,
        }
        true
    }

    /// Stretches `time` if the ST7032's oscillator is turned down, which is by a third at most.
    pub(super) fn stretch(&self, registers: &CharacterRegisters, time: u64) -> u64 {
        if !self.is_st7036 && registers.bias_options < 4 {
            time.saturating_add(time / 2)
        } else {
            time
        }
    }

    pub(super) fn drives_glass(&self, registers: &CharacterRegisters) -> bool {
        let supply_mv = if self.five_volts { 5000 } else { 3300 };
        let gain = GAINS[usize::from(registers.gain)];
        let asked_mv = supply_mv * gain * (u32::from(registers.contrast) + 36) / 10_000;
        let most_mv = supply_mv * if registers.booster { 2 } else { 1 };
        let fixed_bits_are_right =
            !self.is_st7036 || registers.bias_options == 4 | u8::from(self.three_lines);
        registers.follower
            && asked_mv.min(most_mv) >= FAINTEST_MV
            && fixed_bits_are_right
            && !registers.double_height
    }
}
