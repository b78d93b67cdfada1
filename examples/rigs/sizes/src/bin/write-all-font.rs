//! The program `write`, with the font that has every part.

#![no_std]
#![no_main]

use charlcd_terminal::bus::{Backpack, I2cClock};
use charlcd_terminal::{Terminal, font, module};
use stubs::{Delay, STUB};

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = Backpack::pcf8574(STUB, 0x27, I2cClock::STANDARD);
    let mut lcd = Terminal::new(
        const { module::HD44780_20X4.with_font(&font::ALL) },
        bus,
        Delay,
    );
    let _ = lcd.init();
    sizes::write_integers(&mut lcd)
}
