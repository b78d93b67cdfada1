//! Character modules on GPIO: 4-bit and timed, and 8-bit and polled with two controllers.

#![no_std]
#![no_main]

use charlcd_terminal::{Terminal, bus::Gpio, font, module};
use embedded_hal::digital::PinState;
use no_panic::{WIRE, character};
use stubs::Delay;

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = Gpio::new(WIRE, WIRE, (WIRE, WIRE, WIRE, WIRE));
    let mut timed = Terminal::new(module::MI1602M, bus, Delay).with_backlight(WIRE, PinState::High);

    let bus = Gpio::new(WIRE, WIRE, [WIRE; 8])
        .with_read_write(WIRE)
        .with_second_enable(WIRE);
    let module = module::MI4004D
        .with_font(&font::FULL)
        .with_scrollback::<8>();
    let mut polled = Terminal::new(module, bus, Delay);
    loop {
        character::write(&mut timed);
        character::write(&mut polled);
        character::read(&mut polled);
    }
}
