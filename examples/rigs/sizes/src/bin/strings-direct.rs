//! One of two strings over 4-bit GPIO, with the direct driver.

#![no_std]
#![no_main]

use charlcd_terminal::{Direct, bus::Gpio, module};
use stubs::{Delay, STUB};

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = Gpio::new(STUB, STUB, [STUB; 4]);
    let mut lcd = Direct::new(module::HD44780_20X4, bus, Delay);
    let _ = lcd.init();
    loop {
        let _ = lcd.write_str(sizes::either_string());
    }
}
