//! The program `write`, with the default font.

#![no_std]
#![no_main]

use charlcd_terminal::bus::{Backpack, I2cClock};
use charlcd_terminal::{Terminal, module};
use stubs::{Delay, STUB};

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = Backpack::pcf8574(STUB, 0x27, I2cClock::STANDARD);
    let mut lcd = Terminal::new(module::HD44780_20X4, bus, Delay);
    let _ = lcd.init();
    sizes::write_integers(&mut lcd)
}
