//! The main loops of the flash programs, which each driver and its peer share.

#![no_std]

use core::fmt::Write;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
// Named so that they are linked: the critical section and the panic handler.
use {cortex_m as _, panic_halt as _};

/// Clears, and fills one rectangle.
pub fn draw(display: &mut impl DrawTarget<Color = BinaryColor>) {
    let corner = Point::new(stubs::input() as i32, 4);
    let _ = display.clear(BinaryColor::Off);
    let _ = display.fill_solid(&Rectangle::new(corner, Size::new(20, 10)), BinaryColor::On);
}

/// Writes one integer, again and again.
pub fn write_integers(lcd: &mut impl Write) -> ! {
    loop {
        let _ = write!(lcd, "{}", stubs::input());
    }
}

/// One of two strings.
pub fn either_string() -> &'static str {
    if stubs::input() == 0 {
        "Hello"
    } else {
        "World!"
    }
}
