//! The MCP23017 and the 74HC595.

use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use lcd_panel_sim::Register::Instruction;
use lcd_panel_sim::ViolationKind::Busy;
use lcd_panel_sim::{Backpack, Line, Model, ShieldKey};

use crate::host::{Host, blank, us};

#[test]
fn in_byte_mode_an_mcp23017_alternates_between_its_ports() {
    let panel = blank(Model::MI1602M);
    panel.inject(Instruction, &[0x28]);
    let mut i2c = panel.i2c(Backpack::MCP23017, 100_000);
    i2c.write(0x20, &[0x0A, 0x20]).unwrap();
    i2c.write(0x20, &[0x00, 0x3F, 0x01]).unwrap();
    // `A` is 4 and 1: D6 is on GPB2, and D4 on GPB4.
    let pairs = [0x80, 0xA4, 0x84, 0xB0, 0x90].map(|port_b| [port_b, 0xC0]);
    i2c.write(0x20, &[&[0x15], pairs.as_flattened()].concat())
        .unwrap();
    panel.assert_lines(["A", ""]);
    panel.assert_no_violations();
    assert!(!panel.backlight());
    i2c.write(0x20, &[0x14, 0x80]).unwrap();
    assert!(panel.backlight());
}

#[test]
fn a_backlight_of_one_colour_is_on_the_red_pin() {
    // Each pin is an output, and so low: red, green and blue.
    let directions = [[0xBF, 0xFF], [0x7F, 0xFF], [0xFF, 0xFE]];
    let lights = |shield| {
        directions.map(|[port_a, port_b]| {
            let panel = blank(Model::MI1602M);
            let mut i2c = panel.i2c(shield, 100_000);
            i2c.write(0x20, &[0x00, port_a, port_b]).unwrap();
            panel.backlight()
        })
    };
    assert_eq!(lights(Backpack::MCP23017), [true; 3]);
    let one_colour = Backpack::MCP23017.with_one_colour();
    assert_eq!(lights(one_colour), [true, false, false]);
}

#[test]
fn the_keys_pull_port_a_low_in_either_bank() {
    let panel = blank(Model::MI1602M);
    let mut i2c = panel.i2c(Backpack::MCP23017, 100_000);
    i2c.write(0x20, &[0x0C, 0x1F]).unwrap();
    panel.hold_keys(&[ShieldKey::Select, ShieldKey::Up]);
    let mut keys = [0; 2];
    i2c.write_read(0x20, &[0x12], &mut keys[..1]).unwrap();
    i2c.write(0x20, &[0x0B, 0x80]).unwrap();
    i2c.write_read(0x20, &[0x09], &mut keys[1..]).unwrap();
    assert_eq!(keys, [0b10110; 2]);
}

#[test]
fn a_74hc595_shows_only_the_last_byte_before_its_latch_and_makes_no_wait() {
    let panel = blank(Model::MI1602M);
    let mut spi = panel.shift_register(Backpack::HC595, 4_000_000);
    spi.write(&[0x82]).unwrap();
    panel.wait(us(100));
    panel.inject(Instruction, &[0x38, 0x28, 0x01]);
    panel.clear_violations();
    // `A` is 4 and 1: D6 is on Q4, and D4 on Q6.
    let letter = [0x96, 0x92, 0xC6, 0xC2];
    spi.write(&letter).unwrap();
    assert_eq!(
        (panel.top_line(), panel.is_high(Line::D4)),
        (String::new(), true)
    );
    for byte in letter.repeat(2) {
        spi.write(&[byte]).unwrap();
    }
    assert_eq!(
        (panel.top_line(), panel.violation_kinds()),
        ("A".into(), vec![Busy])
    );
}
