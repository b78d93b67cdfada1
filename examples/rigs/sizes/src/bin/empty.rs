//! What every program pays, and the figures leave out.

#![no_std]
#![no_main]

use sizes as _;

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        stubs::output(stubs::input());
    }
}
