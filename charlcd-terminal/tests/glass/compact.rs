//! The compact terminal's own calls, and what it sends.

use std::fmt::Write;
use std::time::Duration;

use charlcd_terminal::bus::Gpio;
use charlcd_terminal::module::{self, Contrast, Mi1602m, Supply};
use charlcd_terminal::ui::Bar;
use charlcd_terminal::*;
use embedded_hal::digital::PinState;
use lcd_panel_sim::{BusError, Delay, Failure, Line, Model, Panel};
use ufmt::uwrite;

use crate::rig::{AnyBus, Link, Unbatched, block_on, look};

const ARROW: Glyph = Glyph::from_rows([4, 14, 21, 4, 4, 4, 4, 0]);

fn on(link: Link) -> (Panel, CompactTerminal<Mi1602m, AnyBus, Delay>) {
    let (panel, direct) = pair!(MI1602M).direct_on(link);
    (panel, CompactTerminal::new(direct))
}

#[test]
fn every_way_to_write_reaches_the_glass_and_scrolls() {
    let (panel, mut lcd) = on(Link::Gpio4);
    writeln!(lcd, "boot {}", 1).unwrap();
    uwrite!(lcd, "{}°C\n", 21).unwrap();
    panel.assert_lines(["boot 1", "21°C"]);
    writeln!(lcd, "fan on").unwrap();
    lcd.write_str("é~").unwrap();
    panel.assert_lines(["fan on", "??"]);
    lcd.frame(|screen| uwrite!(screen, "{}{}", 7, UserGlyph::G0))
        .unwrap()
        .unwrap();
    panel.assert_lines(["fan on", "??7?"]);
    panel.assert_no_violations();
}

#[test]
fn awaited_text_waits_for_the_flush() {
    let (panel, direct) = pair!(MI1602M).direct_on(Link::Pcf8574);
    let mut lcd = CompactTerminal::new(direct.into_async());
    block_on(lcd.init()).unwrap();
    writeln!(lcd, "boot {}", 1).unwrap();
    uwrite!(lcd, "{}°C", 21).unwrap();
    panel.assert_lines(["", ""]);
    block_on(lcd.flush()).unwrap();
    panel.assert_lines(["boot 1", "21°C"]);
}

#[test]
fn a_redrawn_frame_sends_only_the_difference() {
    let (panel, direct) = pair!(MI1602M).direct_on(Link::Gpio4);
    let mut lcd = CompactTerminal::new_with_glyphs(direct);
    let mut writes_for = |glyph, text| {
        panel.reset_counters();
        let drawn = lcd.frame(|screen| {
            screen.clear();
            screen.define_glyph(UserGlyph::G2, glyph);
            screen.write_str(text);
        });
        drawn.map(|()| panel.counters().writes()).unwrap()
    };
    writes_for(ARROW, "Temp 21.5\nFan 1200");
    assert_eq!(writes_for(ARROW, "Temp 21.5\nFan 1200"), 0);
    assert_eq!(writes_for(ARROW, "Temp 22.0\nFan 1200"), 4);
    assert_eq!(writes_for(ARROW, "Temp 22.0\nFan 1350"), 3);
    assert_eq!(
        writes_for(ARROW, "Temp 22.0\nFan 1351"),
        1,
        "the counter is there"
    );
    assert_eq!(writes_for(Glyph::FULL, "Temp 22.0\nFan 1351"), 10);
    panel.assert_lines(["Temp 22.0", "Fan 1351"]);
}

#[test]
fn a_flush_on_i2c_takes_no_more_transactions_than_the_terminals() {
    let text = "Every cell is new in this frame.";
    let mut terminal = pair!(MI1602M).on(Link::Pcf8574);
    terminal.write(text);
    let (panel, mut lcd) = on(Link::Pcf8574);
    lcd.init().unwrap();
    panel.reset_counters();
    write!(lcd, "{text}").unwrap();
    assert_eq!(panel.lines(), terminal.panel.lines());
    let counters = panel.counters();
    assert!(counters.transactions <= terminal.panel.counters().transactions);
    assert!(counters.transactions * 4 < counters.writes());
}

#[test]
fn recover_mends_any_damage_and_blanks_nothing() {
    fn case<M: AnyModule>(pair: crate::rig::Pair<M>) {
        let panel = Panel::new(pair.model);
        let mut lcd =
            CompactTerminal::new_with_glyphs(pair.direct::<Unbatched>(&panel, Link::Gpio4));
        lcd.screen().define_glyph(UserGlyph::G1, ARROW);
        lcd.screen().set_cursor(true);
        write!(lcd, "up\n\n\n{}", UserGlyph::G1).unwrap();
        let healthy = look(&panel);
        for seed in 0..12 {
            match seed % 4 {
                0 => panel.power_cycle(),
                1 => panel.scramble_ram(seed),
                2 => panel.scramble_registers(seed),
                _ => panel.stray_pulse(Line::E),
            }
            panel.reset_counters();
            lcd.recover().unwrap();
            assert_eq!(look(&panel), healthy, "damage {seed}");
            assert_eq!(panel.counters().clears, 0);
        }
    }
    named_modules!(case);
}

#[test]
fn text_written_during_an_error_shows_after_it() {
    let (panel, mut lcd) = on(Link::Pcf8574);
    write!(lcd, "one").unwrap();
    panel.fail_from_operation(0, Failure::Before);
    assert!(write!(lcd, " two").is_err());
    assert_eq!(lcd.take_error(), Some(Error::Bus(BusError::Injected)));
    panel.heal();
    lcd.flush().unwrap();
    panel.assert_lines(["one two", ""]);
}

#[test]
fn a_40x4_without_its_second_enable_is_an_error() {
    let panel = Panel::new(Model::MI4004D);
    let data = [Line::D4, Line::D5, Line::D6, Line::D7].map(|line| panel.pin(line));
    let bus = Gpio::new(panel.pin(Line::Rs), panel.pin(Line::E), data);
    let mut lcd = CompactTerminal::new(Direct::new(module::MI4004D, bus, panel.delay()));
    assert_eq!(lcd.flush(), Err(Error::NoSecondEnable));
}

#[test]
fn pins_start_and_light_the_module_with_a_delay_that_counts_ticks() {
    for (hz, part) in [
        (1_000_000, 0),
        (1_000_000, 999),
        (32_768, 370),
        (32_768, 999),
    ] {
        let panel = Panel::new(Model::MI1602M);
        let data = [Line::D4, Line::D5, Line::D6, Line::D7].map(|line| panel.pin(line));
        let bus = Gpio::new(panel.pin(Line::Rs), panel.pin(Line::E), data);
        let delay = panel.ticking_delay(hz, Duration::from_secs(1) / hz * part / 1_000);
        let direct = Direct::new(module::MI1602M, bus, delay)
            .with_backlight(panel.pin(Line::Backlight), PinState::High);
        let mut lcd = CompactTerminal::new(direct);
        write!(lcd, "one\ntwo").unwrap();
        panel.assert_lines(["one", "two"]);
        assert!(panel.backlight());
        lcd.frame(|screen| screen.set_backlight(false)).unwrap();
        assert!(!panel.backlight());
        panel.assert_no_violations();
    }
}

#[test]
fn the_direct_driver_changes_settings_and_leaves_no_trace() {
    let pair = pair!(Model::st7032(16, 2), module::st7032::<16, 2>(Supply::V3_3));
    let (panel, mut direct) = pair.direct_on(Link::Native(100));
    direct.set_cursor(Switch::On).unwrap();
    direct.write_str("before").unwrap();
    let mut lcd = CompactTerminal::new(direct);
    write!(lcd, "ab").unwrap();
    panel.assert_lines(["ab", ""]);
    assert_eq!(panel.glass().cursors(), []);

    let direct = lcd.direct_mut();
    direct.set_contrast(Contrast::new(35).unwrap()).unwrap();
    direct.write_str("\nstray").unwrap();
    write!(lcd, "c").unwrap();
    panel.assert_lines(["abc", ""]);
    panel.power_cycle();
    lcd.recover().unwrap();
    assert_eq!(panel.glass().character_registers()[0].contrast, 35);
    panel.assert_no_violations();
}

#[test]
fn a_bar_grows_by_cells_even_where_the_rom_has_no_block() {
    for (rom, expected) in [(&rom::A00, "████"), (&rom::A02, "====")] {
        let panel = Panel::new(Model::MI1602M.with_rom(rom));
        let bus = Link::Gpio4.connect(&panel);
        let direct = Direct::new(module::MI1602M.with_rom(rom), bus, panel.delay());
        let bar = Bar::new(25, 0..=100);
        let mut lcd = CompactTerminal::new(direct);
        lcd.frame(|screen| bar.draw(screen, Region::row(1)))
            .unwrap();
        panel.assert_lines(["", expected]);
    }
}
