//! One of two strings over 4-bit GPIO, with the ROM's glyphs only.

#![no_std]
#![no_main]

use charlcd_terminal::{Terminal, bus::Gpio, module};
use stubs::{Delay, STUB};

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = Gpio::new(STUB, STUB, [STUB; 4]);
    let mut lcd = Terminal::new(const { module::HD44780_20X4.without_font() }, bus, Delay);
    let _ = lcd.init();
    loop {
        let _ = lcd.frame(|screen| screen.write_str(sizes::either_string()));
    }
}
