//! A bouncing ball on the MI10065A-G, in 2 KiB of RAM.

#![no_std]
#![no_main]

mod scene;

use embedded_hal::delay::DelayNs;
use embedded_hal_bus::spi::ExclusiveDevice;
use ks0724_graphics::{Display, LeanBuffer, SpiInterface, module::MI10065A_G};
use uno::{Delay, Pin, Spi};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    // In a `static`, the buffer is never copied through the stack, where two would not fit.
    static mut BUFFER: LeanBuffer = LeanBuffer::new();
    let buffer = &raw mut BUFFER;
    // SAFETY: `main` runs once, and nothing else can name the buffer.
    let buffer = unsafe { &mut *buffer };

    // At 1 MHz, half a clock is longer than the KS0724's chip-select lead and lag of 150 ns.
    let select = Pin::<10>::output();
    let spi = Spi::new(Pin::output(), Pin::output(), &select);
    let Ok(device) = ExclusiveDevice::new(spi, select, Delay);
    let bus = SpiInterface::new(device, Pin::<9>::output());
    let mut display =
        Display::new_with_buffer(MI10065A_G, bus, Delay, buffer).with_reset(Pin::<8>::output());

    // This bus cannot fail, and `unwrap` would link `core::fmt`.
    let _ = display.init();
    let Ok(mut ball) = scene::Ball::serve(&mut display);
    loop {
        let _ = display.frame(|target| ball.step(target));
        Delay.delay_ms(40);
    }
}
