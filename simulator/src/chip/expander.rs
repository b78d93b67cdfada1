//! A port expander, and its wires to the module.

use super::mcp::Mcp;
use super::serial::SerialPort;
use super::shift_register::ShiftRegister;
use crate::judge::Judge;
use crate::model::backpack::{Backpack, ExpanderChip};
use crate::noise::Noise;
use crate::wire::drivers::{Output, Wires};
use crate::wire::levels::{Change, bit};
use crate::wire::line::Line;

/// Pins of a keypad shield's port A.
const RED: usize = 6;
const GREEN: usize = 7;

enum Chip {
    Pcf8574 { latch: u8 },
    Mcp(Mcp),
    Hc595(ShiftRegister),
}

pub(crate) struct Expander {
    pub(crate) backpack: Backpack,
    chip: Chip,
    /// The pins of an MCP23017's port A that keys are holding low.
    pub(crate) held_keys: u8,
}

impl Expander {
    pub(crate) fn power_on(backpack: Backpack, noise: &mut Noise) -> Self {
        let chip = match backpack.chip {
            ExpanderChip::Pcf8574 => Chip::Pcf8574 { latch: 0xFF },
            ExpanderChip::Mcp23008 => Chip::Mcp(Mcp::power_on(1)),
            ExpanderChip::Mcp23017 => Chip::Mcp(Mcp::power_on(2)),
            ExpanderChip::Hc595 => Chip::Hc595(ShiftRegister::power_on(backpack.fastest_hz, noise)),
        };
        Self {
            backpack,
            chip,
            held_keys: 0,
        }
    }

    /// If the chip acknowledges `address`, the fastest clock that it takes.
    pub(crate) fn begin(&mut self, address: u8) -> Option<u32> {
        match &mut self.chip {
            _ if address != self.backpack.address => return None,
            Chip::Hc595(_) => return None,
            Chip::Mcp(mcp) => mcp.begin(),
            Chip::Pcf8574 { .. } => {}
        }
        Some(self.backpack.fastest_hz)
    }

    pub(crate) fn write(&mut self, byte: u8) {
        match &mut self.chip {
            Chip::Pcf8574 { latch } => *latch = byte,
            Chip::Mcp(mcp) => mcp.write(byte),
            Chip::Hc595(_) => {}
        }
    }

    /// Reads a byte, given the levels of the module's lines.
    pub(crate) fn read(&mut self, levels: u32) -> u8 {
        self.watch(levels);
        match &mut self.chip {
            Chip::Mcp(mcp) => mcp.read(),
            _ => self.port(levels),
        }
    }

    /// Lets an MCP23008 or MCP23017 see its pins.
    pub(crate) fn watch(&mut self, levels: u32) {
        if !matches!(self.chip, Chip::Mcp(_)) {
            return;
        }
        let port = self.port(levels);
        if let Chip::Mcp(mcp) = &mut self.chip {
            mcp.watch(mcp.last_port(), port);
            if mcp.last_port() > 0 {
                mcp.watch(
                    0,
                    gather(|pin| mcp.output(0, pin).is_high()) & !self.held_keys,
                );
            }
        }
    }

    /// Gives a shift register the SPI's lines, and returns the change as the module sees it.
    #[inline]
    pub(crate) fn intercept(
        &mut self,
        change: Change,
        wires: &mut Wires,
        judge: &mut Judge,
    ) -> Change {
        let Chip::Hc595(register) = &mut self.chip else {
            return change;
        };
        if register.sense(change, judge) {
            self.drive(wires);
        }
        Change {
            before: change.before | SerialPort::LINES,
            after: wires.inputs() | SerialPort::LINES,
        }
    }

    /// Puts the pins' outputs on the wires.
    pub(crate) fn drive(&self, wires: &mut Wires) {
        for (pin, line) in self.backpack.pins.into_iter().enumerate() {
            match (line, self.output(pin)) {
                (None, _) => {}
                (Some(Line::Backlight), output) => {
                    let lit = output != Output::Open
                        && output.is_high() != self.backpack.active_low_backlight;
                    wires.set(Line::Backlight, Output::driven(self.is_lit(lit)));
                }
                (Some(line), output) => wires.set(line, output),
            }
        }
    }

    /// Whether the backlight is on, where a keypad shield's port A has a say too.
    fn is_lit(&self, by_its_pin: bool) -> bool {
        match &self.chip {
            Chip::Mcp(mcp) if mcp.last_port() > 0 => {
                let shows = |colour| mcp.output(0, colour) == Output::Low;
                shows(RED) || (!self.backpack.has_one_colour && (shows(GREEN) || by_its_pin))
            }
            _ => by_its_pin,
        }
    }

    fn output(&self, pin: usize) -> Output {
        match &self.chip {
            Chip::Pcf8574 { latch } => Output::open_drain(bit(*latch, pin)),
            Chip::Mcp(mcp) => mcp.output(mcp.last_port(), pin),
            Chip::Hc595(register) => Output::driven(bit(register.outputs, pin)),
        }
    }

    fn port(&self, levels: u32) -> u8 {
        let backpack = &self.backpack;
        let has_npn = backpack.chip == ExpanderChip::Pcf8574
            && !backpack.active_low_backlight
            && !backpack.has_backlight_fet;
        gather(|pin| match backpack.pins[pin] {
            Some(Line::Backlight) if has_npn => false,
            None | Some(Line::Backlight) => self.output(pin).is_high(),
            Some(line) => line.is_in(levels),
        })
    }
}

fn gather(is_high: impl Fn(usize) -> bool) -> u8 {
    (0..8).map(|pin| u8::from(is_high(pin)) << pin).sum()
}
