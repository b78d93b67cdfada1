//! Fills a tank on both modules, then restarts.

#![no_std]
#![no_main]

use cortex_m::peripheral::SCB;
use embedded_hal::delay::DelayNs;
use ks0724_graphics::{Display, module::MI10065A_G};
use microbit::{Board, Delay, scene};
use nrf51_hal::pac;

#[cortex_m_rt::entry]
fn main() -> ! {
    let Board {
        mut lcd,
        spi,
        reset,
    } = Board::new(pac::Peripherals::take().unwrap().GPIO);
    let mut display = Display::new(MI10065A_G, spi, Delay).with_reset(reset);
    lcd.init().unwrap();
    display.init().unwrap();

    for level in scene::LEVELS {
        lcd.frame(|screen| scene::text(screen, level)).unwrap();
        display
            .frame(|target| scene::picture(target, level))
            .unwrap();
        Delay.delay_ms(100);
    }
    SCB::sys_reset()
}
