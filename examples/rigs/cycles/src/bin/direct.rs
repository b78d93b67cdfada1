//! The direct driver on GPIO: with `WORK=fill` a 16x2 is filled with one digit, a call for each
//! character, and otherwise a 20x4 shows the status workload.

#![no_std]
#![no_main]

use charlcd_terminal::{Direct, module};
use cycles::character::{TIMING, gpio};
use cycles::{Delay, frames, is, padded};
use ufmt::uwrite;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    if const { is(option_env!("WORK"), "fill") } {
        let module = const { module::HD44780_16X2.with_timing(TIMING) };
        let mut lcd = Direct::new(module, gpio(), Delay);
        let _ = lcd.init();
        frames(|n| {
            let digit = b'9' - (n % 10) as u8;
            for row in 0..2 {
                let _ = lcd.set_position(0, row);
                for _ in 0..16 {
                    let _ = lcd.write_codes(&[digit]);
                }
            }
        })
    }

    let module = const { module::HD44780_20X4.with_timing(TIMING) };
    let mut lcd = Direct::new(module, gpio(), Delay);
    let _ = lcd.init();
    frames(|n| {
        let _ = lcd.set_position(0, 0);
        let _ = uwrite!(lcd, "Temp  {}.{} C\nFan   ", 20 + n / 10, n % 10);
        let _ = uwrite!(lcd, "{} rpm\nUp    00:", 1200 + n / 4 * 10);
        padded(&mut lcd, n / 60, 10, "0");
        let _ = lcd.write_str(":");
        padded(&mut lcd, n % 60, 10, "0");
        let _ = lcd.write_str("\nState RUN");
    })
}
