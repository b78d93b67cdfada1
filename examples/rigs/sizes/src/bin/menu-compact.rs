//! The Uno's menu of ten items, on the compact terminal.

#![no_std]
#![no_main]

#[path = "../../../cycles/src/menu.rs"]
mod workload;

use charlcd_terminal::ui::{Menu, Region};
use charlcd_terminal::{CompactTerminal, Direct, bus::Gpio, module};
// Named so that its panic handler is linked.
use sizes as _;
use stubs::{Delay, STUB};
use workload::{Settings, key};

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = Gpio::new(STUB, STUB, [STUB; 4]);
    let mut lcd = CompactTerminal::new(Direct::new(module::HD44780_20X4, bus, Delay));
    let _ = lcd.init();
    let (mut menu, mut settings) = (Menu::new(), Settings::FIRST);
    loop {
        menu.handle(key(stubs::input() as u16), |items| settings.items(items));
        let _ = lcd.frame(|screen| menu.draw(screen, Region::ALL, |items| settings.items(items)));
    }
}
