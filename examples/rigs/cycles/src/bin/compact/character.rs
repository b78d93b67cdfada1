//! The compact character terminal on a 20x4. `VARIANT` is the bus.

use charlcd_terminal::bus::{Backpack, Bus, I2cClock};
use charlcd_terminal::module::{self, Module};
use charlcd_terminal::ui::{Menu, Region};
use charlcd_terminal::{CompactTerminal, Direct};
use cycles::character::{TIMING, full, gpio, status};
use cycles::menu::{Settings, key};
use cycles::{Delay, Mark, Twi, frames, is, log_line, mark};

use super::WORK;

const MODULE: Module<20, 4> = module::HD44780_20X4.with_timing(TIMING);

#[inline(always)]
pub fn menu() -> ! {
    let mut lcd = CompactTerminal::new(Direct::new(MODULE, gpio(), Delay));
    let mut menu = Menu::new();
    let mut settings = Settings::FIRST;
    frames(|n| {
        menu.handle(key(n), |items| settings.items(items));
        let _ = lcd.frame(|screen| {
            menu.draw(screen, Region::ALL, |items| settings.items(items));
            mark(Mark::Drawn);
        });
    })
}

#[inline(always)]
pub fn text() -> ! {
    if const { is(option_env!("VARIANT"), "i2c-100") } {
        run(Backpack::pcf8574(
            Twi::new(100_000),
            0x27,
            I2cClock::STANDARD,
        ))
    } else {
        run(gpio())
    }
}

#[inline(always)]
fn run(bus: impl Bus) -> ! {
    let mut lcd = CompactTerminal::new(Direct::new(MODULE, bus, Delay));
    frames(|n| {
        let _ = lcd.frame(|screen| {
            if const { is(WORK, "full") } {
                full(screen, n);
            } else if const { is(WORK, "log") } {
                log_line(screen, n);
                screen.write_str("\n");
            } else {
                status(screen, n);
            }
            mark(Mark::Drawn);
        });
    })
}
