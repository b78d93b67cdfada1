//! The instruction set of the KS0724, and what its glass shows.

use super::registers::{
    GraphicRegisters, INDICATOR_ON, Indicator, SET_BOOSTER_RATIO, SET_CONTRAST,
};
use crate::dots::Dots;
use crate::judge::Judge;
use crate::judge::violation::{Evidence, ViolationKind};
use crate::model::{Direction, Edge, GraphicChip, GraphicSpec, LINES, Quirk, Quirks, SEGMENTS};
use crate::noise::Noise;
use crate::wire::levels::bit;
use crate::wire::line::Register;

const PAGES: usize = 9;
const ICON_LINE: usize = LINES;

#[derive(Clone)]
pub(crate) struct GraphicController {
    pub(crate) spec: GraphicSpec,
    quirks: Quirks,
    pub(crate) registers: GraphicRegisters,
    ram: Box<[[u8; SEGMENTS]; PAGES]>,
}

impl GraphicController {
    pub(super) fn new(spec: GraphicSpec, quirks: Quirks, noise: &mut Noise) -> Self {
        let registers = GraphicRegisters::after_pin_reset();
        let mut controller = Self {
            spec,
            quirks,
            registers,
            ram: Box::new([[0; SEGMENTS]; PAGES]),
        };
        controller.scramble_ram(noise);
        if quirks.has(Quirk::PowersUpScrambled) {
            controller.scramble_registers(noise);
        }
        controller
    }

    pub(crate) fn scramble_ram(&mut self, noise: &mut Noise) {
        noise.fill(self.ram.as_flattened_mut());
    }

    pub(crate) fn scramble_registers(&mut self, noise: &mut Noise) {
        self.registers = GraphicRegisters::scrambled(noise);
        if self.spec.chip == GraphicChip::St7567 {
            let registers = &mut self.registers;
            (registers.indicator_on, registers.indicator) = (false, Indicator::Off);
            (registers.pending_instruction).take_if(|pending| *pending == INDICATOR_ON);
        }
    }

    pub(crate) fn write(&mut self, register: Register, byte: u8, judge: &mut Judge) {
        match register {
            Register::Instruction => judge.counters.instructions += 1,
            Register::Data => judge.counters.data += 1,
        }
        match (register, self.registers.pending_instruction) {
            (Register::Instruction, None) => self.execute(byte, judge),
            (Register::Instruction, Some(_)) => self.take_parameter(byte),
            (Register::Data, None) => self.store(byte),
            (Register::Data, Some(instruction)) => {
                let what = "data in place of the parameter of an instruction";
                judge.report(ViolationKind::Framing, what, Evidence::Byte(instruction));
                if self.quirks.has(Quirk::DataFillsParameter) {
                    self.take_parameter(byte);
                } else if self.quirks.has(Quirk::DataCancelsParameter) {
                    self.registers.pending_instruction = None;
                } else {
                    self.store(byte);
                }
            }
        }
    }

    fn execute(&mut self, byte: u8, judge: &mut Judge) {
        let registers = &mut self.registers;
        let has_indicator = self.spec.chip != GraphicChip::St7567;
        match byte {
            0x00..=0x0F => registers.column = registers.column & 0xF0 | byte,
            0x10..=0x1F => registers.column = byte << 4 | registers.column & 0x0F,
            0x20..=0x27 => registers.ratio = byte & 7,
            0x28..=0x2F => registers.power = byte & 7,
            0x40..=0x7F => registers.start_line = byte & 0x3F,
            SET_CONTRAST => registers.pending_instruction = Some(byte),
            0xA0..=0xA1 => registers.segments_reversed = bit(byte, 0),
            0xA2..=0xA3 => registers.seventh_bias = bit(byte, 0),
            0xA4..=0xA5 => registers.all_on = bit(byte, 0),
            0xA6..=0xA7 => registers.inverted = bit(byte, 0),
            0xAC if has_indicator => {
                (registers.indicator_on, registers.indicator) = (false, Indicator::Off)
            }
            INDICATOR_ON if has_indicator => {
                (registers.indicator_on, registers.pending_instruction) = (true, Some(byte))
            }
            0xAE..=0xAF => {
                registers.display_on = bit(byte, 0);
                judge.counters.display_offs += u64::from(!registers.display_on);
            }
            0xB0..=0xBF => registers.page = byte & 0x0F,
            0xC0..=0xCF => registers.commons_reversed = bit(byte, 3),
            0xE0 => registers.modify_read = Some(registers.column),
            0xE2 => *registers = registers.after_reset_instruction(),
            0xE3 => {}
            0xEE => registers.column = registers.modify_read.take().unwrap_or(registers.column),
            SET_BOOSTER_RATIO if self.spec.chip != GraphicChip::Ks0724 => {
                registers.pending_instruction = Some(byte)
            }
            _ => {
                let is_test = matches!(byte, 0x90..=0x9F | 0xF0..);
                let what = if is_test {
                    "a test instruction"
                } else {
                    "an undefined instruction"
                };
                judge.report(
                    ViolationKind::ForbiddenInstruction,
                    what,
                    Evidence::Byte(byte),
                );
            }
        }
    }

    fn take_parameter(&mut self, byte: u8) {
        let registers = &mut self.registers;
        match registers.pending_instruction.take() {
            Some(SET_CONTRAST) => registers.contrast = byte & 0x3F,
            Some(INDICATOR_ON) => registers.indicator = Indicator::from_bits(byte),
            _ => registers.booster_ratio = byte & 3,
        }
    }

    /// The column counter neither wraps nor moves on to the next page.
    fn store(&mut self, byte: u8) {
        let column = usize::from(self.registers.column);
        let sticks = self.quirks.has(Quirk::SurplusOverwritesLastColumn) && column == SEGMENTS - 1;
        if column >= SEGMENTS {
            return;
        }
        if let Some(page) = self.ram.get_mut(usize::from(self.registers.page)) {
            page[column] = byte;
        }
        self.registers.column += u8::from(!sticks);
    }

    pub(crate) fn is_visible(&self) -> bool {
        let needed = if self.spec.external_supply {
            0b011
        } else {
            0b111
        };
        self.registers.display_on && self.registers.power & needed == needed
    }

    pub(crate) fn dots(&self) -> Dots {
        let GraphicSpec { width, height, .. } = self.spec;
        if !self.is_visible() || self.registers.all_on {
            let lit = self.is_visible();
            return Dots::from_fn(width, height, |_, _| lit);
        }
        let columns: Vec<_> = (0..width).map(|x| self.column_at(x)).collect();
        let lines: Vec<_> = (0..height).map(|y| self.line_at(y)).collect();
        Dots::from_fn(width, height, |x, y| {
            bit(self.ram[lines[y] / 8][columns[x]], lines[y] % 8) != self.registers.inverted
        })
    }

    fn column_at(&self, x: usize) -> usize {
        let segment = self.spec.first_segment
            + match self.spec.segments {
                Direction::Normal => x,
                Direction::Reverse => self.spec.width - 1 - x,
            };
        if self.registers.segments_reversed {
            SEGMENTS - 1 - segment
        } else {
            segment
        }
    }

    fn line_at(&self, y: usize) -> usize {
        let spec = &self.spec;
        let scanned_rows = spec.height - usize::from(spec.icon_row.is_some());
        let row = match spec.icon_row {
            Some(Edge::Top) if y == 0 => return ICON_LINE,
            Some(Edge::Bottom) if y == scanned_rows => return ICON_LINE,
            Some(Edge::Top) => y - 1,
            _ => y,
        };
        let upright = (row + LINES - spec.first_line) % LINES;
        let flipped = self.registers.commons_reversed != (spec.commons == Direction::Reverse);
        let scanned = if flipped {
            LINES + scanned_rows - 1 - upright
        } else {
            upright
        };
        (scanned + usize::from(self.registers.start_line)) % LINES
    }
}
