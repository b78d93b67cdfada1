//! The MCP23017, the 74HC595, and I2C bridges that take only short writes.

use std::time::Duration;

use charlcd_terminal::bus::{
    AsyncBus, Backpack, Bus, ExpanderPin::*, I2cClock, Mcp23017, NativeI2c, PinMap, ShiftRegister,
};
use charlcd_terminal::{Direct, Error, Health, Switch, Terminal, module};
use embedded_hal::i2c::I2c;
use lcd_panel_sim::{self as sim, BusError, Model, Panel};

use crate::rig::{Link, block_on};

#[test]
fn each_drives_a_40x4_and_recovers_from_a_power_loss() {
    for (link, seed) in Link::SLOW_ADAPTERS.into_iter().cycle().zip(0..16) {
        let mut rig = pair!(MI4004D).variant(seed).on(link);
        rig.write("Łódź\n\n\nbottom");
        rig.shows(&["Łódź", "", "", "bottom"]);
        assert!(rig.panel.backlight());
        rig.frame(|screen| screen.set_backlight(Switch::Off));
        rig.panel.power_cycle();
        rig.lcd.recover().unwrap();
        rig.shows(&["Łódź", "", "", "bottom"]);
        assert!(!rig.panel.backlight());
    }
}

#[test]
fn each_allows_for_a_coarse_timer_and_drives_a_ks0075() {
    for link in Link::SLOW_ADAPTERS {
        let panel = Panel::new(Model::MS_10_2004F);
        let delay = panel.ticking_delay(32_768, Duration::from_micros(30));
        let mut lcd = Direct::new(module::MS_10_2004F, link.connect(&panel), delay);
        lcd.write_str("one\n\n\nfour").unwrap();
        panel.assert_lines(["one", "", "", "four"]);
        panel.assert_no_violations();
    }
}

#[test]
fn a_shields_keys_and_colours_stay_the_users() {
    // Sequential mode, as at power-on, and the byte mode that some drivers choose.
    for (khz, iocon) in [(100, 0x00), (400, 0x20)] {
        let panel = Panel::new(Model::MI1602M);
        let mut own = panel.i2c(sim::Backpack::MCP23017, u32::from(khz) * 1000);
        let bus = Mcp23017::new(
            own.clone().with_longest_write(2),
            0x20,
            I2cClock::from_khz(khz),
        );
        let mut lcd = Terminal::new(module::MI1602M, bus, panel.delay());
        let settings = [
            [0x0A, iocon],
            [0x00, 0x3F],
            [0x0C, 0x1F],
            [0x14, 0xC0],
            [0x01, 0xFE],
        ];
        settings
            .iter()
            .for_each(|setting| own.write(0x20, setting).unwrap());
        panel.hold_keys(&[lcd_panel_sim::ShieldKey::Down]);
        for blue in [0, 1, 0] {
            let latch = register(&mut own, 0x15) & !1 | blue;
            own.write(0x20, &[0x15, latch]).unwrap();
            lcd.frame(|screen| screen.write_str("ab")).unwrap();
            assert_eq!(lcd.check(), Ok(Health::Intact));
            lcd.recover().unwrap();
            assert_eq!(panel.backlight(), blue == 0);
        }
        panel.assert_lines(["ababab", ""]);
        assert_eq!(register(&mut own, 0x12) & 0x1F, 0b11011);
        for [address, value] in &settings[..4] {
            assert_eq!(register(&mut own, *address), *value);
        }
        panel.assert_no_violations();
    }
}

/// That driver sets a pin by rewriting its whole port, with the module's pins low.
#[test]
fn port_expander_can_work_the_shields_other_pins() {
    let panel = Panel::new(Model::MI1602M);
    let i2c = panel.i2c(sim::Backpack::MCP23017, 400_000);
    let bus = Mcp23017::new(i2c.clone(), 0x20, I2cClock::FAST);
    let mut lcd = Terminal::new(module::MI1602M, bus, panel.delay());
    let mut chip = port_expander::Mcp23x17::new_mcp23017(i2c, false, false, false);
    let mut pins = chip.split();
    pins.gpa0.enable_pull_up(true).unwrap();
    let mut blue = pins.gpb0.into_output().unwrap();
    for held in [&[][..], &[sim::ShieldKey::Select], &[]] {
        panel.hold_keys(held);
        let is_pressed = pins.gpa0.is_low().unwrap();
        blue.toggle().unwrap();
        lcd.frame(|screen| write!(screen, "{}", u8::from(is_pressed)))
            .unwrap();
        assert_eq!(lcd.check(), Ok(Health::Intact));
        assert_eq!(panel.backlight(), blue.is_set_low().unwrap());
    }
    panel.assert_lines(["010", ""]);
    panel.assert_no_violations();
}

fn register(i2c: &mut sim::I2c, address: u8) -> u8 {
    let mut byte = [0];
    i2c.write_read(0x20, &[address], &mut byte).unwrap();
    byte[0]
}

#[test]
fn a_map_that_uses_a_pin_twice_moves_no_pin() {
    let (panel, map) = (
        Panel::new(Model::MI1602M),
        PinMap::new(P1, P1, [P3, P4, P5, P6]),
    );
    let i2c = panel.i2c(sim::Backpack::MCP23017, 100_000);
    let shield = Mcp23017::new(i2c, 0x20, I2cClock::STANDARD).with_pin_map(map);
    let register = ShiftRegister::new(panel.spi(1_000_000)).with_pin_map(map);
    let outcomes = [
        Direct::new(module::MI1602M, shield, panel.delay()).init(),
        Direct::new(module::MI1602M, register, panel.delay()).init(),
    ];
    assert_eq!(outcomes, [Err(Error::PinUsedTwice); 2]);
    assert_eq!(panel.counters().operations, 0);
}

const LINE: &str = "0123456789abcdefghijklmnopqrstuvwxyzABCD";

/// Writes one row blocking, and the other async.
fn fills_a_40x2(panel: &Panel, bus: impl Bus<Error = BusError> + AsyncBus) {
    let mut lcd = Direct::new(module::MI4002G, bus, panel.delay());
    lcd.write_str(LINE).unwrap();
    block_on(lcd.into_async().write_str(LINE)).unwrap();
    panel.assert_lines([LINE; 2]);
    panel.assert_no_violations();
}

#[test]
fn no_write_is_longer_than_the_longest() {
    for longest in [0, 1, 2, 3, 31, 32, 1000] {
        let panel = Panel::new(Model::MI4002G);
        let i2c = panel
            .i2c(sim::Backpack::PCA8574, 400_000)
            .with_longest_write(longest.max(1));
        let bus = Backpack::pcf8574(i2c, 0x27, I2cClock::FAST);
        fills_a_40x2(&panel, bus.with_longest_write(longest));

        let panel = Panel::new(Model::MI4002G);
        let i2c = panel
            .i2c(sim::Backpack::MCP23008, 400_000)
            .with_longest_write(longest.max(2));
        let bus = Backpack::mcp23008(i2c, 0x20, I2cClock::FAST);
        fills_a_40x2(&panel, bus.with_longest_write(longest));

        let panel = Panel::new(Model::aip31068(40, 2));
        let i2c = panel.native_i2c(100_000).with_longest_write(longest.max(2));
        let bus = NativeI2c::new(i2c, 0x3E, I2cClock::STANDARD);
        fills_a_40x2(&panel, bus.with_longest_write(longest));
    }
}

#[test]
fn without_the_setting_such_a_bridge_refuses_a_row() {
    let panel = Panel::new(Model::MI4002G);
    let i2c = panel
        .i2c(sim::Backpack::PCF8574, 100_000)
        .with_longest_write(32);
    let bus = Backpack::pcf8574(i2c, 0x27, I2cClock::STANDARD);
    let outcome = Direct::new(module::MI4002G, bus, panel.delay()).write_str(LINE);
    assert_eq!(outcome, Err(Error::Bus(BusError::TooLong)));
}
