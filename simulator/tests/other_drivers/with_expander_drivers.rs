//! hd44780-driver on the pins of other people's drivers for the MCP23017 and the 74HC595.

use std::cell::RefCell;
use std::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin, PinState};
use hd44780_driver::HD44780;
use lcd_panel_sim::{Backpack, Line, Model, Panel, ShieldKey};
use port_expander::Mcp23x17;

use crate::hal_02::Old;
use crate::with_hd44780_driver::{powered, shows_text};

/// A pin that is set by a function.
struct PinOf<F>(F);

impl<F> ErrorType for PinOf<F> {
    type Error = Infallible;
}

impl<F: FnMut(PinState)> OutputPin for PinOf<F> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0(PinState::Low);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0(PinState::High);
        Ok(())
    }
}

/// RS, E, and D4 to D7.
fn drives_the_module(panel: &Panel, pins: [impl OutputPin; 6]) {
    let [rs, e, d4, d5, d6, d7] = pins.map(Old);
    let lcd = HD44780::new_4bit(rs, e, d4, d5, d6, d7, &mut Old(panel.delay()));
    shows_text(panel, lcd.unwrap());
    panel.assert_no_violations();
}

#[test]
fn port_expander_works_a_keypad_shield() {
    let panel = powered(Model::MI1602M);
    let i2c = panel.i2c(Backpack::MCP23017, 100_000);
    let mut chip = Mcp23x17::new_mcp23017(i2c, false, false, false);
    let pins = chip.split();

    let mut keys = [pins.gpa0, pins.gpa1, pins.gpa2, pins.gpa3, pins.gpa4];
    (keys.iter_mut()).for_each(|key| key.enable_pull_up(true).unwrap());
    panel.hold_keys(&[ShieldKey::Right, ShieldKey::Up]);
    let pressed = keys.map(|key| key.is_low().unwrap());
    assert_eq!(pressed, [false, true, false, true, false]);

    for colour in [pins.gpa6, pins.gpa7, pins.gpb0] {
        let mut colour = colour.into_output().unwrap();
        assert!(panel.backlight());
        colour.set_high().unwrap();
        assert!(!panel.backlight());
    }

    let _read_write = pins.gpb6.into_output().unwrap();
    let lcd = [
        pins.gpb7, pins.gpb5, pins.gpb4, pins.gpb3, pins.gpb2, pins.gpb1,
    ];
    drives_the_module(&panel, lcd.map(|pin| pin.into_output().unwrap()));
}

#[test]
fn drive_74hc595_works_a_shift_register() {
    let panel = Panel::new(Model::MI1602M);
    let _ = panel.shift_register(Backpack::HC595, 1_000_000);
    // The driver makes no waits, and leaves them to slow GPIO.
    let slow = |line| {
        let (mut pin, mut delay) = (panel.pin(line), panel.delay());
        PinOf(move |level| {
            pin.set_state(level).unwrap();
            delay.delay_us(1);
        })
    };
    let tied = || PinOf(|_| {});
    let [data, clock, latch] = [Line::Sid, Line::Sclk, Line::Cs].map(slow);
    let mut register = drive_74hc595::ShiftRegister::new(tied(), data, tied(), clock, latch);
    register.begin();
    register.load(0);
    panel.delay().delay_ms(25);
    // The outputs powered up as noise.
    panel.clear_violations();

    let register = &RefCell::new((register, 0));
    let output = |number: u8| {
        PinOf(move |level| {
            let (register, outputs) = &mut *register.borrow_mut();
            *outputs = *outputs & !(1 << number) | u8::from(level == PinState::High) << number;
            register.load(*outputs);
        })
    };
    drives_the_module(&panel, [1, 2, 6, 5, 4, 3].map(output));
    assert!(!panel.backlight());
    output(7).set_high().unwrap();
    assert!(panel.backlight());
}
