//! The options that change how a module is set up.

use charlcd_terminal::rom::{self, Rom};
use clap::{Args, ValueEnum};

#[derive(Args, Default)]
pub(crate) struct Settings {
    /// The character ROM [default: the module's likeliest]
    #[arg(long, value_name = "R", ignore_case = true, requires = "module")]
    pub(crate) rom: Option<RomName>,
    /// The contrast of a graphic module, an ST7032 or an ST7036, from 0 to 63
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(..=63), requires = "module")]
    pub(crate) contrast: Option<u8>,
    /// The supply of an ST7032 or ST7036, in volts [default: 3.3]
    #[arg(long, value_name = "V", requires = "module")]
    pub(crate) supply: Option<SupplyName>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum RomName {
    /// Japanese, which most modules have
    A00,
    /// European
    A02,
    /// The MS-10-2004F's likeliest
    Ks0073,
    /// English and Russian
    Cyrillic,
    /// That of the ST7032 and ST7036
    St7032,
}

impl RomName {
    pub(crate) fn rom(self) -> &'static Rom {
        match self {
            Self::A00 => &rom::A00,
            Self::A02 => &rom::A02,
            Self::Ks0073 => &rom::KS0073,
            Self::Cyrillic => &rom::CYRILLIC,
            Self::St7032 => &rom::ST7032,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum SupplyName {
    #[value(name = "3.3")]
    ThreePointThree,
    #[value(name = "5")]
    Five,
}
