//! A heading above a scrolling count of seconds, on a 16x2 module, with ufmt.
//!
//! On arduino-hal, `main` is marked `#[arduino_hal::entry]`, `Pin::<8>::output()` is
//! `pins.d8.into_output()`, the driver's delay is `arduino_hal::Delay::new()`, and the loop waits with
//! `arduino_hal::delay_ms`. Every call to the driver is the same. `examples/firmware/README.md` has
//! that version in full.

#![no_std]
#![no_main]

use charlcd_terminal::{Terminal, bus::Gpio, module};
use embedded_hal::delay::DelayNs;
use ufmt::uwriteln;
use uno::{Delay, Pin};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let data = (
        Pin::<4>::output(),
        Pin::<5>::output(),
        Pin::<6>::output(),
        Pin::<7>::output(),
    );
    let bus = Gpio::new(Pin::<8>::output(), Pin::<9>::output(), data);
    let mut lcd = Terminal::new(module::MI1602M, bus, Delay);

    // These pins cannot fail, and `unwrap` would link `core::fmt`.
    let _ = lcd.init();
    let _ = uwriteln!(lcd, "Hello from Uno");
    lcd.screen().set_scroll_region(1..2);
    lcd.screen().set_position(0, 1);

    let mut seconds = 0_u16;
    loop {
        // In a frame, the pieces of the line go out in one flush.
        let _ = lcd.frame(|screen| uwriteln!(screen, "Up {} s", seconds));
        Delay.delay_ms(1_000);
        seconds = seconds.wrapping_add(1);
    }
}
