//! The widgets and the VT100 on both terminals, each with scrollback.

#![no_std]
#![no_main]

use core::hint::black_box;

use charlcd_terminal::{Terminal, bus::Serial, module};
use ks0724_graphics::{Display, module::MI10065A_G, terminal};
use no_panic::{WIRE, ui};
use stubs::Delay;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = Terminal::new(
        module::MS_10_2004F.with_scrollback::<4>(),
        Serial::new(WIRE),
        Delay,
    );
    let display = Display::new_spi(MI10065A_G, WIRE, WIRE, Delay);
    let mut panel = terminal::Terminal::new(display).with_scrollback::<4>();
    loop {
        black_box(black_box(&mut lcd).frame(|screen| ui::draw(screen)).is_ok());
        black_box(
            black_box(&mut panel)
                .frame(|screen| ui::draw(screen))
                .is_ok(),
        );
    }
}
