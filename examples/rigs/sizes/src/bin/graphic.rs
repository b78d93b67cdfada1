//! Clear, one `fill_solid` and a flush, with the exact policy.

#![no_std]
#![no_main]

use ks0724_graphics::{Display, module};
use stubs::{Delay, STUB};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = Display::new_spi(module::MI10065A_G, STUB, STUB, Delay).with_reset(STUB);
    let _ = display.init();
    loop {
        sizes::draw(&mut display);
        let _ = display.flush();
    }
}
