//! The command line.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use encoding_rs::Encoding;

use crate::catalogue::{MODULES, Module, Settings};
use crate::scene::SceneName;
use crate::wiring::{BusName, Pins};

/// Shows text and demos on simulated LCD modules, through the real drivers.
///
/// With no command, it shows the five named modules live. Press q or Ctrl-C to leave.
#[derive(Parser)]
#[command(name = "lcd-preview", version)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Option<Command>,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Name the modules, buses, ROMs and scenes
    List,
    /// Play a scene
    Demo(Demo),
    /// Stream a file or standard input to a module
    Text(Text),
}

#[derive(Args, Default)]
pub(crate) struct Demo {
    /// The scene [default: one that suits the module]
    #[arg(ignore_case = true)]
    pub(crate) scene: Option<SceneName>,
    /// The module [default: one that suits the scene; with no scene, the five named ones]
    #[arg(long, value_name = "M", value_parser = module(), ignore_case = true)]
    pub(crate) module: Option<&'static Module>,
    /// Stop after N frames of 50 ms [default: 120 if not live]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    pub(crate) frames: Option<u32>,
    /// Save every frame as an animated GIF
    #[arg(long, value_name = "F")]
    pub(crate) gif: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) common: Common,
}

#[derive(Args)]
pub(crate) struct Text {
    /// The text [default: standard input, as with -]
    pub(crate) file: Option<PathBuf>,
    /// The module
    #[arg(long, value_name = "M", value_parser = module(), ignore_case = true)]
    pub(crate) module: &'static Module,
    /// Take a program's output on a tty: LF keeps the column, and scrolls at once
    #[arg(long)]
    pub(crate) tty: bool,
    /// Obey /dev/lcd's backlight and glyph sequences with --tty too, at the cost of ESC [ L
    #[arg(long, requires = "tty")]
    pub(crate) dev_lcd: bool,
    /// The text's encoding, such as utf-8, utf-16le, windows-1252 or koi8-r [default: detected]
    #[arg(long, value_name = "E", value_parser = encoding)]
    pub(crate) encoding: Option<&'static Encoding>,
    /// Print only the final screen, for scripts
    #[arg(long, value_name = "FORM", ignore_case = true)]
    pub(crate) dump: Option<Dump>,
    #[command(flatten)]
    pub(crate) common: Common,
}

#[derive(Args, Default)]
pub(crate) struct Common {
    /// The bus [default: the module's usual one]
    #[arg(long, value_name = "B", ignore_case = true)]
    pub(crate) bus: Option<BusName>,
    /// What is on each of an expander's pins from P0 to P7, such as d4,d5,d6,d7,rs,rw,nc,e
    ///
    /// The names are rs, rw, e, e2, d4 to d7, nc for nothing, and bl for a backlight, or bl-low if a
    /// low level lights it. With no --bus, the expander is a PCF8574, or a 74HC595 with --spi.
    #[arg(long, value_name = "P", requires = "module")]
    pub(crate) pins: Option<Pins>,
    /// Show the display in a window (needs the sdl feature)
    #[arg(long)]
    pub(crate) window: bool,
    /// Save the final screen as a PNG
    #[arg(long, value_name = "F")]
    pub(crate) png: Option<PathBuf>,
    /// Save the wires as a VCD file, for PulseView or GTKWave
    #[arg(long, value_name = "F")]
    pub(crate) vcd: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) settings: Settings,
    #[command(flatten)]
    pub(crate) hardware: Hardware,
}

#[derive(Args, Default)]
#[command(next_help_heading = "A real module, on Linux")]
pub(crate) struct Hardware {
    /// Drive the module on this I2C device, such as /dev/i2c-1. With no --bus or --pins, search for its backpack
    #[arg(
        long,
        value_name = "DEVICE",
        requires = "module",
        conflicts_with = "spi"
    )]
    pub(crate) i2c: Option<PathBuf>,
    /// Its 7-bit I2C address, in hex [default: found, or the usual one of --bus]
    #[arg(long, value_name = "A", value_parser = address, requires = "i2c", conflicts_with = "spi")]
    pub(crate) address: Option<u8>,
    /// The level that lights a found backpack's backlight, where the search cannot tell
    #[arg(long, value_name = "L", ignore_case = true, requires = "i2c", conflicts_with_all = ["spi", "bus", "pins"])]
    pub(crate) backlight_level: Option<Level>,
    /// Drive the module on this SPI device, such as /dev/spidev0.0
    #[arg(long, value_name = "DEVICE", requires = "module")]
    pub(crate) spi: Option<PathBuf>,
    /// The GPIO line of a graphic module's RS (also called A0 or DC)
    #[arg(long, value_name = "N", requires = "spi", conflicts_with = "i2c")]
    pub(crate) rs_line: Option<u32>,
    /// The GPIO line of the module's reset
    #[arg(long, value_name = "N", requires = "spi", conflicts_with = "i2c")]
    pub(crate) reset_line: Option<u32>,
    /// The GPIO chip of those lines [default: a Raspberry Pi's header, or else /dev/gpiochip0]
    #[arg(long, value_name = "DEVICE", requires = "spi", conflicts_with = "i2c")]
    pub(crate) gpio_chip: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Level {
    Low,
    High,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Dump {
    /// One line a row, padded to the width
    Text,
    /// `#` and `.`, with no gaps between cells
    Dots,
}

fn module() -> impl TypedValueParser<Value = &'static Module> {
    PossibleValuesParser::new(MODULES.iter().map(|module| module.name))
        .try_map(|name| Module::named(&name).ok_or("no such module"))
}

fn address(text: &str) -> Result<u8, &'static str> {
    let digits = text.strip_prefix("0x").or(text.strip_prefix("0X"));
    let address = u8::from_str_radix(digits.unwrap_or(text), 16).ok();
    address
        .filter(|address| (0x08..=0x77).contains(address))
        .ok_or("give a 7-bit address in hex, from 0x08 to 0x77, as i2cdetect shows it")
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    let spellings = [
        label,
        &label.replace('-', ""),
        &label.replace("-le", "le").replace("-be", "be"),
    ];
    spellings
        .into_iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()))
        .ok_or("use a name such as utf-8, utf-16le, utf-16be, windows-1252, iso-8859-2 or koi8-r")
}
