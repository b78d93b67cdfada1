//! The program `strings`, on ag-lcd.

#![no_std]
#![no_main]

use ag_lcd::{LcdDisplay, Lines};
use stubs::{Delay, STUB};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = LcdDisplay::new(STUB, STUB, Delay)
        .with_half_bus(STUB, STUB, STUB, STUB)
        .with_cols(20)
        .with_lines(Lines::FourLines)
        .build();
    loop {
        lcd.print(sizes::either_string());
    }
}
