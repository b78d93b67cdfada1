//! The graphic driver under each policy.

#![no_std]
#![no_main]

use ks0724_graphics::{Display, LeanBuffer, SpiInterface, module::MI10065A_G};
use no_panic::{WIRE, graphic};
use stubs::Delay;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut exact = Display::new_spi(MI10065A_G, WIRE, WIRE, Delay).with_reset(WIRE);
    let bus = SpiInterface::new(WIRE, WIRE);
    let mut lean =
        Display::new_with_buffer(MI10065A_G, bus, Delay, LeanBuffer::new()).with_reset(WIRE);
    loop {
        graphic::drive(&mut exact);
        graphic::drive(&mut lean);
    }
}
