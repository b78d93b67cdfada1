//! The compact character terminal, on pins and on a backpack.

#![no_std]
#![no_main]

use core::hint::black_box;

use charlcd_terminal::bus::{Backpack, Bus, Gpio, I2cClock};
use charlcd_terminal::{AnyModule, Blocking, CompactTerminal, Direct, TextScreen, module};
use no_panic::{WIRE, any, ui};
use stubs::Delay;

fn write<M: AnyModule, B: Bus, const GLYPHS: usize>(
    lcd: &mut CompactTerminal<M, B, Delay, Blocking, GLYPHS>,
) {
    black_box(black_box(&mut *lcd).init().is_ok());
    black_box(&mut *lcd).screen().write_str(any());
    black_box(&mut *lcd).screen().set_cursor(any::<bool>());
    black_box(&mut *lcd).screen().clear();
    black_box(black_box(&mut *lcd).flush().is_ok());
    black_box(black_box(lcd).recover().is_ok());
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = Gpio::new(WIRE, WIRE, [WIRE; 4]).with_second_enable(WIRE);
    let mut pins = CompactTerminal::new_with_glyphs(Direct::new(module::MI4004D, bus, Delay));

    let bus = Backpack::pcf8574(WIRE, any(), I2cClock::STANDARD);
    let mut backpack = CompactTerminal::new(Direct::new(module::HD44780_16X1_SPLIT, bus, Delay));
    loop {
        write(&mut pins);
        write(&mut backpack);
        black_box(black_box(&mut pins).frame(ui::draw).is_ok());
    }
}
