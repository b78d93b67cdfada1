//! The command line's way to a real module, with a simulated one behind the device files.

use charlcd_terminal::TextScreen;
use clap::Parser;
use lcd_panel_sim::{self as sim, Backpack, Line, Panel};

use super::*;
use crate::cli::{Cli, Command};
use crate::driver::on_screen;
use crate::wiring::simulated::{i2c_bus, spi_device};

/// A computer whose every device file leads to one panel.
struct Bench {
    panel: Panel,
    adapter: BusName,
    i2c: Option<sim::I2c>,
}

impl Computer for Bench {
    fn i2c(&self, _: &Path) -> Result<I2c> {
        let usual = || i2c_bus(&self.panel, self.adapter, 100_000);
        Ok(I2c::of(
            self.i2c
                .clone()
                .unwrap_or_else(usual)
                .with_longest_write(32),
        ))
    }

    fn spi(&self, _: &Path, hz: u32) -> Result<Spi> {
        Ok(Spi::of(spi_device(&self.panel, self.adapter, hz)))
    }

    fn pin(&self, _: &Path, line: u32) -> Result<Pin> {
        let mut pin = self
            .panel
            .pin(if line == 24 { Line::Rs } else { Line::Reset });
        embedded_hal::digital::OutputPin::set_high(&mut pin)?;
        Ok(Pin::of(pin))
    }

    fn delay(&self) -> Delay {
        Delay::of(self.panel.delay())
    }
}

impl Bench {
    fn new(module: &str, adapter: BusName) -> Self {
        let panel = Panel::new(Module::named(module).unwrap().model);
        Self {
            panel,
            adapter,
            i2c: None,
        }
    }

    fn with_backpack(backpack: Backpack) -> Self {
        let mut bench = Self::new("mi1602m", BusName::Pcf8574);
        bench.i2c = Some(bench.panel.i2c(backpack, 100_000));
        bench
    }

    fn connect(&self, arguments: &str) -> Result<Box<dyn Driver>> {
        let words = ["lcd-preview", "text", "--module"].into_iter();
        let cli = Cli::try_parse_from(words.chain(arguments.split(' ')))?;
        let Some(Command::Text(text)) = cli.command else {
            unreachable!()
        };
        let bus = bus(text.module, &text.common)?.unwrap();
        connect_on(self, text.module, bus, &text.common)
    }

    #[track_caller]
    fn shows_text(&self, arguments: &str) {
        let mut driver = self.connect(arguments).unwrap();
        on_screen!(driver.target(), screen => screen.write_str("Łódź 21°C, wind"));
        driver.flush().unwrap();
        let first_row = &self.panel.lines()[0];
        assert_eq!(first_row.trim_end(), "Łódź 21°C, wind", "{arguments}");
    }

    #[track_caller]
    fn refuses(&self, arguments: &str, advice: &str) {
        let message = format!("{:#}", self.connect(arguments).err().unwrap());
        assert!(message.contains(advice), "{arguments}: {message}");
    }
}

#[test]
fn every_kind_of_module_shows_text_through_a_device() {
    use BusName::*;
    let graphic = "--spi d --rs-line 24 --reset-line 25";
    for (module, adapter, device) in [
        ("mi1602m", Pcf8574, "--i2c d"),
        ("mi4004d", Pcf8574, "--i2c d --bus pcf8574"),
        ("hd44780-20x4", Mcp23008, "--i2c d --bus mcp23008"),
        ("mi1602m", Mcp23017, "--i2c d --bus mcp23017 --address 0x20"),
        ("aip31068-16x2", I2c, "--i2c d"),
        ("st7032-16x2", I2c, "--i2c d --contrast 40"),
        ("mi4002g", Hc595, "--spi d"),
        ("ms-10-2004f", Serial, "--spi d"),
        ("ms-10-2004f", Serial, "--spi d --reset-line 25"),
        ("mi10065a-g", Spi, graphic),
        ("mini12864", Spi, graphic),
    ] {
        let bench = Bench::new(module, adapter);
        bench.shows_text(&format!("{module} {device}"));
        bench.panel.assert_no_violations();
    }
}

#[test]
fn a_backpack_is_found_at_any_address_and_in_another_wiring() {
    use Line::*;
    let moved = Backpack::PCF8574.with_address(0x3F);
    Bench::with_backpack(moved).shows_text("mi1602m --i2c d");
    Bench::with_backpack(moved).shows_text("mi1602m --i2c d --address 3f");
    let mjkdz = Backpack::PCF8574.with_pins([D4, D5, D6, D7, E, Rw, Rs, Backlight]);
    Bench::with_backpack(mjkdz).shows_text("mi1602m --i2c d");
}

#[test]
fn a_backlight_that_is_lit_by_a_low_level_can_be_named() {
    use Line::*;
    let mjkdz = (Backpack::PCF8574.with_pins([D4, D5, D6, D7, E, Rw, Rs, Backlight]))
        .with_active_low_backlight();
    for (option, is_lit) in [("", false), (" --backlight-level low", true)] {
        let bench = Bench::with_backpack(mjkdz);
        bench.shows_text(&format!("mi1602m --i2c d{option}"));
        assert_eq!(bench.panel.backlight(), is_lit);
    }
    Bench::new("aip31068-16x2", BusName::I2c).refuses(
        "aip31068-16x2 --i2c d --backlight-level low",
        "leave out --backlight-level",
    );
}

#[test]
fn a_search_that_fails_gives_the_options_to_try() {
    let advice = "--bus mcp23008 --address 0x20";
    Bench::new("mi1602m", BusName::Mcp23008).refuses("mi1602m --i2c d", advice);
    let advice = "--bus pcf8574 --address 0x27";
    Bench::new("mi4004d", BusName::Pcf8574).refuses("mi4004d --i2c d", advice);
    Bench::new("aip31068-16x2", BusName::I2c).refuses("mi1602m --i2c d", "aip31068-16x2");
}

#[test]
fn no_answer_says_what_to_check() {
    let bench = Bench::with_backpack(Backpack::PCF8574);
    let mut driver = bench.connect("mi1602m --i2c d").unwrap();
    bench.refuses(
        "mi1602m --i2c d --bus pcf8574 --address 0x3F",
        "no answer from 0x3F on d; check the power",
    );
    bench.panel.disconnect();
    bench.refuses("mi1602m --i2c d", "no chip answered");
    on_screen!(driver.target(), screen => screen.write_str("lost"));
    let message = driver.flush().unwrap_err().to_string();
    assert!(message.starts_with("no answer from 0x27"), "{message}");
}
