//! The micro:bit's programs, from QEMU's trace of the GPIO pins.

#[path = "../../../firmware/microbit/src/scene.rs"]
mod scene;
#[path = "../../../firmware/microbit/src/soft_spi.rs"]
mod soft_spi;

use std::time::Duration;

use charlcd_terminal::{Terminal, bus::Gpio, module::HD44780_20X4};
use embedded_hal::digital::OutputPin;
use ks0724_graphics::{Display, module::MI10065A_G};
use lcd_panel_sim::{Line, Line::*, Model, Panel};

use self::soft_spi::SoftSpi;
use crate::wires::{self, Level};
use crate::{Reference, assert_shows};

/// The nRF51 pin of each wire.
const CHARACTER_PINS: &[(u8, Line)] = &[(3, Rs), (2, E), (4, D4), (5, D5), (6, D6), (10, D7)];
const GRAPHIC_PINS: &[(u8, Line)] = &[(18, Rs), (16, Cs), (23, Sclk), (21, Sid)];

/// Both modules were sent what the host sends, and that shows the right text and pictures.
pub fn tank(trace: &str) -> Vec<Panel> {
    let character = Panel::new(Model::HD44780_20X4);
    let host = wires::record(&character, || draw_text(&character));
    let firmware = levels(trace, CHARACTER_PINS);
    wires::assert_same(
        "nibbles",
        &wires::nibbles(&firmware),
        &wires::nibbles(&host),
    );

    let graphic = Panel::new(Model::MI10065A_G);
    let host = wires::record(&graphic, || draw_pictures(&graphic));
    let firmware = levels(trace, GRAPHIC_PINS);
    wires::assert_same("SPI bytes", &wires::bytes(&firmware), &wires::bytes(&host));
    vec![character, graphic]
}

/// The panic handler left the place and the message of the panic on the glass.
pub fn panic(trace: &str) -> Vec<Panel> {
    let panel = Panel::new(Model::HD44780_20X4);
    panel.wait(Duration::from_millis(40));
    for (register, nibble) in wires::nibbles(&levels(trace, CHARACTER_PINS)) {
        panel.inject_nibble(register, nibble);
    }

    let source = include_str!("../../../firmware/microbit/src/bin/microbit-panic.rs");
    let line = source
        .lines()
        .position(|line| line.contains("readings[sensor]"))
        .unwrap()
        + 1;
    panel.assert_lines([
        &format!("microbit-panic.rs:{line}"),
        "index out of bounds:",
        " the len is 3 but th",
        "e index is 3",
    ]);
    println!("the panic handler shows {:?}", panel.lines());
    vec![panel]
}

fn draw_text(panel: &Panel) {
    let bus = Gpio::new(
        panel.pin(Rs),
        panel.pin(E),
        [D4, D5, D6, D7].map(|line| panel.pin(line)),
    );
    let mut lcd = Terminal::new(HD44780_20X4, bus, panel.delay());
    lcd.init().unwrap();
    for level in scene::LEVELS {
        lcd.frame(|screen| scene::text(screen, level)).unwrap();
    }
    panel.assert_lines([
        "Tank             75%",
        "███████████████     ",
        "Water 22.5°C        ",
        "Pump \\ valve ~ok    ",
    ]);
}

fn draw_pictures(panel: &Panel) {
    let [mut select, mut clock, data, register] = [Cs, Sclk, Sid, Rs].map(|line| panel.pin(line));
    select.set_high().unwrap();
    clock.set_low().unwrap();
    let spi = SoftSpi {
        select,
        clock,
        data,
        register,
        delay: panel.delay(),
    };
    let mut display = Display::new(MI10065A_G, spi, panel.delay()).with_reset(panel.pin(Reset));
    display.init().unwrap();

    let mut reference = Reference::new();
    for level in scene::LEVELS {
        display
            .frame(|target| scene::picture(target, level))
            .unwrap();
        let Ok(()) = scene::picture(&mut reference, level);
        assert_shows(panel, &reference);
    }
}

/// Reads lines that end in `line 3 value 1`. A value of -1 is a pin that is not driven.
fn levels(trace: &str, pins: &[(u8, Line)]) -> Vec<Level> {
    let parse = |text: &str| {
        let (pin, value) = text.split_once(" line ")?.1.split_once(" value ")?;
        let &(_, line) = pins.iter().find(|(number, _)| pin.parse() == Ok(*number))?;
        (value != "-1").then_some((line, value == "1"))
    };
    trace.lines().filter_map(parse).collect()
}
