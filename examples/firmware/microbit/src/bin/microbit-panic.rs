//! Reads one sensor too many, to show the panic handler of `lib.rs`.

#![no_std]
#![no_main]

use core::fmt::Write;

use embedded_hal::delay::DelayNs;
use microbit::{Board, Delay};
use nrf51_hal::pac;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = Board::new(pac::Peripherals::take().unwrap().GPIO).lcd;
    let readings = [21, 19, 23];
    let mut sensor = 0;
    loop {
        writeln!(lcd, "Sensor {sensor}: {}°C", readings[sensor]).unwrap();
        sensor += 1;
        Delay.delay_ms(500);
    }
}
