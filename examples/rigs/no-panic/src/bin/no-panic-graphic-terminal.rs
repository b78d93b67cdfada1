//! The graphic driver's text terminal.

#![no_std]
#![no_main]

use core::hint::black_box;

use ks0724_graphics::{Display, module::MI10065A_G, terminal::Terminal};
use no_panic::{WIRE, any};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut terminal = Terminal::new(Display::new_spi(MI10065A_G, WIRE, WIRE, stubs::Delay));
    loop {
        let terminal = black_box(&mut terminal);
        terminal.screen().clear();
        terminal.screen().set_scroll_region(any());
        terminal.screen().set_position(any(), any());
        terminal.screen().write_bytes(any());
        terminal.screen().write_literal(any());
        terminal.begin_recovery();
        black_box(terminal.flush_within(any()).is_ok());
        black_box(terminal.init().is_ok());
        black_box(ufmt::uwrite!(terminal, "{}", any::<&str>()).is_ok());
    }
}
