//! A character module on either I2C backpack.

#![no_std]
#![no_main]

use charlcd_terminal::bus::{Backpack, I2cClock};
use charlcd_terminal::{Terminal, module};
use no_panic::{WIRE, any, character};

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = if any() {
        Backpack::pcf8574(WIRE, any(), I2cClock::STANDARD)
    } else {
        Backpack::mcp23008(WIRE, any(), I2cClock::FAST)
    };
    let mut lcd = Terminal::new(module::HD44780_20X4, bus, stubs::Delay);
    loop {
        character::write(&mut lcd);
        character::read(&mut lcd);
    }
}
