//! The 4-bit and 8-bit bus of a character controller.

use super::sequencer::Sequencer;
use super::timing::Limits;
use super::variant::Variant;
use crate::judge::violation::{Evidence, ViolationKind as Kind};
use crate::judge::{Judge, Moment};
use crate::model::Quirk;
use crate::wire::levels::{Change, Drive};
use crate::wire::line::{Line, Register};

const ADDRESS: u32 = Line::Rs.bit() | Line::Rw.bit();
const UPPER_DATA: u32 = 0xF0;
const LOWER_DATA: u32 = 0x0F;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Access {
    Read,
    Write,
}

pub(super) struct ParallelPort {
    enable: Line,
    limits: &'static Limits,
    /// `None` while E is high means that it has been since power-on, as behind a PCF8574. No
    /// driver can time the end of that pulse, so it is not judged.
    rose: Moment,
    fell: Moment,
    address_changed: Moment,
    upper_changed: Moment,
    lower_changed: Moment,
    /// The data lines that the last pulse sampled.
    sampled: u32,
    first_nibble: (Access, Register),
    read_refused: bool,
    pub(super) output: Drive,
}

impl ParallelPort {
    pub(super) const fn new(enable: Line, limits: &'static Limits) -> Self {
        Self {
            enable,
            limits,
            rose: None,
            fell: None,
            address_changed: None,
            upper_changed: None,
            lower_changed: None,
            sampled: 0,
            first_nibble: (Access::Write, Register::Instruction),
            read_refused: false,
            output: Drive {
                lines: 0,
                levels: 0,
            },
        }
    }

    pub(super) const fn enable(&self) -> Line {
        self.enable
    }

    /// Lines that change together with E miss its hold time as it falls, and its set-up time as it
    /// rises.
    #[inline]
    pub(super) fn sense(&mut self, change: Change, chip: &mut Sequencer, judge: &mut Judge) {
        if change.fell(self.enable) {
            self.enable_fell(change.before, chip, judge);
        }
        if change.touches(ADDRESS) {
            if self.enable.is_in(change.before & change.after) && self.rose.is_some() {
                judge.report(
                    Kind::AddressHold,
                    "RS or R/W changed while E was high",
                    Evidence::None,
                );
            }
            judge.require(
                self.fell,
                self.limits.address_hold,
                Kind::AddressHold,
                "the hold of RS and R/W after E fell",
            );
            self.address_changed = Some(judge.now);
            self.output = Drive::default();
        }
        if change.touches(self.sampled) {
            judge.require(
                self.fell,
                self.limits.data_hold,
                Kind::DataHold,
                "the data's hold after E fell",
            );
        }
        if change.touches(UPPER_DATA) {
            self.upper_changed = Some(judge.now);
        }
        if change.touches(LOWER_DATA) {
            self.lower_changed = Some(judge.now);
        }
        if change.rose(self.enable) {
            self.enable_rose(change.after, chip, judge);
        }
    }

    /// Whether the output has had time to settle. If not, that is reported.
    pub(super) fn output_is_valid(&self, judge: &mut Judge) -> bool {
        judge.require(
            self.rose,
            self.limits.output_delay,
            Kind::ReadTooEarly,
            "the wait from E's rise to the read",
        )
    }

    fn enable_rose(&mut self, levels: u32, chip: &Sequencer, judge: &mut Judge) {
        let limits = self.limits;
        judge.require(
            self.address_changed,
            limits.address_setup,
            Kind::AddressSetup,
            "the set-up of RS and R/W before E rose",
        );
        judge.require(
            self.rose,
            limits.enable_cycle,
            Kind::EnableCycle,
            "E's cycle",
        );
        judge.require(
            self.fell,
            limits.enable_width,
            Kind::EnableWidth,
            "E's low time",
        );
        self.rose = Some(judge.now);
        if !Line::Rw.is_in(levels) {
            return;
        }
        let register = Register::selected_by(Line::Rs.is_in(levels));
        let second_nibble = chip.controller.registers.pending_nibble.is_some();
        if second_nibble && self.first_nibble.0 == Access::Write {
            judge.report(
                Kind::Framing,
                "a read between the two nibbles of a write",
                Evidence::None,
            );
        }
        self.read_refused = register == Register::Data && !chip.accepts(judge);
        let byte = chip.peek(register, judge.now);
        self.output = Drive {
            lines: data_lines(chip),
            levels: u32::from(if second_nibble { byte << 4 } else { byte }),
        };
    }

    fn enable_fell(&mut self, levels: u32, chip: &mut Sequencer, judge: &mut Judge) {
        let levels = std::mem::take(&mut self.output).over(levels);
        if self.rose.is_none() {
            if !chip.is_busy(judge.now) {
                chip.tamper(|chip, judge| self.latch(levels, chip, judge));
            }
            return;
        }
        judge.require(
            self.rose,
            self.limits.enable_width,
            Kind::EnableWidth,
            "E's high time",
        );
        self.fell = Some(judge.now);
        let taken = if Line::Rw.is_in(levels) {
            self.sampled = 0;
            !self.read_refused
        } else {
            self.sampled = data_lines(chip);
            let lower_changed = self
                .lower_changed
                .filter(|_| self.sampled & LOWER_DATA != 0);
            let changed = self.upper_changed.max(lower_changed);
            judge.require(
                changed,
                self.limits.data_setup,
                Kind::DataSetup,
                "the data's set-up before E fell",
            );
            chip.accepts(judge)
        };
        if taken {
            self.latch(levels, chip, judge);
        }
    }

    /// Takes what is on the lines at the end of a pulse. Reads and writes share one nibble counter.
    pub(super) fn latch(&mut self, levels: u32, chip: &mut Sequencer, judge: &mut Judge) {
        let access = if Line::Rw.is_in(levels) {
            Access::Read
        } else {
            Access::Write
        };
        let mut register = Register::selected_by(Line::Rs.is_in(levels));
        let mut byte = levels as u8;
        let registers = &mut chip.controller.registers;
        if !registers.eight_bit {
            if let (Variant::Ws0010(oled), Access::Write) = (&mut chip.controller.variant, access) {
                if oled.resynchronises(register, byte >> 4) {
                    (registers.eight_bit, registers.pending_nibble) = (true, None);
                    return;
                }
            }
            let Some(upper) = registers.pending_nibble.take() else {
                registers.pending_nibble = Some(byte >> 4);
                self.first_nibble = (access, register);
                return;
            };
            byte = upper << 4 | byte >> 4;
            if chip
                .controller
                .quirks
                .has(Quirk::FirstNibbleSelectsRegister)
            {
                register = self.first_nibble.1;
            }
        }
        match access {
            Access::Read => chip.finish_read(register, judge),
            Access::Write => chip.write(register, byte, judge),
        }
    }
}

fn data_lines(chip: &Sequencer) -> u32 {
    if chip.controller.registers.eight_bit {
        UPPER_DATA | LOWER_DATA
    } else {
        UPPER_DATA
    }
}
