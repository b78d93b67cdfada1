//! A controller that is an HD44780 once the user's own steps have set it up.

use lcd_fonts::{Rom, rom};

use super::hd44780;
use super::instruction::ControllerByte;
use super::profile::{Controller, Profile, Sealed};
use super::start::{Setup, Step};
use crate::bus::Op;

const STEPS: [Step<StartStep>; 13] = hd44780::steps();
/// Where the function set is among them.
const FUNCTION_AT: usize = 8;
const _: () = assert!(matches!(STEPS[FUNCTION_AT], Step::Function(0)));

/// One of the steps that [`Module::with_start_up`](crate::module::Module::with_start_up) takes.
///
/// Each write is followed by its wait from the module's [`Timing`](crate::module::Timing).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum StartStep {
    /// An instruction.
    Instruction(u8),
    /// A byte with RS high, as some controllers take an instruction's parameter.
    Data(u8),
    /// The function set for this bus and this number of rows, with these bits set too.
    FunctionSet(u8),
    /// One enable pulse, with the low four bits of this on DB4 to DB7. Only a 4-bit bus sends it.
    Nibble(u8),
    /// A wait of this many milliseconds.
    WaitMs(u16),
}

/// A controller that needs [start-up steps](crate::module::Module::with_start_up) of its own, and
/// then obeys the HD44780's instructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Custom {
    /// The leading nibbles and waits. They synchronise the bus, so they precede any whole byte.
    before_function: &'static [StartStep],
    after_function: &'static [StartStep],
}

impl Custom {
    /// A start-up counts its steps in a byte.
    pub(crate) const MAX_STEPS: usize = 240;

    pub(crate) const fn new(steps: &'static [StartStep]) -> Self {
        let mut rest = steps;
        while let [StartStep::Nibble(_) | StartStep::WaitMs(_), later @ ..] = rest {
            rest = later;
        }
        Self {
            before_function: steps.split_at(steps.len() - rest.len()).0,
            after_function: rest,
        }
    }
}

impl Controller for Custom {}

impl Sealed for Custom {
    type Profile = Self;

    fn configure(self, profile: &mut Self) {
        *profile = self;
    }
}

impl Profile for Custom {
    const NEW: Self = Self::new(&[]);
    const ROM: &'static Rom = &rom::A00;

    type OwnStep = StartStep;

    fn step(&self, index: u8) -> Option<Step<StartStep>> {
        let own = |steps: &'static [StartStep]| steps.iter().map(|&step| Step::Own(step));
        let usual = STEPS.iter().copied();
        (usual.clone().take(FUNCTION_AT))
            .chain(own(self.before_function))
            .chain([Step::Function(0)])
            .chain(own(self.after_function))
            .chain(usual.skip(FUNCTION_AT + 1))
            .nth(index.into())
    }

    fn own_step(&self, step: StartStep, setup: &Setup<'_>) -> Option<Op> {
        let write = match step {
            StartStep::Instruction(byte) => setup.write(byte),
            StartStep::Data(byte) => ControllerByte::data(setup.enable, byte),
            StartStep::FunctionSet(bits) => setup.write(setup.function | bits),
            // It may complete any instruction, a Clear included.
            StartStep::Nibble(bits) => {
                let pulse = setup.write(bits << 4).with_busy_us(setup.timing.clear_us);
                return setup.wiring.four_bit.then_some(Op::Sync(pulse));
            }
            StartStep::WaitMs(ms) => {
                let us = u32::from(ms) * 1_000;
                return Some(Op::Wait { us });
            }
        };
        Some(write.op(setup.timing))
    }
}
