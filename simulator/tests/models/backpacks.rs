//! The I2C expanders.

use embedded_hal::i2c::{I2c, Operation};
use lcd_panel_sim::Line::*;
use lcd_panel_sim::Register::Instruction;
use lcd_panel_sim::ViolationKind::{AddressSetup, Busy, ClockTooFast};
use lcd_panel_sim::{Backpack, BusError, Model, Panel};

use crate::host::{Host, blank, us};

/// RS and the backlight, then `A` and `B` as four nibbles, on the usual board.
const AB: [u8; 9] = [0x09, 0x4D, 0x49, 0x1D, 0x19, 0x4D, 0x49, 0x2D, 0x29];

/// A blank module in 4-bit mode, behind an expander whose pins have been set to `idle`.
fn fitted(model: Model, backpack: Backpack, address: u8, idle: &[u8]) -> Panel {
    let panel = blank(model);
    panel.i2c(backpack, 100_000).write(address, idle).unwrap();
    panel.inject(Instruction, &[0x38, 0x28, 0x01]);
    panel.reset_counters();
    panel
}

#[test]
fn adjacent_writes_are_one_transfer_of_nine_clocks_a_byte_and_two_more() {
    let panel = fitted(Model::MI1602M, Backpack::PCF8574, 0x27, &[0]);
    let (first, second) = AB.split_at(4);
    let mut i2c = panel.i2c(Backpack::PCF8574, 100_000);
    i2c.transaction(
        0x27,
        &mut [Operation::Write(first), Operation::Write(second)],
    )
    .unwrap();
    let counters = panel.counters();
    assert_eq!(
        (counters.bus_bytes, counters.transactions, counters.elapsed),
        (10, 1, us(920))
    );
    panel.assert_lines(["AB", ""]);
    panel.assert_no_violations();
}

#[test]
fn each_grade_has_its_top_speed_and_400_khz_outruns_the_controller() {
    for (backpack, violations) in [
        (Backpack::PCF8574, &[Busy, ClockTooFast][..]),
        (Backpack::PCA8574, &[Busy]),
    ] {
        let panel = fitted(Model::MI1602M, backpack, 0x27, &[0]);
        panel.i2c(backpack, 400_000).write(0x27, &AB).unwrap();
        assert_eq!(
            (panel.top_line(), panel.violation_kinds()),
            ("A".into(), violations.to_vec())
        );
    }
}

#[test]
fn rs_must_not_rise_in_the_same_byte_as_e() {
    let panel = fitted(Model::MI1602M, Backpack::PCF8574, 0x27, &[0]);
    panel
        .i2c(Backpack::PCF8574, 100_000)
        .write(0x27, &AB[1..])
        .unwrap();
    assert_eq!(
        (panel.top_line(), panel.violation_kinds()),
        ("AB".into(), vec![AddressSetup])
    );
}

#[test]
fn any_pin_map_works_with_an_active_low_backlight() {
    let backpack = Backpack::PCF8574
        .with_address(0x20)
        .with_pins([D4, D5, D6, D7, E, Rw, Rs, Backlight])
        .with_active_low_backlight();
    let panel = fitted(Model::MI1602M, backpack, 0x20, &[0x80]);
    let mut i2c = panel.i2c(backpack, 100_000);
    i2c.write(0x20, &[0xC0, 0xD4, 0xC4, 0xD1, 0xC1]).unwrap();
    assert!(!panel.backlight_was_on());
    i2c.write(0x20, &[0x40, 0xC0]).unwrap();
    assert!(panel.backlight_was_on() && !panel.backlight());
    panel.mark_backlight();
    assert!(!panel.backlight_was_on());
    panel.assert_lines(["A", ""]);
    assert_eq!(i2c.write(0x27, &[0]), Err(BusError::NoAcknowledge));
}

#[test]
fn p1_can_be_the_second_enable() {
    let backpack = Backpack::PCF8574.with_second_enable();
    let panel = fitted(Model::MI4004D, backpack, 0x27, &[0]);
    panel
        .i2c(backpack, 100_000)
        .write(
            0x27,
            &[0x01, 0x43, 0x41, 0x13, 0x11, 0x47, 0x41, 0x27, 0x21],
        )
        .unwrap();
    panel.assert_lines(["B", "", "AB", ""]);
    panel.assert_no_violations();
}

#[test]
fn a_pcf8574_reads_the_module_through_its_high_pins() {
    let panel = fitted(Model::MI1602M, Backpack::PCF8574, 0x27, &[0]);
    panel.inject(Instruction, &[0xC5]);
    let mut i2c = panel.i2c(Backpack::PCF8574, 100_000);
    for expected in [0x46, 0x56] {
        let mut port = [0];
        i2c.write_read(0x27, &[0xF2, 0xF6], &mut port).unwrap();
        assert_eq!(port, [expected]);
    }
    panel.assert_no_violations();
}

#[test]
fn an_mcp23008_streams_only_once_its_pointer_is_stopped() {
    let stream = [0x09, 0x82, 0xA6, 0xA2, 0x8E, 0x8A];
    for (iocon, line) in [(0x20, "A"), (0x00, "")] {
        let panel = fitted(Model::MI1602M, Backpack::MCP23008, 0x20, &[0x05, iocon]);
        let mut i2c = panel.i2c(Backpack::MCP23008, 400_000);
        assert!(!panel.backlight());
        i2c.write(0x20, &[0x00, 0x00]).unwrap();
        i2c.write(0x20, &stream).unwrap();
        assert_eq!(panel.top_line(), line);
    }
}

#[test]
fn an_mcp23008_has_all_its_registers() {
    let panel = blank(Model::MI1602M);
    let mut i2c = panel.i2c(Backpack::MCP23008, 100_000);
    // Invert GP1, watch GP0 for a change, then pull it up.
    i2c.write(0x20, &[0x01, 0x02, 0x01, 0x00, 0x00, 0x00, 0x01])
        .unwrap();
    let mut registers = [0; 11];
    i2c.write_read(0x20, &[0x00], &mut registers).unwrap();
    assert_eq!(
        registers,
        [0xFF, 0x02, 0x01, 0, 0, 0, 0x01, 0x01, 0x79, 0x7B, 0]
    );
}
