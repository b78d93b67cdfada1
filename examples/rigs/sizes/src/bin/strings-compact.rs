//! The program `strings`, with the compact terminal.

#![no_std]
#![no_main]

use charlcd_terminal::{CompactTerminal, Direct, bus::Gpio, module};
use stubs::{Delay, STUB};

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = Gpio::new(STUB, STUB, [STUB; 4]);
    let mut lcd = CompactTerminal::new(Direct::new(module::HD44780_20X4, bus, Delay));
    let _ = lcd.init();
    loop {
        let _ = lcd.frame(|screen| screen.write_str(sizes::either_string()));
    }
}
