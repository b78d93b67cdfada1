//! The modules by name, each as the simulator and as its driver know it.

mod drivers;
mod modules;
mod settings;

use anyhow::{Result, ensure};
use lcd_panel_sim::{Model, Panel};

use self::drivers::{Connected, Parts};
pub(crate) use self::modules::{MODULES, PRODUCTS};
use self::settings::SupplyName;
pub(crate) use self::settings::{RomName, Settings};
use crate::console;
use crate::wiring::{BusName, Delay, Wires};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Hd44780,
    Ks0075,
    Aip31068,
    /// An ST7032 or ST7036.
    Sitronix,
    Graphic,
}

pub(crate) struct Module {
    pub(crate) name: &'static str,
    pub(crate) kind: Kind,
    pub(crate) model: Model,
    connect: fn(Parts<'_>) -> Connected,
}

impl Module {
    pub(crate) fn named(name: &str) -> Option<&'static Self> {
        MODULES
            .iter()
            .find(|module| module.name.eq_ignore_ascii_case(name))
    }

    pub(crate) fn connect(&self, wires: Wires, delay: Delay, settings: &Settings) -> Connected {
        (self.connect)((wires, delay, settings))
    }

    /// The model with `settings`, which must be ones that this module has.
    pub(crate) fn model_with(&self, settings: &Settings) -> Result<Model> {
        let (name, mut model) = (self.name, self.model);
        ensure!(
            settings.contrast.is_none() || matches!(self.kind, Kind::Sitronix | Kind::Graphic),
            "{name} has no contrast instruction; leave out --contrast, and turn its potentiometer \
             if it has one"
        );
        ensure!(
            settings.supply.is_none() || self.kind == Kind::Sitronix,
            "{name} starts the same way at any voltage; leave out --supply"
        );
        if let Some(rom) = settings.rom {
            ensure!(
                self.kind != Kind::Graphic,
                "{name} is a graphic module and has no character ROM; leave out --rom"
            );
            if name.starts_with("ws0010") && !matches!(rom, RomName::A00 | RomName::Cyrillic) {
                console::tell(format_args!(
                    "note: a real WS0010 has no such ROM; give --rom a00 or --rom cyrillic"
                ));
            }
            model = model.with_rom(rom.rom());
        }
        Ok(match settings.supply {
            Some(SupplyName::Five) => model.with_five_volt_limits(),
            _ => model,
        })
    }

    /// The ROM that is in use. A graphic module has none.
    pub(crate) fn rom(&self, settings: &Settings) -> Option<RomName> {
        settings.rom.or(match self.kind {
            Kind::Hd44780 | Kind::Aip31068 => Some(RomName::A00),
            Kind::Ks0075 => Some(RomName::Ks0073),
            Kind::Sitronix => Some(RomName::St7032),
            Kind::Graphic => None,
        })
    }

    pub(crate) fn takes(&self, bus: BusName) -> bool {
        match bus {
            BusName::Spi => self.kind == Kind::Graphic,
            BusName::Serial => self.kind == Kind::Ks0075,
            BusName::I2c => matches!(self.kind, Kind::Aip31068 | Kind::Sitronix),
            BusName::Gpio4 | BusName::Gpio8 if self.kind == Kind::Sitronix => true,
            _ => matches!(self.kind, Kind::Hd44780 | Kind::Ks0075),
        }
    }

    pub(crate) fn default_bus(&self) -> BusName {
        match self.kind {
            Kind::Hd44780 | Kind::Ks0075 => BusName::Gpio4,
            Kind::Aip31068 | Kind::Sitronix => BusName::I2c,
            Kind::Graphic => BusName::Spi,
        }
    }

    /// In cells, or in dots for a graphic module.
    pub(crate) fn size(&self) -> String {
        let (across, down) = self.model.cells().unwrap_or_else(|| {
            let dots = Panel::new(self.model).dots();
            (dots.width(), dots.height())
        });
        format!("{across}x{down}")
    }

    /// Its name and size, for a picture.
    pub(crate) fn label(&self) -> String {
        let (name, size) = (self.model.name(), self.size());
        if name.ends_with(&size) {
            name.to_owned()
        } else {
            format!("{name} {size}")
        }
    }
}
