//! The graphic driver's compact terminal, with the widgets and the VT100.

#![no_std]
#![no_main]

use core::hint::black_box;

use ks0724_graphics::terminal::{CompactTerminal, Controls, TextScreen};
use ks0724_graphics::{Switch, module::MI10065A_G};
use no_panic::{WIRE, any, ui};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut terminal = CompactTerminal::new_spi(MI10065A_G, WIRE, WIRE, stubs::Delay)
        .with_controls(Controls::ESCAPES)
        .with_reset(WIRE);
    loop {
        let terminal = black_box(&mut terminal);
        terminal.set_upside_down(black_box(Switch::On));
        black_box(terminal.set_contrast(any()).is_ok());
        terminal.screen().clear();
        terminal.screen().set_scroll_region(any::<u8>()..any());
        terminal.screen().set_position(any(), any());
        terminal.screen().write_bytes(any());
        terminal.screen().write_literal(any());
        black_box(black_box(&mut *terminal).init().is_ok());
        black_box(black_box(&mut *terminal).frame(ui::draw).is_ok());
        black_box(black_box(&mut *terminal).recover().is_ok());
        black_box(ufmt::uwrite!(terminal, "{}", any::<&str>()).is_ok());
    }
}
