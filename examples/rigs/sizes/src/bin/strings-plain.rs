//! The program `strings`, with plain controls.

#![no_std]
#![no_main]

use charlcd_terminal::{Controls, Terminal, bus::Gpio, module};
use stubs::{Delay, STUB};

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = Gpio::new(STUB, STUB, [STUB; 4]);
    let mut lcd = Terminal::new(
        const {
            module::HD44780_20X4
                .with_controls(Controls::PLAIN)
                .without_font()
        },
        bus,
        Delay,
    );
    let _ = lcd.init();
    loop {
        let _ = lcd.frame(|screen| screen.write_str(sizes::either_string()));
    }
}
