//! The registers of the MCP23008, and of the MCP23017, which has them twice.

use crate::wire::drivers::Output;
use crate::wire::levels::bit;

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
/// The IOCON bit that moves port B's registers from between port A's to 0x10 and up.
const BANK: usize = 7;

pub(super) struct Mcp {
    ports: Vec<[u8; REGISTERS]>,
    pointer: usize,
    awaits_pointer: bool,
}

impl Mcp {
    pub(super) fn power_on(ports: usize) -> Self {
        let mut registers = [0; REGISTERS];
        registers[IODIR] = 0xFF;
        Self {
            ports: vec![registers; ports],
            pointer: 0,
            awaits_pointer: false,
        }
    }

    pub(super) fn begin(&mut self) {
        self.awaits_pointer = true;
    }

    pub(super) fn write(&mut self, byte: u8) {
        if std::mem::take(&mut self.awaits_pointer) {
            self.pointer = byte.into();
            return;
        }
        match self.addressed() {
            None | Some((_, INTF | INTCAP)) => {}
            Some((_, IOCON)) => self.ports.iter_mut().for_each(|port| port[IOCON] = byte),
            Some((port, GPIO)) => self.ports[port][OLAT] = byte,
            Some((port, register)) => self.ports[port][register] = byte,
        }
        self.advance();
    }

    /// Reads a byte. The pins must have been [watched](Self::watch) first.
    pub(super) fn read(&mut self) -> u8 {
        let byte = self.addressed().map_or(0, |(port, register)| {
            let registers = &mut self.ports[port];
            if matches!(register, GPIO | INTCAP) {
                registers[INTF] = 0;
            }
            match register {
                GPIO => registers[GPIO] ^ registers[IPOL] & registers[IODIR],
                _ => registers[register],
            }
        });
        self.advance();
        byte
    }

    /// Runs the interrupt-on-change of `port`. The GPIO register remembers its pins' `levels`.
    pub(super) fn watch(&mut self, port: usize, levels: u8) {
        let registers = &mut self.ports[port];
        let reference =
            registers[DEFVAL] & registers[INTCON] | registers[GPIO] & !registers[INTCON];
        let raised = (levels ^ reference) & registers[GPINTEN] & registers[IODIR];
        if raised != 0 && registers[INTF] == 0 {
            (registers[INTF], registers[INTCAP]) = (raised, levels);
        }
        registers[GPIO] = levels;
    }

    pub(super) fn last_port(&self) -> usize {
        self.ports.len() - 1
    }

    pub(super) fn output(&self, port: usize, pin: usize) -> Output {
        let registers = &self.ports[port];
        match (bit(registers[IODIR], pin), bit(registers[GPPU], pin)) {
            (false, _) => Output::driven(bit(registers[OLAT], pin)),
            (true, true) => Output::PulledUp,
            (true, false) => Output::Open,
        }
    }

    fn is_interleaved(&self) -> bool {
        self.ports.len() == 2 && !bit(self.ports[0][IOCON], BANK)
    }

    /// The port and the register at the pointer.
    fn addressed(&self) -> Option<(usize, usize)> {
        let (port, register) = if self.is_interleaved() {
            (self.pointer % 2, self.pointer / 2)
        } else {
            (self.pointer / 0x10, self.pointer % 0x10)
        };
        (port < self.ports.len() && register < REGISTERS).then_some((port, register))
    }

    fn advance(&mut self) {
        self.pointer = match (bit(self.ports[0][IOCON], SEQOP), self.is_interleaved()) {
            (true, true) => self.pointer ^ 1,
            (true, false) => self.pointer,
            (false, true) => (self.pointer + 1) % (2 * REGISTERS),
            (false, false) if self.pointer == OLAT => 0x10 * self.last_port(),
            (false, false) if self.pointer == 0x10 + OLAT => 0,
            (false, false) => self.pointer + 1,
        };
    }
}
