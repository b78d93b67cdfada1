//! The controllers and adapters that need more than an HD44780 on a backpack, and the finder.

#![no_std]
#![no_main]

use core::hint::black_box;

use charlcd_terminal::bus::{I2cClock, Mcp23017, NativeI2c, ShiftRegister};
use charlcd_terminal::find::Finder;
use charlcd_terminal::module::{self, Contrast, StartStep, Supply};
use charlcd_terminal::{Direct, Terminal};
use no_panic::{WIRE, any, character, direct};
use stubs::Delay;

#[cortex_m_rt::entry]
fn main() -> ! {
    let clock = I2cClock::from_khz(any());
    let three_rows = module::st7036::<16, 3>(black_box(Supply::V5));
    let bus = NativeI2c::new(WIRE, any(), clock).with_longest_write(any());
    let mut native = Terminal::new(three_rows, bus, Delay);
    let mut shield = Direct::new(three_rows, Mcp23017::new(WIRE, any(), clock), Delay);

    let custom = module::HD44780_16X2.with_start_up(black_box(&[StartStep::Nibble(0); 3]));
    let mut shifted = Direct::new(custom, ShiftRegister::new(WIRE), Delay);
    loop {
        character::write(&mut native);
        direct::write(&mut shield);
        direct::read(&mut shield);
        direct::write(&mut shifted);
        if let Some(contrast) = Contrast::new(any()) {
            black_box(&mut native).set_contrast(contrast);
            black_box(black_box(&mut shield).set_contrast(contrast).is_ok());
        }
        if let Ok(found) = black_box(Finder::new()).find(&mut { WIRE }, &mut Delay) {
            let bus = found.bus(WIRE, clock).with_longest_write(any());
            direct::write(&mut Direct::new(module::HD44780_16X2, bus, Delay));
        }
    }
}
