//! The LCD voltage at run time, raw commands, and the delay that a display owns.

mod common;

use std::time::Duration;

use common::{flush_cost, started};
use embedded_hal::delay::DelayNs;
use ks0724_graphics::{ExactBuffer, ValueError, module::Bias, terminal::Terminal};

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
