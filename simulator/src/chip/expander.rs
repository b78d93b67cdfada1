//! The PCF8574 and MCP23008 port expanders.

use crate::model::backpack::{Backpack, ExpanderChip};
use crate::wire::drivers::{Output, Wires};
use crate::wire::levels::bit;
use crate::wire::line::Line;

const IODIR: usize = 0x00;
const IPOL: usize = 0x01;
const GPINTEN: usize = 0x02;
const DEFVAL: usize = 0x03;
const INTCON: usize = 0x04;
const IOCON: usize = 0x05;
const GPPU: usize = 0x06;
const INTF: usize = 0x07;
const INTCAP: usize = 0x08;
const GPIO: usize = 0x09;
const OLAT: usize = 0x0A;
const REGISTERS: usize = 11;
/// The IOCON bit that stops the register pointer.
const SEQOP: usize = 5;

pub(crate) struct Expander {
    pub(crate) backpack: Backpack,
    /// A PCF8574 has only the output latch.
    registers: [u8; REGISTERS],
    pointer: usize,
    awaits_pointer: bool,
}

impl Expander {
    pub(crate) fn power_on(backpack: Backpack) -> Self {
        let mut registers = [0; REGISTERS];
        match backpack.chip {
            ExpanderChip::Pcf8574 => registers[OLAT] = 0xFF,
            ExpanderChip::Mcp23008 => registers[IODIR] = 0xFF,
        }
        Self {
            backpack,
            registers,
            pointer: 0,
            awaits_pointer: false,
        }
    }

    /// The chip has acknowledged its address.
    pub(crate) fn begin(&mut self) {
        self.awaits_pointer = true;
    }

    pub(crate) fn write(&mut self, byte: u8) {
        if self.backpack.chip == ExpanderChip::Pcf8574 {
            self.registers[OLAT] = byte;
        } else if std::mem::take(&mut self.awaits_pointer) {
            self.pointer = byte.into();
        } else {
            match self.pointer {
                GPIO => self.registers[OLAT] = byte,
                INTF | INTCAP | REGISTERS.. => {}
                register => self.registers[register] = byte,
            }
            self.advance();
        }
    }

    /// Reads a byte, given the levels of the module's lines.
    pub(crate) fn read(&mut self, levels: u32) -> u8 {
        if self.backpack.chip == ExpanderChip::Pcf8574 {
            return self.port(levels);
        }
        self.watch(levels);
        let byte = match self.pointer {
            GPIO => self.port(levels) ^ self.registers[IPOL] & self.registers[IODIR],
            register => self.registers.get(register).copied().unwrap_or(0),
        };
        if matches!(self.pointer, GPIO | INTCAP) {
            self.registers[INTF] = 0;
        }
        self.advance();
        byte
    }

    /// Runs the MCP23008's interrupt-on-change. The GPIO register remembers the last levels.
    pub(crate) fn watch(&mut self, levels: u32) {
        if self.backpack.chip == ExpanderChip::Pcf8574 {
            return;
        }
        let port = self.port(levels);
        let registers = &mut self.registers;
        let reference =
            registers[DEFVAL] & registers[INTCON] | registers[GPIO] & !registers[INTCON];
        let raised = (port ^ reference) & registers[GPINTEN] & registers[IODIR];
        if raised != 0 && registers[INTF] == 0 {
            (registers[INTF], registers[INTCAP]) = (raised, port);
        }
        registers[GPIO] = port;
    }

    /// Puts the pins' outputs on the wires.
    pub(crate) fn drive(&self, wires: &mut Wires) {
        for (pin, line) in self.backpack.pins.into_iter().enumerate() {
            match (line, self.output(pin)) {
                (None, _) => {}
                (Some(Line::Backlight), output) => {
                    let lit = output != Output::Open
                        && output.is_high() != self.backpack.active_low_backlight;
                    wires.set(Line::Backlight, Output::driven(lit));
                }
                (Some(line), output) => wires.set(line, output),
            }
        }
    }

    fn output(&self, pin: usize) -> Output {
        let high = bit(self.registers[OLAT], pin);
        match self.backpack.chip {
            ExpanderChip::Pcf8574 => Output::open_drain(high),
            ExpanderChip::Mcp23008 if !bit(self.registers[IODIR], pin) => Output::driven(high),
            ExpanderChip::Mcp23008 if bit(self.registers[GPPU], pin) => Output::PulledUp,
            ExpanderChip::Mcp23008 => Output::Open,
        }
    }

    fn port(&self, levels: u32) -> u8 {
        let is_high = |pin: usize| match self.backpack.pins[pin] {
            None | Some(Line::Backlight) => self.output(pin).is_high(),
            Some(line) => line.is_in(levels),
        };
        (0..8).map(|pin| u8::from(is_high(pin)) << pin).sum()
    }

    fn advance(&mut self) {
        if !bit(self.registers[IOCON], SEQOP) {
            self.pointer = (self.pointer + 1) % REGISTERS;
        }
    }
}
