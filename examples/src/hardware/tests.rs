//! The command line's way to a real module, with a simulated one behind the device files.

use charlcd_terminal::TextScreen;
use charlcd_terminal::lcd_ui::Vt100;
use clap::Parser;
use lcd_panel_sim::{self as sim, Backpack, Line, Panel};

use super::*;
use crate::cli::{Cli, Command};
use crate::driver::on_screen;
use crate::wiring::simulated::{i2c_bus, spi_device};

/// A computer whose every I2C and SPI device leads to one panel.
struct Bench {
    panel: Panel,
    adapter: Adapter,
    i2c: Option<sim::I2c>,
    /// What Linux makes of each failure on I2C.
    #[cfg(target_os = "linux")]
    errno: Option<i32>,
    /// The labels of its GPIO chips, in the order of their numbers, and the one with the panel's lines.
    gpio: (&'static [&'static str], usize),
}

impl Computer for Bench {
    fn i2c(&self, _: &Path) -> Result<I2c> {
        let usual = || i2c_bus(&self.panel, self.adapter, 100_000);
        let bus = self.i2c.clone().unwrap_or_else(usual);
        #[cfg(target_os = "linux")]
        if let Some(errno) = self.errno {
            use linux_embedded_hal::i2cdev::linux::LinuxI2CError;
            let fault = move |_| linux::i2c_fault(LinuxI2CError::Errno(errno).into());
            return Ok(I2c::with_faults(bus, fault));
        }
        Ok(I2c::of(bus.with_longest_write(32)))
    }

    fn spi(&self, path: &Path, hz: u32, mode: Mode) -> Result<Spi> {
        ensure!(
            mode == MODE_0 || path != Path::new("spidev1"),
            "no such mode"
        );
        Ok(Spi::of(
            spi_device(&self.panel, self.adapter, hz).with_mode(mode),
        ))
    }

    fn gpio_chips(&self) -> Vec<(PathBuf, String)> {
        let chip = |(number, label): (_, &&str)| (gpio_chip(number), label.to_string());
        self.gpio.0.iter().enumerate().map(chip).collect()
    }

    fn pin(&self, chip: &Path, line: u32) -> Result<Pin> {
        ensure!(chip == gpio_chip(self.gpio.1), "another chip's line");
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

fn gpio_chip(number: usize) -> PathBuf {
    format!("/dev/gpiochip{number}").into()
}

impl Bench {
    fn new(module: &str, adapter: BusName) -> Self {
        let panel = Panel::new(Module::named(module).unwrap().model);
        Self {
            adapter: Adapter::new(adapter, &panel.model(), None).unwrap(),
            panel,
            i2c: None,
            #[cfg(target_os = "linux")]
            errno: None,
            gpio: (&[], 0),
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
        let adapter = Adapter::new(bus, &text.module.model, text.common.pins)?;
        connect_on(self, text.module, adapter, &text.common)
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
    let graphic = "--spi spidev1 --rs-line 24 --reset-line 25";
    for (module, adapter, device) in [
        ("mi1602m", Pcf8574, "--i2c d"),
        ("mi4004d", Pcf8574, "--i2c d --bus pcf8574"),
        ("hd44780-20x4", Mcp23008, "--i2c d --bus mcp23008"),
        ("mi1602m", Mcp23017, "--i2c d --bus mcp23017 --address 0x20"),
        ("aip31068-16x2", I2c, "--i2c d"),
        ("st7032-16x2", I2c, "--i2c d --contrast 40"),
        ("mi4002g", Hc595, "--spi spidev1"),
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
    let lcm1602 = Backpack::PCF8574.with_active_low_backlight();
    let mjkdz = lcm1602.with_pins([D4, D5, D6, D7, E, Rw, Rs, Backlight]);
    for (board, option, is_lit) in [
        (mjkdz, "", true),
        (mjkdz, " --backlight-level low", true),
        (lcm1602, "", false),
        (lcm1602, " --backlight-level low", true),
    ] {
        let bench = Bench::with_backpack(board);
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

#[test]
fn any_wiring_can_be_named() {
    use Line::*;
    let pins = [E, D7, Rs, D5, Backlight, D4, Rw, D6];
    let odd = Backpack::PCF8574.with_pins(pins);
    for (board, name) in [(odd, "bl"), (odd.with_active_low_backlight(), "bl-low")] {
        let bench = Bench::with_backpack(board);
        bench.shows_text(&format!(
            "mi1602m --i2c d --pins e,d7,rs,d5,{name},d4,rw,d6"
        ));
        assert!(bench.panel.backlight());
        bench.panel.assert_no_violations();
    }
    let adafruit = "ms-10-2004f --spi d --pins nc,rs,e,d7,d6,d5,d4,bl";
    Bench::new("ms-10-2004f", BusName::Hc595).shows_text(adafruit);
}

#[test]
fn a_keypad_shield_of_one_colour_or_three_is_switched() {
    for shield in [Backpack::MCP23017, Backpack::MCP23017.with_one_colour()] {
        let bench = Bench::with_backpack(shield);
        let mut driver = bench.connect("mi1602m --i2c d --bus mcp23017").unwrap();
        assert!(bench.panel.backlight());
        for (input, is_lit) in [(b"\x1b[L-", false), (b"\x1b[L+", true)] {
            on_screen!(driver.target(), screen => Vt100::logger().write_bytes(screen, input));
            driver.flush().unwrap();
            assert_eq!(bench.panel.backlight(), is_lit);
        }
        bench.panel.assert_no_violations();
    }
}

#[test]
fn a_ws0010_is_given_its_russian_font_table() {
    let bench = Bench::new("ws0010-16x2", BusName::Pcf8574);
    let arguments = "ws0010-16x2 --i2c d --bus pcf8574 --rom cyrillic";
    let mut driver = bench.connect(arguments).unwrap();
    on_screen!(driver.target(), screen => screen.write_str("Привет"));
    driver.flush().unwrap();
    bench.panel.assert_lines(["Привет", ""]);
}

#[test]
fn the_gpio_chip_of_a_raspberry_pi_s_header_is_found_by_its_label() {
    const PI_5: &[&str] = &[
        "gpio-brcmstb@107d508500",
        "gpio-brcmstb@107d508520",
        "pinctrl-rp1",
    ];
    for (gpio, option) in [
        ((PI_5, 2), ""),
        ((PI_5, 1), " --gpio-chip /dev/gpiochip1"),
        ((&["raspberrypi-exp-gpio", "pinctrl-bcm2711"], 1), ""),
        ((&["another board's", "its second"], 0), ""),
    ] {
        let mut bench = Bench::new("mini12864", BusName::Spi);
        bench.gpio = gpio;
        bench.shows_text(&format!(
            "mini12864 --spi d --rs-line 24 --reset-line 25{option}"
        ));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn each_of_linux_s_i2c_errors_has_its_own_advice() {
    for (errno, searched, named) in [
        (libc::EREMOTEIO, "no chip answered; check", "no answer"),
        (libc::EBUSY, "a kernel driver", "a kernel driver"),
        (libc::EOPNOTSUPP, "only SMBus", "only SMBus"),
    ] {
        let mut bench = Bench::with_backpack(Backpack::PCF8574);
        bench.errno = Some(errno);
        bench.panel.disconnect();
        for (arguments, advice) in [
            ("mi1602m --i2c d", searched),
            ("mi1602m --i2c d --bus pcf8574", named),
            ("ms-10-2004f --i2c d --bus mcp23017", named),
        ] {
            let message = format!("{:#}", bench.connect(arguments).err().unwrap());
            assert!(message.contains(advice), "{message}");
            assert_eq!(message.contains("the power"), errno == libc::EREMOTEIO);
        }
    }
}
