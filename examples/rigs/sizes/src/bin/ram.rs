//! Prints the size of each driver, on buses and pins that take no room.

#![no_std]
#![no_main]

use charlcd_terminal::module::Module;
use charlcd_terminal::{Terminal, bus::Backpack};
use cortex_m_semihosting::{debug, hprintln};
use ks0724_graphics::{Display, ExactBuffer, LeanBuffer, SpiInterface};
use sizes as _;
use stubs::{Delay, Stub};

type Character<M> = Terminal<M, Backpack<Stub>, Delay>;
type Graphic<B> = Display<SpiInterface<Stub, Stub>, Delay, Stub, B>;

#[cortex_m_rt::entry]
fn main() -> ! {
    hprintln!("terminal-16x2 {}", size_of::<Character<Module<16, 2>>>());
    hprintln!("terminal-20x4 {}", size_of::<Character<Module<20, 4>>>());
    hprintln!("graphic-lean {}", size_of::<Graphic<LeanBuffer>>());
    hprintln!("graphic-exact {}", size_of::<Graphic<ExactBuffer>>());
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}
