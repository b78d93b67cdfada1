//! The limits of the character controllers, in nanoseconds.

use crate::chip::serial::SerialLimits;
use crate::model::{CharacterChip, CharacterSpec};

pub(super) struct Limits {
    power_on: u64,
    pub(super) enable_cycle: u64,
    pub(super) enable_width: u64,
    pub(super) address_setup: u64,
    pub(super) address_hold: u64,
    pub(super) data_setup: u64,
    pub(super) data_hold: u64,
    pub(super) output_delay: u64,
    pub(super) serial: SerialLimits,
}

const AT_2V7: Limits = Limits {
    power_on: 40_000_000,
    enable_cycle: 1000,
    enable_width: 450,
    address_setup: 60,
    address_hold: 20,
    data_setup: 195,
    data_hold: 10,
    output_delay: 360,
    serial: SerialLimits {
        shortest_period: 1000,
        longest_period: 20_000,
        width: 400,
        data_setup: 200,
        data_hold: 200,
        select_setup: 60,
        select_hold: 20,
    },
};

const AT_4V5: Limits = Limits {
    power_on: 30_000_000,
    enable_cycle: 500,
    enable_width: 230,
    address_setup: 40,
    address_hold: 10,
    data_setup: 80,
    data_hold: 10,
    output_delay: 160,
    serial: SerialLimits {
        shortest_period: 500,
        width: 200,
        data_setup: 100,
        data_hold: 100,
        ..AT_2V7.serial
    },
};

pub(super) const RESET_WIDTH: u64 = 10_000_000;
/// The sheet likens a pin reset to power-on, for which the KS0073 asks 20 ms.
pub(super) const RESET_RECOVERY: u64 = 20_000_000;
/// What Hitachi's initialisation allows the first two instructions.
pub(super) const FIRST_INSTRUCTIONS: &[u64] = &[4_100_000, 100_000];
/// The most by which low-power mode divides the oscillator.
pub(super) const LOW_POWER_STRETCH: u64 = 4;

/// The times that follow the oscillator, with the limits of the bus.
#[derive(Clone, Copy)]
pub(super) struct Timing {
    pub(super) limits: &'static Limits,
    pub(super) power_on: u64,
    pub(super) clear: u64,
    pub(super) instruction: u64,
    pub(super) data: u64,
    pub(super) half_clock: u64,
    pub(super) blink: u64,
}

impl Timing {
    pub(super) fn of(spec: &CharacterSpec) -> Self {
        let hz = u64::from(spec.oscillator_hz);
        let scaled = |us_at_270_khz: u64| (us_at_270_khz * 270_000).div_ceil(hz) * 1000;
        let at_380_khz = |ns: u64| (ns * 380_000).div_ceil(hz);
        let limits = if spec.five_volts { &AT_4V5 } else { &AT_2V7 };
        let (clear, instruction, data) = if spec.chip.is_sitronix() {
            (
                at_380_khz(1_080_000),
                at_380_khz(26_300),
                at_380_khz(26_300),
            )
        } else {
            (scaled(1530), scaled(39), scaled(43))
        };
        Self {
            limits,
            power_on: match spec.chip {
                CharacterChip::St7032 | CharacterChip::St7036 => 40_000_000,
                CharacterChip::Ws0010 => 500_000_000,
                _ => limits.power_on,
            },
            clear: spec.clear_ns.unwrap_or(clear),
            instruction,
            data,
            half_clock: 500_000_000_u64.div_ceil(hz),
            blink: scaled(370_000),
        }
    }
}
