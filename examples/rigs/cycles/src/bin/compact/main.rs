//! The compact terminals, on the workloads of the other programs. `WORK` chooses one.

#![no_std]
#![no_main]

mod character;
mod graphic;

use cycles::is;

const WORK: Option<&str> = option_env!("WORK");

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    if const { is(WORK, "menu") } {
        character::menu()
    } else if const { is(WORK, "graphic-log") } {
        graphic::log()
    } else {
        character::text()
    }
}
