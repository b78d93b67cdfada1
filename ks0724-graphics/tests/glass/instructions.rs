//! The LCD voltage at run time, raw commands, and the delay that a display owns.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use ks0724_graphics::module::{self, Bias};
use ks0724_graphics::{ExactBuffer, ValueError, terminal::Terminal};
use lcd_panel_sim::{Dots, Model, Panel};

use crate::common::{flush_cost, rectangle, started, wire};

#[test]
fn bias_and_ratio_change_at_the_next_flush_and_outlast_a_recovery() {
    let (panel, mut display) = started(ExactBuffer::new());
    let voltage = || {
        let registers = panel.glass().graphic_registers();
        (registers.seventh_bias, registers.ratio)
    };
    assert_eq!((display.bias(), display.ratio()), (Bias::Ninth, 6));
    display.set_bias(Bias::Seventh);
    display.set_ratio(3).unwrap();
    assert_eq!(display.set_ratio(8), Err(ValueError::Ratio));
    assert_eq!((display.bias(), display.ratio()), (Bias::Seventh, 3));
    assert_eq!(voltage(), (false, 6));
    assert_eq!(flush_cost(&panel, &mut display), 2);
    assert_eq!(voltage(), (true, 3));

    panel.power_cycle();
    display.recover().unwrap();
    assert_eq!(voltage(), (true, 3));
    display.init().unwrap();
    assert_eq!(voltage(), (true, 3));
    panel.assert_no_violations();
}

#[test]
fn the_application_can_go_on_using_the_delay() {
    let (panel, mut display) = started(ExactBuffer::new());
    let before = panel.now();
    display.delay_mut().delay_ms(3);
    Terminal::new(display).delay_mut().delay_ms(4);
    assert_eq!(panel.now() - before, Duration::from_millis(7));
}

#[test]
fn a_raw_command_follows_the_power_up_and_lasts_until_the_driver_sends_that_register() {
    let panel = Panel::new(Model::DOGM128);
    let mut display = wire(&panel, module::DOGM128, ExactBuffer::new());
    let changed = || {
        let registers = panel.glass().graphic_registers();
        (registers.booster_ratio, registers.contrast)
    };
    display.set_contrast(1).unwrap();
    display.send_raw(&[0xF8, 0x01, 0x81, 0x30]).unwrap();
    assert!(panel.glass().is_visible());
    assert_eq!(changed(), (1, 0x30));

    display.invert(&rectangle(0, 0, 1, 1));
    assert_eq!(flush_cost(&panel, &mut display), 3 + 1);
    assert_eq!(changed(), (1, 0x30));
    display.recover().unwrap();
    assert_eq!(changed(), (1, 1));
    display.init().unwrap();
    assert_eq!(changed(), (0, 1));
    panel.assert_no_violations();
}

#[test]
fn no_address_or_half_instruction_from_a_raw_command_misleads_a_flush() {
    for commands in [&[][..], &[0xB5, 0x13, 0x07], &[0x81], &[0xAD], &[0xE0]] {
        let (panel, mut display) = started(ExactBuffer::new());
        display.send_raw(commands).unwrap();
        display.invert(&rectangle(9, 20, 1, 1));
        display.flush().unwrap();
        panel.assert_dots(Dots::from_fn(100, 65, |x, y| (x, y) == (9, 20)));
        assert_eq!(panel.glass().graphic_registers().modify_read, None);
        panel.assert_no_violations();
    }
}
