//! Character modules: one or two controllers behind their parallel, serial and I2C ports.

mod controller;
mod face;
mod font;
mod frames;
mod i2c_port;
mod parallel;
mod ram;
mod registers;
mod sequencer;
mod sitronix;
mod timing;
mod variant;
mod ws0010;

use self::controller::Controller;
pub use self::face::Cursor;
pub(crate) use self::face::{CELL_WIDTH, CharacterFace};
pub use self::font::UNKNOWN_GLYPH;
pub(crate) use self::font::without_twins;
use self::frames::FrameDecoder;
use self::i2c_port::I2cPort;
use self::parallel::ParallelPort;
pub use self::registers::{CharacterRegisters, Ram};
use self::sequencer::Sequencer;
use self::timing::Timing;
use crate::chip::serial::SerialPort;
use crate::judge::Judge;
use crate::judge::violation::{Evidence, ViolationKind};
use crate::model::{CharacterChip, CharacterSpec, Quirks};
use crate::noise::Noise;
use crate::wire::levels::{Change, Drive};
use crate::wire::line::{Line, Register};

pub(crate) struct CharacterModule {
    spec: CharacterSpec,
    chips: Vec<(ParallelPort, Sequencer)>,
    serial: SerialPort,
    frames: FrameDecoder,
    i2c: I2cPort,
}

impl CharacterModule {
    pub(crate) fn power_on(
        spec: CharacterSpec,
        quirks: Quirks,
        now: u64,
        noise: &mut Noise,
    ) -> Self {
        let timing = Timing::of(&spec);
        let chips = [Line::E, Line::E2]
            .into_iter()
            .take(spec.controllers)
            .map(|enable| {
                let controller = Controller::new(&spec, quirks, timing, noise);
                (
                    ParallelPort::new(enable, timing.limits),
                    Sequencer::power_on(controller, now),
                )
            });
        Self {
            spec,
            chips: chips.collect(),
            serial: SerialPort::new(&timing.limits.serial),
            frames: FrameDecoder::default(),
            i2c: I2cPort::default(),
        }
    }

    #[inline]
    pub(crate) fn sense(&mut self, change: Change, judge: &mut Judge) {
        if self.spec.chip == CharacterChip::Aip31068 {
            return;
        }
        for (port, chip) in &mut self.chips {
            port.sense(change, chip, judge);
        }
        if let [(first, _), (second, _)] = &self.chips[..] {
            let both_drive = first.output.lines & second.output.lines != 0;
            if both_drive && change.touches(Line::E.bit() | Line::E2.bit()) {
                judge.report(
                    ViolationKind::Contention,
                    "both controllers were read at once",
                    Evidence::None,
                );
            }
        }
        if self.spec.chip == CharacterChip::Ks0075
            && change.touches(SerialPort::LINES | Line::Reset.bit())
        {
            let chip = &mut self.chips[0].1;
            if change.touches(Line::Reset.bit()) {
                chip.set_reset_pin(Line::Reset.is_in(change.after), judge);
            }
            if let Some(event) = self.serial.sense(change, judge) {
                self.frames.take(event, chip, judge);
            }
        }
    }

    #[inline]
    pub(crate) fn output(&self) -> Drive {
        let mut drive = Drive::default();
        for (port, _) in &self.chips {
            drive.levels = port.output.over(drive.levels);
            drive.lines |= port.output.lines;
        }
        drive.set(Line::Sod, self.frames.output);
        drive
    }

    /// Whether what the module puts on `lines` can be read yet. If not, that is reported.
    pub(crate) fn output_is_valid(&self, lines: u32, judge: &mut Judge) -> bool {
        let mut driving = self
            .chips
            .iter()
            .filter(|(port, _)| port.output.lines & lines != 0);
        driving.all(|(port, _)| port.output_is_valid(judge))
    }

    /// If the controller acknowledges `address` on its own I2C port, the fastest clock that it takes.
    pub(crate) fn begin_i2c(
        &mut self,
        address: u8,
        reading: bool,
        judge: &mut Judge,
    ) -> Option<u32> {
        let spec = &self.spec;
        let is_addressed = spec.chip.has_i2c() && spec.i2c_address == address;
        (is_addressed && self.i2c.begin(spec, &self.chips[0].1, reading, judge))
            .then(|| i2c_port::fastest_hz(spec))
    }

    pub(crate) fn write_i2c(&mut self, byte: u8, judge: &mut Judge) {
        self.i2c.write(byte, &mut self.chips[0].1, judge);
    }

    pub(crate) fn holds_i2c(&self) -> bool {
        self.i2c.holds_bus
    }

    /// An E pulse on each of `enables` that no driver sent.
    pub(crate) fn pulse(&mut self, enables: u32, levels: u32) {
        for (port, chip) in &mut self.chips {
            if port.enable().is_in(enables) {
                chip.tamper(|chip, judge| port.latch(levels, chip, judge));
            }
        }
    }

    pub(crate) fn inject(&mut self, register: Register, byte: u8) {
        for (_, chip) in &mut self.chips {
            chip.tamper(|chip, judge| chip.write(register, byte, judge));
        }
    }

    pub(crate) fn scramble_ram(&mut self, noise: &mut Noise) {
        for (_, chip) in &mut self.chips {
            chip.controller.scramble_ram(noise);
        }
    }

    pub(crate) fn scramble_registers(&mut self, noise: &mut Noise) {
        for (_, chip) in &mut self.chips {
            chip.controller.scramble_registers(noise);
        }
    }

    pub(crate) fn face(&self) -> CharacterFace {
        let controllers = self.chips.iter().map(|(_, chip)| chip.controller.clone());
        let (mut spec, controllers) = (self.spec, controllers.collect::<Vec<_>>());
        if spec.chip == CharacterChip::Ws0010 {
            spec.rom = ws0010::Ws0010::rom(&controllers[0].registers, spec.rom);
        }
        CharacterFace { spec, controllers }
    }
}
