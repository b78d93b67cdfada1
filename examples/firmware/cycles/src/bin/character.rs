//! The character workloads.
//!
//! `VARIANT` is the bus. `WORK=status` links only that workload, for its size; `WORK=fill` is the
//! 16x2 that is filled with one digit; `WORK=fmt` uses `core::fmt` for ufmt; otherwise the harness
//! chooses among the 20x4's.

#![no_std]
#![no_main]

use core::{convert::Infallible, fmt::Write};

use charlcd_terminal::bus::{Backpack, Bus, Connection, Gpio, I2cClock, Op, Wiring};
use charlcd_terminal::module::{self, Timing};
use charlcd_terminal::{Error, Region, Screen, Terminal, widget::Bar};
use cycles::{Delay, Mark, Pin, Twi, WORDS};
use cycles::{frames, is, log_line, mark, padded, requested_work};
use embedded_hal::delay::DelayNs;
use ufmt::{uwrite, uwriteln};

const VARIANT: Option<&str> = option_env!("VARIANT");
const WORK: Option<&str> = option_env!("WORK");

/// 38 µs is the wait of a controller at its typical 270 kHz.
const TIMING: Timing = if is(VARIANT, "gpio-38us") {
    Timing::SAFE.with_instruction_us(38).with_data_us(38)
} else {
    Timing::SAFE
};

/// Takes ops and does nothing, so that a flush is only its planning.
struct NoBus;

impl Connection for NoBus {
    type Error = Infallible;

    fn wiring(&self) -> Wiring {
        Wiring::FOUR_BIT
    }
}

impl Bus for NoBus {
    fn run(
        &mut self,
        ops: impl Iterator<Item = Op>,
        _: &mut impl DelayNs,
    ) -> Result<(), Error<Infallible>> {
        for op in ops {
            core::hint::black_box(&op);
        }
        Ok(())
    }
}

fn gpio() -> impl Bus {
    let data = (
        Pin::<4>::output(),
        Pin::<5>::output(),
        Pin::<6>::output(),
        Pin::<7>::output(),
    );
    Gpio::new(Pin::<8>::output(), Pin::<9>::output(), data)
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let backpack = |hz, clock| Backpack::pcf8574(Twi::new(hz), 0x27, clock);
    if const { is(VARIANT, "gpio") || is(VARIANT, "gpio-38us") } {
        run(gpio(), Delay)
    } else if const { is(VARIANT, "i2c-100") } {
        run(backpack(100_000, I2cClock::STANDARD), Delay)
    } else if const { is(VARIANT, "i2c-400") } {
        run(backpack(400_000, I2cClock::FAST), Delay)
    } else {
        run(NoBus, Delay)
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

    let mut lcd = Terminal::new(
        const { module::HD44780_20X4.with_timing(TIMING) },
        bus,
        delay,
    );
    let _ = lcd.init();
    let work = if const { is(WORK, "status") } {
        1
    } else if const { is(WORK, "fmt") } {
        4 + requested_work() % 2
    } else {
        requested_work()
    };
    frames(|n| {
        let _ = lcd.frame(|screen| {
            match work {
                0 => full(screen, n),
                1 => status(screen, n),
                2 => log(screen, n),
                3 => bar(screen, n),
                4 if const { is(WORK, "fmt") } => status_with_fmt(screen, n),
                5 if const { is(WORK, "fmt") } => {
                    writeln!(screen, "{:04} {}", n * 37, WORDS[usize::from(n % 5)]);
                }
                _ => {}
            }
            mark(Mark::Drawn);
        });
    })
}

fn full(screen: &mut Screen<'_>, n: u16) {
    const LETTERS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKLMNOPQRS";
    screen.clear();
    for row in 0..4 {
        let first = usize::from((n + row) % 26);
        screen.write_str(LETTERS.get(first..first + 20).unwrap_or_default());
    }
}

fn status(screen: &mut Screen<'_>, n: u16) {
    screen.clear();
    let _ = uwriteln!(screen, "Temp  {}.{} C", 20 + n / 10, n % 10);
    let _ = uwrite!(screen, "Fan   {} rpm\nUp    00:", 1200 + n / 4 * 10);
    padded(screen, n / 60, 10, "0");
    screen.write_str(":");
    padded(screen, n % 60, 10, "0");
    screen.write_str("\nState RUN");
}

fn status_with_fmt(screen: &mut Screen<'_>, n: u16) {
    screen.clear();
    writeln!(screen, "Temp  {}.{} C", 20 + n / 10, n % 10);
    writeln!(screen, "Fan   {} rpm", 1200 + n / 4 * 10);
    writeln!(screen, "Up    00:{:02}:{:02}", n / 60, n % 60);
    write!(screen, "State RUN");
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
    Bar::new(i32::from(n) + 1, 0..=100).draw(screen, Region::row(1));
}
