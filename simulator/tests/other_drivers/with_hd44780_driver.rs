use std::time::Duration;

use hd44780_driver::{Direction, HD44780, bus::DataBus};
use lcd_panel_sim::Line::{self, E, Rs};
use lcd_panel_sim::ViolationKind::*;
use lcd_panel_sim::{Backpack, Model, Panel};

use crate::hal_02::Old;

/// On pins the driver gives Clear 2.1 ms, which is too little for the slowest oscillator.
const TYPICAL_HZ: u32 = 270_000;

/// The driver waits the 15 ms that suit an HD44780 at 4.5 V; the sheets ask 40 ms at 2.7 V.
pub(crate) fn powered(model: Model) -> Panel {
    let panel = Panel::new(model);
    panel.wait(Duration::from_millis(25));
    panel
}

pub(crate) fn shows_text(panel: &Panel, mut lcd: HD44780<impl DataBus>) {
    let delay = &mut Old(panel.delay());
    lcd.write_str("Hello, world", delay).unwrap();
    lcd.set_cursor_pos(0x40, delay).unwrap();
    lcd.write_bytes(b"21\xDFC", delay).unwrap();
    lcd.shift_display(Direction::Right, delay).unwrap();
    panel.assert_lines([" Hello, world", " 21°C"]);
    let [cursor] = panel.glass().cursors()[..] else {
        panic!("one cursor")
    };
    assert_eq!((cursor.column, cursor.row), (5, 1));
}

#[test]
fn on_four_pins() {
    let panel = powered(Model::MI1602M.with_oscillator_hz(TYPICAL_HZ));
    let pin = |line| Old(panel.pin(line));
    let [.., d4, d5, d6, d7] = Line::DATA.map(pin);
    shows_text(
        &panel,
        HD44780::new_4bit(pin(Rs), pin(E), d4, d5, d6, d7, &mut Old(panel.delay())).unwrap(),
    );
    // It puts no delay between E and the other pins, and leaves that to slow GPIO.
    assert_eq!(
        panel.violation_kinds(),
        [EnableWidth, AddressSetup, AddressHold, DataHold]
    );
}

#[test]
fn on_eight_pins() {
    let panel = powered(Model::MI4002G);
    let pin = |line| Old(panel.pin(line));
    let [d0, d1, d2, d3, d4, d5, d6, d7] = Line::DATA.map(pin);
    let lcd = HD44780::new_8bit(
        pin(Rs),
        pin(E),
        d0,
        d1,
        d2,
        d3,
        d4,
        d5,
        d6,
        d7,
        &mut Old(panel.delay()),
    );
    shows_text(&panel, lcd.unwrap());
    // RS moves in the same instant as E, and at the slowest oscillator the write after Clear is lost.
    assert_eq!(panel.violation_kinds(), [Busy, AddressSetup, AddressHold]);
}

#[test]
fn on_a_pcf8574() {
    let panel = powered(Model::MI1602M);
    let i2c = Old(panel.i2c(Backpack::PCF8574, 100_000));
    shows_text(
        &panel,
        HD44780::new_i2c(i2c, 0x27, &mut Old(panel.delay())).unwrap(),
    );
    panel.assert_no_violations();
}
