//! The least that a test needs in place of a driver.

use std::time::Duration;

use embedded_hal::digital::{InputPin, OutputPin};
use lcd_panel_sim::Line::{self, E, Rs, Rw};
use lcd_panel_sim::Register::{self, Data, Instruction};
use lcd_panel_sim::{Model, Panel};

pub(crate) const fn ns(count: u64) -> Duration {
    Duration::from_nanos(count)
}

pub(crate) const fn us(count: u64) -> Duration {
    Duration::from_micros(count)
}

pub(crate) const fn ms(count: u64) -> Duration {
    Duration::from_millis(count)
}

/// A module that is past its power-on wait.
pub(crate) fn powered(model: Model) -> Panel {
    let panel = Panel::new(model);
    panel.wait(ms(40));
    panel
}

/// A character module that is on and blank, in 8-bit mode with two lines.
pub(crate) fn blank(model: Model) -> Panel {
    let panel = powered(model);
    panel.inject(Instruction, &[0x38, 0x0C, 0x01, 0x06]);
    panel
}

/// The MS-10-2004F in four-line mode, on and blank.
pub(crate) fn blank_four_lines(model: Model) -> Panel {
    let panel = blank(model);
    panel.inject(Instruction, &[0x3C, 0x09, 0x07, 0x38]);
    panel
}

pub(crate) trait Host {
    fn panel(&self) -> &Panel;

    fn set(&self, line: Line, high: bool) {
        self.panel().pin(line).set_state(high.into()).unwrap();
    }

    fn put(&self, byte: u8) {
        for (place, line) in Line::DATA.into_iter().enumerate() {
            self.panel()
                .open_drain_pin(line)
                .set_state((byte >> place & 1 == 1).into())
                .unwrap();
        }
    }

    /// One bus cycle of 1 µs. E falls 550 ns into it, and what is on the data lines is returned.
    fn cycle(&self, enable: Line, register: Register, read: bool, byte: u8) -> u8 {
        let panel = self.panel();
        self.set(Rs, register == Data);
        self.set(Rw, read);
        self.put(byte);
        panel.wait(ns(100));
        self.set(enable, true);
        panel.wait(ns(450));
        let level = |line| u8::from(panel.open_drain_pin(line).is_high().unwrap());
        let seen = Line::DATA
            .into_iter()
            .rfold(0, |byte, line| byte << 1 | level(line));
        self.set(enable, false);
        panel.wait(ns(450));
        seen
    }

    fn strobe(&self, register: Register, byte: u8) {
        self.cycle(E, register, false, byte);
    }

    fn read(&self, register: Register) -> u8 {
        self.cycle(E, register, true, 0xFF)
    }

    /// Writes on the 8-bit bus, with time to spare.
    fn send(&self, register: Register, bytes: &[u8]) {
        for &byte in bytes {
            self.strobe(register, byte);
            self.panel().wait(ms(10));
        }
    }

    fn instruct(&self, bytes: &[u8]) {
        self.send(Instruction, bytes);
    }

    fn print(&self, text: &str) {
        self.send(Data, text.as_bytes());
    }

    fn print_at(&self, address: u8, text: &str) {
        self.instruct(&[0x80 | address]);
        self.print(text);
    }

    fn top_line(&self) -> String {
        self.panel().lines()[0].trim_end().to_owned()
    }
}

impl Host for Panel {
    fn panel(&self) -> &Panel {
        self
    }
}
