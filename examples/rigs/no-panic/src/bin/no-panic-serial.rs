//! The MS-10-2004F on its serial interface.

#![no_std]
#![no_main]

use charlcd_terminal::{Terminal, bus::Serial, module};
use no_panic::{WIRE, character};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd =
        Terminal::new(module::MS_10_2004F, Serial::new(WIRE), stubs::Delay).with_reset(WIRE);
    loop {
        character::extended(&mut lcd.screen());
        character::write(&mut lcd);
        character::read(&mut lcd);
    }
}
