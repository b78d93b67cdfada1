//! The program `write`, through a VT100 with an alternate screen.

#![no_std]
#![no_main]

use core::fmt;

use charlcd_terminal::bus::{Backpack, I2cClock};
use charlcd_terminal::lcd_ui::Vt100;
use charlcd_terminal::{Terminal, module};
use stubs::{Delay, STUB};

struct Writer<F>(F);

impl<F: FnMut(&[u8]) -> fmt::Result> fmt::Write for Writer<F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0(text.as_bytes())
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = Backpack::pcf8574(STUB, 0x27, I2cClock::STANDARD);
    let mut lcd = Terminal::new(const { module::HD44780_20X4.without_font() }, bus, Delay);
    let mut vt100 = Vt100::tty().with_alternate_screen([0; 2 * 20 * 4]);
    let _ = lcd.init();
    sizes::write_integers(&mut Writer(|bytes: &[u8]| {
        lcd.frame(|screen| vt100.write_bytes(screen, bytes))
            .map_err(|_| fmt::Error)
    }))
}
