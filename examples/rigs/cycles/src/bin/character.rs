//! The character workloads.
//!
//! `VARIANT` is the bus. With `WORK=any` the harness chooses among the 20x4's workloads, and with
//! `sliced` those are flushed four writes at a time. `status`, `plain` and `full-font` link only
//! the status workload, for its size; `fill` is a 16x2 that is filled with one digit.

#![no_std]
#![no_main]

use core::fmt::Write;

use charlcd_terminal::bus::{Backpack, Bus, I2cClock};
use charlcd_terminal::module::{self, Module};
use charlcd_terminal::{Controls, Progress, Region, Screen, Terminal, font, ui::Bar};
use cycles::character::{TIMING, full, gpio, status};
use cycles::{Delay, Mark, Twi};
use cycles::{frames, is, log_line, mark, padded, requested_work};
use embedded_hal::delay::DelayNs;

const VARIANT: Option<&str> = option_env!("VARIANT");
const WORK: Option<&str> = option_env!("WORK");

/// The index of the workload that also recovers the module in every frame.
const RECOVERY: u8 = 4;

const MODULE: Module<20, 4> = {
    let module = module::HD44780_20X4.with_timing(TIMING);
    if is(WORK, "plain") {
        module.with_controls(Controls::PLAIN).without_font()
    } else if is(WORK, "full-font") {
        module.with_font(&font::FULL)
    } else {
        module
    }
};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let backpack = |hz, clock| Backpack::pcf8574(Twi::new(hz), 0x27, clock);
    if const { is(VARIANT, "i2c-100") } {
        run(backpack(100_000, I2cClock::STANDARD), Delay)
    } else if const { is(VARIANT, "i2c-400") } {
        run(backpack(400_000, I2cClock::FAST), Delay)
    } else {
        run(gpio(), Delay)
    }
}

#[inline(always)]
fn run(bus: impl Bus, delay: impl DelayNs) -> ! {
    if const { is(WORK, "fill") } {
        let mut lcd = Terminal::new(
            const { module::HD44780_16X2.with_timing(TIMING) },
            bus,
            delay,
        );
        let _ = lcd.init();
        let is_framed = requested_work() == 0;
        frames(|n| {
            let digit = char::from(b'9' - (n % 10) as u8);
            if is_framed {
                let _ = lcd.frame(|screen| {
                    for row in 0..2 {
                        screen.set_position(0, row);
                        for _ in 0..16 {
                            let _ = screen.write_char(digit);
                        }
                    }
                    mark(Mark::Drawn);
                });
            } else {
                for row in 0..2 {
                    lcd.screen().set_position(0, row);
                    for _ in 0..16 {
                        let _ = lcd.write_char(digit);
                    }
                }
            }
        })
    }

    let mut lcd = Terminal::new(MODULE, bus, delay);
    let _ = lcd.init();
    let work = requested_work();
    let draw = |screen: &mut Screen<'_>, n| {
        match work {
            _ if const { !is(WORK, "any") && !is(WORK, "sliced") } => status(screen, n),
            0 | RECOVERY => full(screen, n),
            1 => status(screen, n),
            2 => log(screen, n),
            3 => bar(screen, n),
            _ => {}
        }
        mark(Mark::Drawn);
    };
    frames(|n| {
        if const { !is(WORK, "sliced") } {
            let _ = lcd.frame(|screen| draw(screen, n));
            return;
        }
        draw(&mut lcd.screen(), n);
        if work == RECOVERY {
            lcd.begin_recovery();
        }
        loop {
            mark(Mark::Call);
            let progress = lcd.flush_within(4);
            mark(Mark::Return);
            match progress {
                Ok(Progress::More { wait_us }) => lcd.delay_mut().delay_us(wait_us),
                _ => break,
            }
        }
    })
}

fn log(screen: &mut Screen<'_>, n: u16) {
    log_line(screen, n);
    screen.write_str("\n");
}

fn bar(screen: &mut Screen<'_>, n: u16) {
    screen.clear();
    screen.write_str("Load ");
    padded(screen, n + 1, 100, " ");
    screen.write_str("%");
    Bar::new(n + 1, 0..=100).draw(screen, Region::row(1));
}
