//! The direct character driver, on each kind of bus.

#![no_std]
#![no_main]

use charlcd_terminal::bus::{Backpack, Gpio, I2cClock, Serial};
use charlcd_terminal::{Direct, module};
use no_panic::{WIRE, any, direct};
use stubs::Delay;

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = Gpio::new(WIRE, WIRE, [WIRE; 8])
        .with_read_write(WIRE)
        .with_second_enable(WIRE);
    let mut polled = Direct::new(module::MI4004D, bus, Delay);

    let bus = Backpack::pcf8574(WIRE, any(), I2cClock::STANDARD);
    let mut tall = Direct::new(module::MI1602M, bus, Delay).with_tall_font();

    let mut serial = Direct::new(module::MS_10_2004F, Serial::new(WIRE), Delay).with_reset(WIRE);
    loop {
        direct::write(&mut polled);
        direct::read(&mut polled);
        direct::write(&mut tall);
        direct::read(&mut tall);
        direct::write(&mut serial);
        direct::read(&mut serial);
        direct::extended(&mut serial);
    }
}
