//! Runs the `status` workload with each flush between two markers, for a tracer to count.

#![no_std]
#![no_main]

use core::{convert::Infallible, hint::black_box};

use charlcd_terminal::bus::{Bus, Connection, Op, Wiring};
use charlcd_terminal::{Error, Screen, Terminal, module};
use cortex_m_semihosting::debug;
use embedded_hal::delay::DelayNs;
use sizes as _;

/// A bus that takes every op and sends none.
struct Drain;

impl Connection for Drain {
    type Error = Infallible;

    fn wiring(&self) -> Wiring {
        Wiring::FOUR_BIT
    }
}

impl Bus for Drain {
    fn run(
        &mut self,
        ops: impl Iterator<Item = Op>,
        _: &mut impl DelayNs,
    ) -> Result<(), Error<Infallible>> {
        for op in ops {
            black_box(&op);
        }
        Ok(())
    }
}

// Their bodies differ so that the two are not merged.
#[unsafe(no_mangle)]
#[inline(never)]
fn start_counting() {
    stubs::output(1);
}

#[unsafe(no_mangle)]
#[inline(never)]
fn stop_counting() {
    stubs::output(0);
}

fn draw_status(screen: &mut Screen<'_>, n: u32) {
    screen.clear();
    writeln!(screen, "Temp  {}.{} C", 20 + n / 10, n % 10);
    writeln!(screen, "Fan   {} rpm", 1200 + n / 4 * 10);
    writeln!(screen, "Up    00:{:02}:{:02}", n / 60, n % 60);
    screen.write_str("State RUN");
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = Terminal::new(module::HD44780_20X4, Drain, stubs::Delay);
    lcd.frame(|screen| draw_status(screen, 0)).unwrap();
    for n in 1..100 {
        draw_status(&mut lcd.screen(), n);
        // Keeps the work of the flush from moving across a marker.
        black_box(&mut lcd);
        start_counting();
        lcd.flush().unwrap();
        black_box(&mut lcd);
        stop_counting();
    }
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}
