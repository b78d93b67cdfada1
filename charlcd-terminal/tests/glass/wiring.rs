//! Buses, pins, timing and modules that the user describes.

use std::fmt::Write;
use std::time::Duration;

use charlcd_terminal::bus::{
    Backpack, Chip, ExpanderPin::*, Gpio, I2cClock, PinMap, Serial, WithPinError,
};
use charlcd_terminal::module::{AddressError, Module, Timing};
use charlcd_terminal::*;
use embedded_hal::digital::PinState;
use lcd_panel_sim::{self as sim, BusError, Failure, Line::*, Model, Panel, ViolationKind};

use crate::rig::{Link, Pair};

#[test]
fn pins_may_differ_in_type_and_come_back() {
    let panel = Panel::new(Model::MI1602M);
    let data = (
        panel.pin(D4),
        panel.open_drain_pin(D5),
        panel.pin(D6),
        panel.open_drain_pin(D7),
    );
    let bus = Gpio::new(panel.open_drain_pin(Rs), panel.pin(E), data);
    let mut lcd = Terminal::new(module::MI1602M, bus, panel.delay());
    write!(lcd, "first").unwrap();
    assert_eq!(panel.lines()[0].trim_end(), "first");

    let (bus, delay) = lcd.release();
    let (rs, enable, data, ..) = bus.release();
    write!(
        Terminal::new(module::MI1602M, Gpio::new(rs, enable, data), delay),
        "again"
    )
    .unwrap();
    assert_eq!(panel.lines()[0].trim_end(), "again");
    panel.assert_no_violations();
}

#[test]
fn a_backlight_pin_and_a_reset_pin_work_beside_any_bus() {
    let panel = Panel::new(Model::MS_10_2004F);
    let mut lcd = Terminal::new(
        module::MS_10_2004F,
        Serial::new(panel.spi(500_000)),
        panel.delay(),
    )
    .with_reset(panel.pin(Reset))
    .with_backlight(panel.pin(Backlight), PinState::High);
    panel.start_recording();
    write!(lcd, "lit").unwrap();
    lcd.recover().unwrap();
    let resets = panel
        .take_recording()
        .iter()
        .filter(|edge| edge.line == Reset && !edge.high)
        .count();
    assert_eq!(
        (resets, panel.backlight(), panel.lines()[0].trim_end()),
        (1, true, "lit")
    );

    panel.fail_operation(0, Failure::Before);
    let failed = lcd.frame(|screen| screen.set_backlight(Switch::Off));
    assert_eq!(
        failed,
        Err(Error::Bus(WithPinError::Pin(BusError::Injected)))
    );
    lcd.flush().unwrap();
    assert!(!panel.backlight());
    panel.assert_no_violations();
}

#[test]
fn a_board_with_data_on_the_low_pins_and_an_active_low_backlight_works() {
    let panel = Panel::new(Model::MI1602M);
    let board = sim::Backpack::PCF8574
        .with_pins([D4, D5, D6, D7, E, Rw, Rs, Backlight])
        .with_active_low_backlight();
    let bus = Backpack::pcf8574(panel.i2c(board, 100_000), 0x27, I2cClock::STANDARD)
        .with_pin_map(PinMap::MJKDZ);
    let mut lcd = Terminal::new(module::MI1602M, bus, panel.delay());
    write!(lcd, "same\nscreen").unwrap();
    panel.assert_lines(["same            ", "screen          "]);
    assert!(panel.backlight());
    assert_eq!(lcd.check(), Ok(Health::Intact));
    panel.assert_no_violations();
}

#[test]
fn a_borrowed_bus_serves_one_terminal_after_another() {
    let panel = Panel::new(Model::MI1602M);
    let i2c = panel.i2c(sim::Backpack::PCF8574, 100_000);
    let mut bus = Backpack::pcf8574(i2c, 0x27, I2cClock::STANDARD);

    let mut lcd = Terminal::new(module::MI1602M, &mut bus, panel.delay());
    write!(lcd, "blocking").unwrap();
    assert_eq!(lcd.check(), Ok(Health::Intact));
    panel.assert_lines(["blocking", ""]);

    let mut lcd = Terminal::new(module::MI1602M, &mut bus, panel.delay()).into_async();
    write!(lcd, "async").unwrap();
    assert_eq!(crate::rig::block_on(lcd.check()), Ok(Health::Intact));
    panel.assert_lines(["async", ""]);
    panel.assert_no_violations();
}

#[test]
fn a_dark_backlight_stays_dark() {
    for link in [Link::Pcf8574, Link::Mcp23008] {
        let mut rig = pair!(MI1602M).on(link);
        rig.frame(|screen| screen.set_backlight(Switch::Off));
        rig.panel.mark_backlight();
        rig.write("tëxt~");
        rig.frame(|screen| screen.clear());
        rig.lcd.recover().unwrap();
        rig.lcd.init().unwrap();
        assert_eq!(rig.lcd.check(), Ok(Health::Intact));
        assert!(!rig.panel.backlight_was_on());
    }
}

#[test]
fn a_backpack_is_paced_for_any_clock() {
    for khz in [10, 50, 100, 144, 146, 290, 400, 1_000, 1_700] {
        let panel = Panel::new(Model::HD44780_20X4);
        let i2c = panel.i2c(sim::Backpack::MCP23008, u32::from(khz) * 1_000);
        let mut lcd = Terminal::new(
            module::HD44780_20X4,
            Backpack::mcp23008(i2c, 0x20, I2cClock::from_khz(khz)),
            panel.delay(),
        );
        write!(lcd, "{}", "0123456789".repeat(8)).unwrap();
        panel.assert_lines(["01234567890123456789"; 4]);
        panel.assert_no_violations();
    }
}

#[test]
fn wrong_wiring_is_an_error_before_any_traffic() {
    let panel = Panel::new(Model::MI4004D);
    let bus = || {
        Backpack::pcf8574(
            panel.i2c(sim::Backpack::PCF8574, 100_000),
            0x27,
            I2cClock::STANDARD,
        )
    };
    assert_eq!(
        Terminal::new(module::MI4004D, bus(), panel.delay()).init(),
        Err(Error::NoSecondEnable)
    );
    let clash = bus().with_pin_map(PinMap::COMMON.with_second_enable(P1));
    assert_eq!(
        Terminal::new(module::MI4004D, clash, panel.delay()).init(),
        Err(Error::PinUsedTwice)
    );
    assert_eq!(panel.counters().operations, 0);
}

#[test]
fn a_slow_clone_works_by_default_and_a_slower_one_with_its_own_timing() {
    let slow = Model::MI1602M.with_clear_time(Duration::from_micros(2_400));
    let mut rig = pair!(slow, module::MI1602M).rig();
    rig.write("whole");
    rig.shows(&["whole"]);

    let slower = Model::MI1602M.with_oscillator_hz(100_000);
    const PATIENT: Timing = Timing::SAFE
        .with_clear_us(4_200)
        .with_instruction_us(110)
        .with_data_us(120);
    let mut rig = pair!(slower, module::MI1602M.with_timing(PATIENT)).rig();
    rig.write("whole");
    rig.shows(&["whole"]);

    let hasty = pair!(slower, module::MI1602M).rig();
    assert!(hasty.panel.violation_kinds().contains(&ViolationKind::Busy));
    hasty.panel.clear_violations();
}

#[test]
fn polling_follows_a_fast_controller() {
    let time = |link| {
        let mut rig = pair!(Model::MI4004D.with_oscillator_hz(350_000), module::MI4004D).on(link);
        rig.write(&"x".repeat(160));
        rig.shows(&vec!["x".repeat(40); 4]);
        rig.panel.counters().elapsed
    };
    assert!(time(Link::Polled4) < time(Link::Gpio4) * 3 / 4);
}

#[test]
fn a_stuck_busy_flag_times_out() {
    for link in [Link::Polled4, Link::Polled8] {
        let mut rig = pair!(MI1602M).on(link);
        rig.panel.stick(D7, PinState::High);
        assert_eq!(
            rig.lcd.frame(|screen| screen.write_str("kept")),
            Err(Error::Timeout)
        );
        assert!(rig.panel.counters().elapsed < Duration::from_millis(1));
        rig.panel.heal();
        rig.panel.clear_violations();
        rig.lcd.flush().unwrap();
        rig.shows(&["kept"]);
    }
}

#[test]
fn ram_and_the_address_counter_read_back() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        for link in pair.readable_links() {
            let mut rig = pair.on(link);
            rig.write("aŁc\x1b[?25h");
            let mut read = |location| rig.lcd.read(Chip::First, location);
            assert_eq!(read(Location::Ddram(2)), Ok(b'c'));
            assert_eq!(read(Location::AddressCounter), Ok(3));
            let slot = read(Location::Ddram(1)).unwrap();
            let glyph: Vec<_> = (0..7)
                .map(|row| read(Location::Cgram(8 * slot + row)).unwrap())
                .collect();
            assert_eq!(read(Location::Ddram(0x7F)), Err(Error::NoSuchLocation));
            assert_eq!(read(Location::Cgram(64)), Err(Error::NoSuchLocation));
            assert_eq!(glyph, rig.shape('Ł')[..7]);
            rig.write("d");
            rig.shows(&["aŁcd"]);
        }
    }
    named_modules!(case);

    assert_eq!(
        pair!(MI1602M)
            .on(Link::Polled4)
            .lcd
            .read(Chip::Second, Location::AddressCounter),
        Err(Error::NoSuchLocation)
    );
}

#[test]
fn a_refused_read_leaves_the_module_alone() {
    let mut rig = pair!(MI4004D).on(Link::Pcf8574);
    assert_eq!(rig.lcd.check(), Err(Error::WriteOnly));
    assert_eq!(
        rig.lcd.read(Chip::First, Location::Cgram(0)),
        Err(Error::WriteOnly)
    );
    rig.lcd.flush().unwrap();
    assert_eq!(rig.panel.counters().operations, 0);
}

#[test]
fn a_timer_that_counts_whole_microseconds_is_enough() {
    struct Timer(sim::Delay);

    impl embedded_hal::delay::DelayNs for Timer {
        fn delay_ns(&mut self, ns: u32) {
            assert!(ns >= 1_000, "zero ticks would wait for the timer to wrap");
            self.0.delay_ns(ns / 1_000 * 1_000);
        }
    }

    for link in Link::all(Model::MS_10_2004F) {
        let panel = Panel::new(Model::MS_10_2004F);
        let mut lcd = Terminal::new(
            module::MS_10_2004F,
            link.connect(&panel),
            Timer(panel.delay()),
        );
        write!(lcd, "tick").unwrap();
        if link.reads(Model::MS_10_2004F) {
            assert_eq!(lcd.check(), Ok(Health::Intact));
        }
        panel.assert_lines(["tick", "", "", ""]);
        panel.assert_no_violations();
    }
}

#[test]
fn a_user_describes_a_module() {
    const MODULE: Module<12, 3> = match Module::new().with_row_addresses([0x40, 0x04, 0x50]) {
        Ok(module) => module.with_rom(&rom::A02),
        Err(_) => panic!("the addresses are sound"),
    };
    let mut rig = pair!(
        Model::character(12, &[0x40, 0x04, 0x50]).with_rom(&rom::A02),
        MODULE
    )
    .rig();
    rig.write("one\ntwo\nthree Ж");
    rig.shows(&["one", "two", "three Ж"]);

    let with = |addresses| Module::<20, 2>::new().with_row_addresses(addresses).err();
    assert_eq!(
        with([0x80, 0xC0]),
        Some(AddressError::OutsideRam { row: 0 })
    );
    assert_eq!(
        with([0x00, 0x20]),
        Some(AddressError::OutsideRam { row: 1 })
    );
    assert_eq!(with([0x00, 0x10]), Some(AddressError::Overlap { row: 1 }));

    let first_row = Some(AddressError::OutsideRam { row: 0 });
    let swapped = module::MS_10_2004F.with_row_addresses([0x20, 0x00, 0x40, 0x60]);
    assert_eq!(swapped.err(), first_row);
    assert_eq!(
        module::HD44780_16X1_SPLIT.with_row_addresses([0x40]).err(),
        first_row
    );
}

#[test]
fn the_largest_geometries_work() {
    let mut rig = pair!(Model::character(80, &[0]), Module::<80, 1>::new()).rig();
    let text = "0123456789".repeat(9);
    let mut marquee = ui::Marquee::new().with_gap(0).with_ticks_a_cell(1);
    for step in 0..90 {
        rig.frame(|screen| marquee.draw(screen, Region::ALL, &text));
        rig.shows(&[&text.repeat(2)[step % 10..][..80]]);
        marquee.tick();
    }
}
