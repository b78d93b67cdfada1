//! Injected faults.

use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use lcd_panel_sim::Register::{Data, Instruction};
use lcd_panel_sim::{Backpack, BusError, Failure, Line, Model, Panel, ViolationKind};

use crate::host::{Host, blank, ms};

#[test]
fn a_failing_transaction_takes_effect_as_far_as_asked() {
    for (failure, bytes) in [
        (Failure::Before, 0),
        (Failure::Midway, 2),
        (Failure::AfterBytes(3), 3),
        (Failure::After, 5),
    ] {
        let panel = Panel::new(Model::MI10065A_G);
        let mut spi = panel.spi(1_000_000);
        panel.fail_operation(1, failure);
        assert_eq!(
            [(); 3].map(|()| spi.write(&[0xE3; 5])),
            [Ok(()), Err(BusError::Injected), Ok(())]
        );
        let counters = panel.counters();
        assert_eq!(
            (
                counters.instructions,
                counters.operations,
                counters.failures
            ),
            (10 + bytes, 3, 1)
        );

        let panel = blank(Model::MI1602M);
        let mut i2c = panel.i2c(Backpack::PCF8574, 100_000);
        panel.fail_operation(0, failure);
        assert_eq!(i2c.write(0x27, &[0; 5]), Err(BusError::Injected));
        assert_eq!(panel.counters().bus_bytes, bytes + u64::from(bytes > 0));
    }
}

#[test]
fn a_dead_microcontroller_does_nothing_more_until_healed() {
    let panel = Panel::new(Model::MI1602M);
    let mut rs = panel.pin(Line::Rs);
    panel.fail_from_operation(0, Failure::After);
    assert!(rs.set_high().is_err() && rs.set_low().is_err() && rs.set_low().is_err());
    assert!(panel.is_high(Line::Rs));
    panel.heal();
    panel.set(Line::Rs, false);
    assert!(!panel.is_high(Line::Rs));
}

#[test]
fn a_stray_pulse_puts_the_nibbles_out_of_step() {
    let panel = blank(Model::MI1602M);
    panel.instruct(&[0x28]);
    panel.send(Data, &[0x40, 0x30]);
    panel.stray_pulse(Line::E);
    panel.send(Data, &[0x40, 0x10]);
    panel.assert_lines(["C4", ""]);
}

#[test]
fn scrambling_is_seeded() {
    for model in [Model::MI4004D, Model::MS_10_2004F, Model::MI10065A_G] {
        let pictures = || -> Vec<_> {
            let panel = Panel::new(model);
            let scrambled = |seed| {
                panel.scramble_registers(seed);
                panel.scramble_ram(seed);
                panel.glass().instant_dots()
            };
            (0..200).map(scrambled).collect()
        };
        assert_eq!(pictures(), pictures());
        assert!(
            pictures()
                .into_iter()
                .collect::<std::collections::HashSet<_>>()
                .len()
                > 5
        );
    }
}

#[test]
fn a_power_cycle_loses_everything_and_takes_its_time() {
    let panel = blank(Model::MI1602M);
    panel.print("kept?");
    panel.power_cycle();
    panel.instruct(&[0x0C]);
    assert_eq!(panel.violation_kinds(), [ViolationKind::NotReady]);
    panel.wait(ms(30));
    panel.instruct(&[0x0C]);
    assert!(panel.glass().is_visible() && !panel.top_line().contains("kept"));
}

#[test]
fn a_power_cycle_takes_the_backpack_too() {
    let panel = blank(Model::MI1602M);
    panel
        .i2c(Backpack::PCF8574, 100_000)
        .write(0x27, &[0])
        .unwrap();
    assert!(!panel.backlight());
    panel.power_cycle();
    assert!(panel.backlight() && panel.is_high(Line::E));
}

#[test]
fn a_stuck_or_absent_module_looks_busy() {
    let panel = blank(Model::MI1602M);
    panel.stick(Line::D7, PinState::High);
    assert_eq!(panel.read(Instruction), 0x80);
    panel.heal();
    panel.disconnect();
    panel.print("lost");
    assert_eq!(panel.read(Instruction), 0xFF);
    panel.heal();
    assert_eq!(panel.read(Instruction), 0x00);
    panel.disconnect();
    assert_eq!(
        panel.i2c(Backpack::PCF8574, 100_000).write(0x27, &[0]),
        Err(BusError::NoAcknowledge)
    );
}
