use std::time::Duration;

use i2c_character_display::{
    AdafruitLCDBackpack, CharacterDisplayAIP31068, CharacterDisplayDualHD44780,
    CharacterDisplayPCF8574T, CharacterDisplayST7032i, LcdDisplayType,
};
use lcd_panel_sim::ViolationKind::*;
use lcd_panel_sim::{Backpack, Model, Panel};

/// The driver leaves the power-on wait to its caller.
fn powered(model: Model) -> Panel {
    let panel = Panel::new(model);
    panel.wait(Duration::from_millis(40));
    panel
}

/// Its `init` sends Home straight after Clear and returns. The Home is lost, and so would be the
/// caller's first writes.
fn finish_init(panel: &Panel) {
    assert_eq!(panel.violation_kinds(), [Busy]);
    assert_eq!(panel.counters().homes, 0);
    panel.clear_violations();
    panel.wait(Duration::from_millis(2));
}

#[test]
fn on_a_pcf8574_with_a_glyph_and_reads() {
    let panel = powered(Model::HD44780_20X4);
    let i2c = panel.i2c(Backpack::PCF8574, 100_000);
    let mut lcd = CharacterDisplayPCF8574T::new(i2c, LcdDisplayType::Lcd20x4, panel.delay());
    lcd.init().unwrap();
    finish_init(&panel);
    lcd.create_char(1, lcd_fonts::FULL.glyph('Ł').unwrap().rows())
        .unwrap();
    for (row, text) in (0..).zip(["zero", "one", "two", "\x01odz"]) {
        lcd.set_cursor(row, row).unwrap().print(text).unwrap();
    }
    panel.assert_lines(["zero", " one", "  two", "   Łodz"]);

    let mut read = [0; 3];
    lcd.set_cursor(2, 2)
        .unwrap()
        .read_device_data(&mut read)
        .unwrap();
    assert_eq!(
        (&read, lcd.read_address_counter().unwrap()),
        (b"two", 0x14 + 5)
    );
    // It raises E in the same expander byte that changes RS.
    assert_eq!(panel.violation_kinds(), [AddressSetup]);
}

#[test]
fn on_a_40x4() {
    let panel = powered(Model::MI4004D);
    let i2c = panel.i2c(Backpack::PCF8574.with_second_enable(), 100_000);
    let mut lcd = CharacterDisplayDualHD44780::new(i2c, LcdDisplayType::Lcd40x4, panel.delay());
    lcd.init().unwrap();
    finish_init(&panel);
    let rows = ["first", "second", "third", "fourth"];
    for (row, text) in (0..).zip(rows) {
        lcd.set_cursor(0, row).unwrap().print(text).unwrap();
    }
    panel.assert_lines(rows);
    assert_eq!(panel.violation_kinds(), [AddressSetup]);
}

#[test]
fn on_an_mcp23008() {
    let panel = powered(Model::MI1602M);
    let i2c = panel.i2c(Backpack::MCP23008, 100_000);
    let mut lcd = AdafruitLCDBackpack::new(i2c, LcdDisplayType::Lcd16x2, panel.delay());
    lcd.init().unwrap();
    finish_init(&panel);
    lcd.backlight(true)
        .unwrap()
        .set_cursor(3, 1)
        .unwrap()
        .print("Adafruit")
        .unwrap();
    panel.assert_lines(["", "   Adafruit"]);
    assert!(panel.backlight());
    assert_eq!(panel.violation_kinds(), [AddressSetup]);
}

/// It waits as long as a typical controller needs, so this one has the typical oscillator.
#[test]
fn on_an_aip31068_it_is_right_at_100_khz_and_outruns_it_at_400() {
    for (hz, shown) in [(100_000, "Grove"), (400_000, "Goe")] {
        let panel = powered(Model::aip31068(16, 2).with_oscillator_hz(270_000));
        let i2c = panel.native_i2c(hz);
        let mut lcd = CharacterDisplayAIP31068::new(i2c, LcdDisplayType::Lcd16x2, panel.delay());
        lcd.init().unwrap();
        lcd.set_cursor(0, 1).unwrap().print("Grove").unwrap();
        panel.assert_lines(["", shown]);
        assert_eq!(panel.violations().is_empty(), hz == 100_000);
    }
}

#[test]
fn on_an_st7032_and_an_st7036() {
    shows_a_glyph_and_sets_contrast(Model::st7032(16, 2));
    shows_a_glyph_and_sets_contrast(Model::st7036(16, 2));
}

fn shows_a_glyph_and_sets_contrast(model: Model) {
    let panel = powered(model);
    let i2c = panel.native_i2c(100_000);
    let mut lcd = CharacterDisplayST7032i::new(i2c, LcdDisplayType::Lcd16x2, panel.delay());
    lcd.init().unwrap();
    lcd.set_contrast(53).unwrap();
    lcd.create_char(5, lcd_fonts::FULL.glyph('Ł').unwrap().rows())
        .unwrap();
    lcd.set_cursor(1, 1).unwrap().print("\x05odz").unwrap();
    panel.assert_lines(["", " Łodz"]);
    assert_eq!(panel.glass().character_registers()[0].contrast, 53);
    panel.assert_no_violations();
    lcd.set_contrast(0).unwrap();
    assert!(!panel.glass().is_visible());
}
