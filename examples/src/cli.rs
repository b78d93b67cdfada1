//! The command line.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use encoding_rs::Encoding;

use crate::bus::BusName;
use crate::catalogue::{MODULES, Module, RomName};
use crate::scene::SceneName;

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
    #[command(flatten)]
    pub(crate) common: Common,
    /// Save every frame as an animated GIF
    #[arg(long, value_name = "F")]
    pub(crate) gif: Option<PathBuf>,
}

#[derive(Args)]
pub(crate) struct Text {
    /// The text [default: standard input, as with -]
    pub(crate) file: Option<PathBuf>,
    /// The module
    #[arg(long, value_name = "M", value_parser = module(), ignore_case = true)]
    pub(crate) module: &'static Module,
    /// The character ROM [default: the module's likeliest]
    #[arg(long, value_name = "R", ignore_case = true)]
    pub(crate) rom: Option<RomName>,
    /// The text's encoding, such as utf-8, utf-16le, windows-1252 or koi8-r [default: detected]
    #[arg(long, value_name = "E", value_parser = encoding)]
    pub(crate) encoding: Option<&'static Encoding>,
    /// Print only the final glass, for scripts
    #[arg(long, value_name = "FORM", ignore_case = true)]
    pub(crate) dump: Option<Dump>,
    #[command(flatten)]
    pub(crate) common: Common,
}

#[derive(Args, Default)]
pub(crate) struct Common {
    /// The bus [default: gpio4, or spi for the graphic module]
    #[arg(long, value_name = "B", ignore_case = true)]
    pub(crate) bus: Option<BusName>,
    /// Show the glass in a window (needs the sdl feature)
    #[arg(long)]
    pub(crate) window: bool,
    /// Save the final glass as a PNG
    #[arg(long, value_name = "F")]
    pub(crate) png: Option<PathBuf>,
    /// Save the wires as a VCD file, for PulseView or GTKWave
    #[arg(long, value_name = "F")]
    pub(crate) vcd: Option<PathBuf>,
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
