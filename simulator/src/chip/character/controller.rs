//! The instruction sets of the HD44780 and the KS0075.

use super::registers::{CharacterRegisters, DDRAM_CELLS, LONGEST_SCROLL, Ram};
use super::timing::{LOW_POWER_STRETCH, Timing};
use super::variant::Variant;
use crate::judge::Judge;
use crate::judge::violation::{Evidence, ViolationKind};
use crate::model::{CharacterChip, CharacterSpec, Quirk, Quirks};
use crate::noise::Noise;
use crate::wire::levels::bit;
use crate::wire::line::Register;

/// Registers and RAM. It knows how long an instruction takes, but not what time it is.
#[derive(Clone)]
pub(crate) struct Controller {
    chip: CharacterChip,
    pub(super) variant: Variant,
    pub(super) quirks: Quirks,
    pub(super) timing: Timing,
    pub(crate) registers: CharacterRegisters,
    pub(super) ddram: [u8; DDRAM_CELLS],
    pub(super) cgram: [u8; 64],
    pub(crate) segram: [u8; 16],
    /// What the next RAM read returns: only an address set, a cursor move or a read refills it.
    pub(super) data_register: u8,
    /// The scroll that each line last took while its HS bit was set.
    pub(super) held_scroll: [u8; 4],
    has_fragile_shift: bool,
    /// CGRAM has been read since the last Home.
    has_read_glyphs: bool,
}

impl Controller {
    pub(super) fn new(
        spec: &CharacterSpec,
        quirks: Quirks,
        timing: Timing,
        noise: &mut Noise,
    ) -> Self {
        let mut controller = Self {
            chip: spec.chip,
            variant: Variant::of(spec),
            quirks,
            timing,
            registers: CharacterRegisters::default(),
            ddram: [0; DDRAM_CELLS],
            cgram: [0; 64],
            segram: [0; 16],
            data_register: 0,
            held_scroll: [0; 4],
            has_fragile_shift: spec.has_fragile_shift,
            has_read_glyphs: false,
        };
        controller.reset();
        controller.scramble_ram(noise);
        controller
    }

    pub(super) fn is_ks0075(&self) -> bool {
        self.chip == CharacterChip::Ks0075
    }

    pub(super) fn reset(&mut self) {
        self.registers = CharacterRegisters {
            eight_bit: true,
            increment: true,
            two_lines: self.is_ks0075() || self.quirks.has(Quirk::PowersUpInTwoLineMode),
            segments_reversed: self.is_ks0075() && self.quirks.has(Quirk::SegmentsResetReversed),
            ..CharacterRegisters::default()
        };
        if let Variant::Sitronix(chip) = &self.variant {
            chip.reset(&mut self.registers);
        }
        self.held_scroll = [0; 4];
        self.has_read_glyphs = false;
        self.ddram.fill(b' ');
    }

    pub(super) fn scramble_ram(&mut self, noise: &mut Noise) {
        noise.fill(&mut self.ddram);
        noise.fill(&mut self.cgram);
        noise.fill(&mut self.segram);
    }

    pub(super) fn scramble_registers(&mut self, noise: &mut Noise) {
        self.registers = CharacterRegisters::scrambled(self.chip, noise);
        if let Variant::Sitronix(chip) = &self.variant {
            chip.tie_pins(&mut self.registers);
        }
        self.latch_scroll();
    }

    /// Carries out a write, and returns how long that keeps the controller busy.
    pub(super) fn write(&mut self, register: Register, byte: u8, judge: &mut Judge) -> u64 {
        let was_low_power = self.registers.low_power;
        let time = match register {
            Register::Instruction => self.execute(byte, judge),
            Register::Data => self.store(byte, judge),
        };
        if let Variant::Sitronix(chip) = &self.variant {
            chip.stretch(&self.registers, time)
        } else if was_low_power || self.registers.low_power {
            time.saturating_mul(LOW_POWER_STRETCH)
        } else {
            time
        }
    }

    /// Moves on to the next byte after a RAM read, and returns how long that takes.
    pub(super) fn finish_read(&mut self) -> u64 {
        self.has_read_glyphs |= self.registers.ram == Ram::Glyph;
        self.registers.step_address(self.registers.increment);
        self.fetch();
        self.timing.data
    }

    fn execute(&mut self, byte: u8, judge: &mut Judge) -> u64 {
        judge.counters.instructions += 1;
        let registers = &mut self.registers;
        if self.variant.execute(registers, byte, judge) {
            return self.timing.instruction;
        }
        match (byte, registers.extended) {
            (0x00, _) => {}
            (0x01, _) => {
                judge.counters.clears += 1;
                self.clear();
                return self.timing.clear;
            }
            (0x02..=0x03, false) => {
                judge.counters.homes += 1;
                registers.shift = [0; 4];
                self.has_read_glyphs = false;
                self.rewind();
                return self.timing.clear;
            }
            (0x02..=0x03, true) => registers.power_down = bit(byte, 0),
            (0x04..=0x07, false) => {
                registers.increment = bit(byte, 1);
                registers.shift_on_write = bit(byte, 0);
            }
            (0x04..=0x05, true) => judge.report(
                ViolationKind::ForbiddenInstruction,
                "bit 1 of the segment direction instruction must be set",
                Evidence::Byte(byte),
            ),
            (0x06..=0x07, true) => registers.segments_reversed = !bit(byte, 0),
            (0x08..=0x0F, false) => {
                registers.display_on = bit(byte, 2);
                registers.cursor = bit(byte, 1);
                registers.blink = bit(byte, 0);
                judge.counters.display_offs += u64::from(!registers.display_on);
            }
            (0x08..=0x0F, true) => {
                registers.wide_font = bit(byte, 2);
                registers.inverting_cursor = bit(byte, 1);
                registers.four_lines = bit(byte, 0);
            }
            (0x10..=0x17, false) => {
                registers.step_address(bit(byte, 2));
                if registers.ram == Ram::Display {
                    self.fetch();
                }
            }
            (0x18..=0x1F, false) => self.shift_display(!bit(byte, 2)),
            (0x10..=0x1F, true) if registers.shift_mode => registers.shift_lines = byte & 0x0F,
            (0x10..=0x1F, true) => {
                registers.scroll_lines = byte & 0x0F;
                self.latch_scroll();
            }
            (0x20..=0x3F, _) => self.set_function(byte),
            (0x40..=0x7F, false) => self.point_at(Ram::Glyph, byte & 0x3F),
            (0x40..=0x7F, true) => self.point_at(Ram::Icon, byte & 0x0F),
            (0x80..=0xFF, false) => self.point_at(Ram::Display, byte & 0x7F),
            (0x80..=0xFF, true)
                if registers.shift_mode && self.quirks.has(Quirk::ModeLocksOther) => {}
            (0x80..=0xFF, true) => {
                registers.scroll = (byte & 0x3F).min(LONGEST_SCROLL);
                self.latch_scroll();
            }
        }
        self.timing.instruction
    }

    fn set_function(&mut self, byte: u8) {
        let registers = &mut self.registers;
        registers.eight_bit = bit(byte, 4);
        registers.two_lines = bit(byte, 3);
        if registers.eight_bit {
            registers.pending_nibble = None;
        }
        if let Variant::Sitronix(chip) = &self.variant {
            return chip.set_function(registers, byte);
        }
        if self.chip != CharacterChip::Ks0075 {
            registers.tall_font = bit(byte, 2);
            return;
        }
        registers.extended = bit(byte, 2);
        if registers.extended {
            (registers.glyph_blink, registers.low_power) = (bit(byte, 1), bit(byte, 0));
        } else {
            (registers.shift_mode, registers.inverted) = (bit(byte, 1), bit(byte, 0));
        }
    }

    fn clear(&mut self) {
        self.ddram.fill(b' ');
        self.registers.increment = true;
        if !self.quirks.has(Quirk::ClearKeepsShift) {
            self.registers.shift = [0; 4];
        }
        if self.quirks.has(Quirk::ClearZeroesScroll) {
            self.registers.scroll = 0;
            self.latch_scroll();
        }
        self.rewind();
    }

    /// What Clear and Home have in common.
    fn rewind(&mut self) {
        let registers = &mut self.registers;
        (registers.ram, registers.address) = (Ram::Display, 0);
        if self.quirks.has(Quirk::ClearAndHomeZeroScrollAndMasks) {
            (
                registers.scroll,
                registers.scroll_lines,
                registers.shift_lines,
            ) = (0, 0, 0);
            self.held_scroll = [0; 4];
        }
    }

    pub(super) fn shift_display(&mut self, left: bool) {
        let moving = if self.has_fragile_shift && self.has_read_glyphs {
            0
        } else if !self.is_ks0075() {
            0x0F
        } else if self.quirks.has(Quirk::ModeLocksOther) && !self.registers.shift_mode {
            0
        } else if self.quirks.has(Quirk::SharedShiftOffset) && self.registers.shift_lines != 0 {
            0x0F
        } else {
            self.registers.shift_lines
        };
        let cells = DDRAM_CELLS as u8;
        for (line, shift) in self.registers.shift.iter_mut().enumerate() {
            if bit(moving, line) {
                *shift = (*shift + if left { 1 } else { cells - 1 }) % cells;
            }
        }
    }

    fn latch_scroll(&mut self) {
        for (line, held) in self.held_scroll.iter_mut().enumerate() {
            if bit(self.registers.scroll_lines, line) {
                *held = self.registers.scroll;
            }
        }
    }
}
