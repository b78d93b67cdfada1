//! The AIP31068, ST7032 and ST7036.

use embedded_hal::i2c::I2c;
use lcd_panel_sim::Register::{Data, Instruction};
use lcd_panel_sim::ViolationKind::*;
use lcd_panel_sim::{BusError, Model, Panel, Quirk};

use crate::host::{Host, blank, ms, powered};

const AIP31068: Model = Model::aip31068(16, 2);
const ST7032: Model = Model::st7032(16, 2);
const AQM_3V3: [u8; 4] = [0x14, 0x70, 0x56, 0x6C];

fn instruct(panel: &Panel, bytes: &[u8]) {
    for &byte in bytes {
        panel.native_i2c(100_000).write(0x3E, &[0, byte]).unwrap();
        panel.wait(ms(2));
    }
}

/// A module that was given its maker's start-up with these four settings, and then `text`.
fn started(model: Model, settings: [u8; 4], text: &str) -> Panel {
    let panel = powered(model);
    instruct(&panel, &[0x38, 0x39]);
    instruct(&panel, &settings);
    panel.wait(ms(200));
    instruct(&panel, &[0x38, 0x0C, 0x01, 0x06]);
    panel.inject(Data, text.as_bytes());
    panel
}

#[test]
fn a_control_byte_announces_one_byte_or_all_the_rest() {
    let panel = blank(AIP31068);
    let mut i2c = panel.native_i2c(100_000);
    i2c.write(0x3E, &[0xC0, b'a', 0x80, 0xC1, 0x40, b'b', b'@', b'c'])
        .unwrap();
    panel.assert_lines(["a", " b@c"]);
    panel.assert_no_violations();
    i2c.write(0x3E, &[0x41, b'x']).unwrap();
    assert_eq!(panel.violation_kinds(), [Framing]);
    assert_eq!(i2c.write(0x3F, &[0x40]), Err(BusError::NoAcknowledge));
}

#[test]
fn a_stream_at_400_khz_is_acknowledged_and_loses_bytes() {
    for (panel, left) in [
        (blank(AIP31068), "ad"),
        (started(ST7032, AQM_3V3, ""), "ace"),
    ] {
        panel.native_i2c(400_000).write(0x3E, b"@abcdef").unwrap();
        assert_eq!(panel.top_line(), left);
        assert_eq!(panel.violation_kinds(), [Busy]);
    }
}

#[test]
fn a_read_hangs_an_aip31068_until_the_power_is_cycled() {
    let panel = blank(AIP31068);
    let mut i2c = panel.native_i2c(100_000);
    i2c.read(0x3E, &mut [0]).unwrap_err();
    assert_eq!(i2c.write(0x3E, &[0x40]), Err(BusError::Hung));
    panel.power_cycle();
    assert_eq!(i2c.write(0x3E, &[0x40]), Ok(()));

    let read = |model| powered(model).native_i2c(100_000).read(0x3E, &mut [0]);
    assert_eq!(read(ST7032), Err(BusError::NoAcknowledge));
    assert_eq!(read(ST7032.with_quirk(Quirk::ReadsAreAcknowledged)), Ok(()));
}

#[test]
fn the_glass_needs_the_settings_for_its_supply() {
    let (dogm162, at_5v) = (Model::st7036(16, 2), [0x1C, 0x52, 0x69, 0x74]);
    assert!(!blank(ST7032).glass().is_visible());
    assert_eq!(started(ST7032, AQM_3V3, "on").top_line(), "on");
    assert_eq!(started(dogm162, at_5v, "on").top_line(), "");
    let five_volts = dogm162.with_five_volt_limits();
    assert_eq!(started(five_volts, at_5v, "on").top_line(), "on");
    assert_eq!(
        started(five_volts, AQM_3V3, "").violation_kinds(),
        [ForbiddenInstruction]
    );
}

#[test]
fn the_display_must_not_come_on_before_the_supply_settles() {
    let panel = powered(ST7032);
    instruct(&panel, &[0x39, 0x56, 0x6C, 0x0C]);
    assert_eq!(panel.violation_kinds(), [NotReady]);
}

#[test]
fn in_table_one_a_glyph_address_changes_the_supply() {
    let panel = started(ST7032, AQM_3V3, "on");
    instruct(&panel, &[0x60]);
    assert!(panel.glass().is_visible());
    instruct(&panel, &[0x39, 0x60]);
    assert!(!panel.glass().is_visible());
}

#[test]
fn three_lines_of_16_shift_each_within_itself() {
    let dogm163 = Model::st7036(16, 3);
    let panel = started(dogm163, [0x15, 0x55, 0x6E, 0x72], "");
    panel.inject(Data, b"ab..............cd..............ef");
    panel.inject(Instruction, &[0x18]);
    panel.assert_lines(["b..............a", "d..............c", "f              e"]);
    panel.native_i2c(400_000).write(0x3E, &[0]).unwrap();
    assert_eq!(panel.violation_kinds(), [ClockTooFast]);
    let without_fx = started(dogm163, [0x14, 0x55, 0x6E, 0x72], "");
    assert!(!without_fx.glass().is_visible());
}

#[test]
fn codes_past_the_glyph_slots_show_the_rom() {
    for (slots, shown) in [(8, [true, true, false]), (6, [true, false, false])] {
        let panel = started(ST7032.with_glyph_slots(slots), AQM_3V3, "\x05\x07\x08");
        panel.inject(Instruction, &[0x40]);
        panel.inject(Data, &[0x11; 64]);
        let is_glyph = |column| panel.glass().cell(column, 0) == [0x11; 8];
        assert_eq!([0, 1, 2].map(is_glyph), shown);
    }
}

#[test]
fn a_bridge_refuses_a_long_write() {
    let panel = blank(AIP31068);
    let mut i2c = panel.native_i2c(100_000).with_longest_write(3);
    assert_eq!(i2c.write(0x3E, b"@abc"), Err(BusError::TooLong));
    i2c.write(0x3E, b"@de").unwrap();
    panel.assert_lines(["de", ""]);
}
