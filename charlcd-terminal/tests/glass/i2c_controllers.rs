//! The AIP31068, ST7032 and ST7036.

use std::time::Duration;

use charlcd_terminal::bus::{Chip, I2cClock, NativeI2c};
use charlcd_terminal::module::{self, Contrast, Module, St7032, Supply};
use charlcd_terminal::ui::{Bar, Marquee};
use charlcd_terminal::{Direct, Error, Progress, Region, Shift, Terminal, UserGlyph, font};
use lcd_panel_sim::{Failure, Model, Panel};

use crate::rig::{Link, Pair, block_on};

fn aip31068() -> Pair<Module<16, 2>> {
    pair!(
        Model::aip31068(16, 2),
        module::aip31068().with_font(&font::FULL)
    )
}

fn st7032() -> Pair<Module<16, 2, St7032>> {
    pair!(
        Model::st7032(16, 2),
        module::st7032(Supply::V3_3).with_font(&font::FULL)
    )
}

fn dogm163() -> Pair<Module<16, 3, St7032>> {
    pair!(
        Model::st7036(16, 3),
        module::st7036(Supply::V3_3).with_font(&font::FULL)
    )
}

fn contrast(panel: &Panel) -> u8 {
    panel.glass().character_registers()[0].contrast
}

#[test]
fn an_aip31068_loses_nothing_at_any_clock_or_with_a_coarse_timer() {
    for khz in [10, 100, 145, 146, 250, 400] {
        let panel = Panel::new(Model::aip31068(16, 2).variant(khz.into()));
        let i2c = panel.native_i2c(u32::from(khz) * 1000);
        let bus = NativeI2c::new(i2c, 0x3E, I2cClock::from_khz(khz));
        let delay = panel.ticking_delay(32_768, Duration::from_micros(30));
        let mut lcd = Terminal::new(
            module::aip31068::<16, 2>().with_font(&font::FULL),
            bus,
            delay,
        );
        lcd.frame(|screen| screen.write_str("Łódź 21°C\n0123456789abcdef"))
            .unwrap();
        panel.assert_lines(["Łódź 21°C", "0123456789abcdef"]);
        panel.assert_no_violations();
    }
}

#[test]
fn three_rows_show_at_five_volts_without_a_preset() {
    let model = Model::st7036(16, 3).with_five_volt_limits();
    let mut rig = pair!(model, Module::<16, 3, St7032>::new()).on(Link::Native(100));
    rig.write("one\ntwo\nthree");
    rig.panel.assert_lines(["one", "two", "three"]);
}

#[test]
fn text_is_streamed_where_the_clock_allows() {
    for (khz, transactions) in [(100, 1), (400, 16)] {
        let mut rig = aip31068().on(Link::Native(khz));
        rig.write("0123456789abcdef");
        rig.shows(&["0123456789abcdef"]);
        assert_eq!(rig.panel.counters().transactions, transactions);
    }
}

#[test]
fn each_supply_gets_its_makers_settings() {
    fn check<const COLUMNS: usize, const ROWS: usize>(
        model: Model,
        module: fn(Supply) -> Module<COLUMNS, ROWS, St7032>,
        // Bias of 1/4, gain and contrast, at 3.3 V and at 5 V.
        expected: [(bool, u8, u8); 2],
    ) {
        let supplies = [
            (Supply::V3_3, model),
            (Supply::V5, model.with_five_volt_limits()),
        ];
        for ((supply, model), expected) in supplies.into_iter().zip(expected) {
            let panel = Panel::new(model);
            let bus = Link::Native(100).connect(&panel);
            Direct::new(module(supply), bus, panel.delay())
                .write_str("lit")
                .unwrap();
            assert_eq!(panel.lines()[0].trim_end(), "lit");
            let held = panel.glass().character_registers()[0];
            assert_eq!((held.quarter_bias, held.gain, held.contrast), expected);
            assert_eq!(held.booster, supply == Supply::V3_3);
            panel.assert_no_violations();
        }
    }
    check::<16, 2>(
        Model::st7032(16, 2),
        module::st7032,
        [(false, 4, 32), (false, 4, 19)],
    );
    check::<8, 1>(
        Model::st7036(8, 1),
        module::st7036,
        [(false, 5, 28), (true, 2, 20)],
    );
    check::<16, 2>(
        Model::st7036(16, 2),
        module::st7036,
        [(false, 5, 24), (true, 1, 36)],
    );
    check::<20, 2>(
        Model::st7036(20, 2),
        module::st7036,
        [(false, 5, 40), (true, 1, 36)],
    );
    check::<16, 3>(
        Model::st7036(16, 3),
        module::st7036,
        [(false, 6, 18), (true, 4, 12)],
    );
}

#[test]
fn a_module_can_have_its_own_sheets_settings() {
    let sheets = |bytes| Module::<16, 2, St7032>::new().with_power_instructions(bytes);
    assert!(sheets([0x14, 0x78, 0x5E, 0x6A]).is_none());
    assert_eq!(Contrast::new(64), None);
    let module = sheets([0x14, 0x5E, 0x6A, 0x78]).unwrap();
    for (module, level) in [(module, 40), (module.with_contrast(Contrast::MAX), 63)] {
        let panel = Panel::new(Model::st7032(16, 2));
        let mut lcd =
            Terminal::from_module(module, Link::Native(400).connect(&panel), panel.delay());
        lcd.frame(|screen| screen.write_str("lit")).unwrap();
        panel.assert_lines(["lit", ""]);
        assert_eq!((contrast(&panel), lcd.contrast().level()), (level, level));
    }
}

#[test]
fn contrast_and_glyphs_change_together_on_every_bus() {
    for (link, seed) in st7032().links().into_iter().zip(0..) {
        let mut rig = st7032().variant(seed).on(link);
        for (level, text) in [(63, "Łódź"), (20, "Жук"), (36, "ŐŰ")] {
            rig.lcd.set_contrast(Contrast::new(level).unwrap());
            rig.write(&format!("\x0C{text}"));
            rig.shows(&[text]);
            assert_eq!(contrast(&rig.panel), level);
        }
        rig.write("");
        assert_eq!(rig.writes(), 0);
    }
}

#[test]
fn a_contrast_that_changes_between_slices_ends_right() {
    let mut rig = st7032().on(Link::Native(400));
    rig.lcd.screen().write_str("Łódź");
    rig.lcd.begin_recovery();
    for level in (0..64).chain([45; 200]) {
        rig.lcd.set_contrast(Contrast::new(level).unwrap());
        if let Progress::More { wait_us } = rig.lcd.flush_within(1).unwrap() {
            rig.panel.wait(Duration::from_micros(wait_us.into()));
        }
    }
    rig.shows(&["Łódź"]);
    assert_eq!(contrast(&rig.panel), 45);
}

#[test]
fn a_change_of_contrast_survives_a_failure_at_each_of_its_writes() {
    let level = Contrast::new(49).unwrap();
    for (point, failure) in (0..4).flat_map(|point| Failure::SWEEP.map(|how| (point, how))) {
        let mut rig = st7032().on(Link::Native(100));
        rig.lcd.set_contrast(level);
        rig.panel.fail_operation(point, failure);
        rig.lcd.flush().unwrap_err();
        rig.write("Ł");
        rig.shows(&["Ł"]);

        let (panel, mut lcd) = st7032().direct_on(Link::Native(100));
        lcd.init().unwrap();
        panel.fail_operation(point, failure);
        lcd.set_contrast(level).unwrap_err();
        lcd.define_glyph(UserGlyph::G7, font::FULL.glyph('Ł').unwrap())
            .unwrap();
        lcd.write_str("\x07").unwrap();
        panel.assert_lines(["Ł", ""]);
        assert_eq!([&rig.panel, &panel].map(contrast), [49; 2]);
    }
}

#[test]
fn the_async_direct_driver_sets_the_contrast() {
    let (panel, lcd) = st7032().direct_on(Link::Native(400));
    let mut lcd = lcd.into_async();
    block_on(lcd.write_str("a")).unwrap();
    block_on(lcd.set_contrast(Contrast::MAX)).unwrap();
    block_on(lcd.write_str("b")).unwrap();
    panel.assert_lines(["ab", ""]);
    assert_eq!((contrast(&panel), lcd.contrast()), (63, Contrast::MAX));
    panel.assert_no_violations();
}

#[test]
fn a_recovery_restores_the_supply_after_noise_or_a_power_loss() {
    for (link, seed) in dogm163().links().into_iter().cycle().zip(0..40) {
        let mut rig = dogm163().variant(seed).on(link);
        rig.lcd.set_contrast(Contrast::new(30).unwrap());
        rig.write("one\nŁódź\nthree");
        if seed < 5 {
            rig.panel.power_cycle();
        } else {
            rig.panel.scramble_registers(seed);
            rig.panel.scramble_ram(seed);
        }
        rig.lcd.recover().unwrap();
        rig.shows(&["one", "Łódź", "three"]);
        assert_eq!(contrast(&rig.panel), 30);
    }
}

#[test]
fn a_full_bar_is_solid_though_the_rom_has_no_block() {
    let mut rig = st7032().on(Link::Native(100));
    rig.frame(|screen| Bar::new(1, 0..=1).draw(screen, Region::row(0)));
    assert_eq!([rig.cell(0, 0), rig.cell(15, 0)], [[0x1F; 8]; 2]);
}

#[test]
fn three_rows_scroll_and_run_a_marquee() {
    const TEXT: &str = "abcdefghijklmnopqrstuvwxyz";
    for seed in 0..8 {
        let mut rig = dogm163().variant(seed).on(Link::Native(300));
        rig.write(&format!("gone\n{TEXT}{}", &TEXT[..22]));
        rig.shows(&["abcdefghijklmnop", "qrstuvwxyzabcdef", "ghijklmnopqrstuv"]);
        let mut marquee = Marquee::new().with_gap(0).with_ticks_a_cell(1);
        for start in 0..36 {
            rig.frame(|screen| {
                screen.clear();
                marquee.draw(screen, Region::row(2), TEXT);
            });
            rig.shows(&["", "", &TEXT.repeat(2)[start..start + 16]]);
            marquee.tick();
        }
    }
}

#[test]
fn the_direct_driver_follows_the_counter_round_three_rows() {
    let (panel, mut lcd) = dogm163().direct_on(Link::Gpio4);
    assert_eq!(
        lcd.set_address(Chip::First, 0x30),
        Err(Error::NoSuchLocation)
    );
    lcd.write_str("one\ntwo").unwrap();
    lcd.home().unwrap();
    lcd.move_cursor(Shift::Left).unwrap();
    lcd.write_cgram(0, &[0]).unwrap();
    lcd.write_codes(b"!").unwrap();
    lcd.write_cgram(0, &[0]).unwrap();
    lcd.write_codes(b"O").unwrap();
    panel.assert_lines(["One", "two", "               !"]);
    panel.assert_no_violations();
}
