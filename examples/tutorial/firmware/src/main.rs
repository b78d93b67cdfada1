#![no_std]
#![no_main]

use embassy_rp::gpio::{Input, Pull};
use embassy_rp::i2c::{Config, I2c};
use embassy_time::{Delay, Duration, block_for};
use kettle::Kettle;
use kettle::charlcd_terminal::bus::{Backpack, I2cClock};
use kettle::charlcd_terminal::{Terminal, module, ui::Key};
use panic_halt as _;

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = embassy_rp::init(Default::default());
    let i2c = I2c::new_blocking(p.I2C0, p.PIN_5, p.PIN_4, Config::default());
    let bus = Backpack::pcf8574(i2c, 0x27, I2cClock::STANDARD);
    let mut lcd = Terminal::new(module::HD44780_16X2, bus, Delay);

    let mut buttons = [
        (Input::new(p.PIN_10, Pull::Up), Key::Up, false),
        (Input::new(p.PIN_11, Pull::Up), Key::Down, false),
        (Input::new(p.PIN_12, Pull::Up), Key::Select, false),
    ];
    let mut kettle = Kettle::new(40);
    loop {
        for (pin, key, was_down) in &mut buttons {
            let is_down = pin.is_low();
            if is_down && !*was_down {
                kettle.press(*key);
            }
            *was_down = is_down;
        }
        // After an error, such as a loose wire, the next frame repairs the display.
        let _ = lcd.frame(|screen| kettle.draw(screen));
        block_for(Duration::from_millis(20));
    }
}
