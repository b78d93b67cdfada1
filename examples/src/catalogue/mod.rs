//! The modules by name, each as the simulator and as its driver know it.

use charlcd_terminal::module::{self, Controller};
use charlcd_terminal::rom::{self, Rom};
use charlcd_terminal::{Terminal, font};
use clap::ValueEnum;
use ks0724_graphics::Display;
use lcd_panel_sim::{Delay, Line, Model, Panel};

use crate::bus::{AnyBus, BusName, SPI_HZ};
use crate::driver::{Driver, GraphicTerminal};

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum RomName {
    /// Japanese, which most modules have
    A00,
    /// European
    A02,
    /// The MS-10-2004F's likeliest
    Ks0073,
}

impl RomName {
    pub(crate) fn rom(self) -> &'static Rom {
        match self {
            Self::A00 => &rom::A00,
            Self::A02 => &rom::A02,
            Self::Ks0073 => &rom::KS0073,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Hd44780,
    Ks0075,
    Graphic,
}

type Connect = fn(&Panel, BusName, Option<RomName>) -> Box<dyn Driver>;

pub(crate) struct Module {
    pub(crate) name: &'static str,
    pub(crate) kind: Kind,
    pub(crate) model: Model,
    pub(crate) connect: Connect,
}

macro_rules! hd44780 {
    ($name:literal, $preset:ident) => {
        Module {
            name: $name,
            kind: Kind::Hd44780,
            model: Model::$preset,
            connect: |panel, bus, rom| Box::new(terminal(module::$preset, panel, bus, rom)),
        }
    };
}

pub(crate) static MODULES: [Module; 13] = [
    hd44780!("mi1602m", MI1602M),
    hd44780!("mi4002g", MI4002G),
    hd44780!("mi4004d", MI4004D),
    Module {
        name: "ms-10-2004f",
        kind: Kind::Ks0075,
        model: Model::MS_10_2004F,
        connect: |panel, bus, rom| {
            Box::new(
                terminal(module::MS_10_2004F, panel, bus, rom).with_reset(panel.pin(Line::Reset)),
            )
        },
    },
    Module {
        name: "mi10065a-g",
        kind: Kind::Graphic,
        model: Model::MI10065A_G,
        connect: |panel, _, _| {
            let (spi, rs) = (panel.spi(SPI_HZ), panel.pin(Line::Rs));
            let display =
                Display::new_spi(ks0724_graphics::module::MI10065A_G, spi, rs, panel.delay());
            Box::new(GraphicTerminal::new(
                display.with_reset(panel.pin(Line::Reset)),
            ))
        },
    },
    hd44780!("hd44780-8x2", HD44780_8X2),
    hd44780!("hd44780-16x1", HD44780_16X1),
    hd44780!("hd44780-16x1-split", HD44780_16X1_SPLIT),
    hd44780!("hd44780-16x2", HD44780_16X2),
    hd44780!("hd44780-16x4", HD44780_16X4),
    hd44780!("hd44780-20x2", HD44780_20X2),
    hd44780!("hd44780-20x4", HD44780_20X4),
    hd44780!("hd44780-24x2", HD44780_24X2),
];

fn terminal<const COLUMNS: usize, const ROWS: usize, C: Controller, const CHIPS: usize>(
    module: module::Module<COLUMNS, ROWS, C, CHIPS>,
    panel: &Panel,
    bus: BusName,
    rom: Option<RomName>,
) -> Terminal<module::Module<COLUMNS, ROWS, C, CHIPS>, AnyBus, Delay> {
    let module = match rom {
        Some(name) => module.with_rom(name.rom()),
        None => module,
    };
    Terminal::new(
        module.with_font(&font::FULL),
        AnyBus::connect(bus, panel),
        panel.delay(),
    )
}

impl Module {
    pub(crate) fn named(name: &str) -> Option<&'static Self> {
        MODULES
            .iter()
            .find(|module| module.name.eq_ignore_ascii_case(name))
    }

    /// Whether it is one of the five real products, and not a generic size.
    pub(crate) fn is_product(&self) -> bool {
        !self.name.starts_with("hd44780")
    }

    pub(crate) fn takes(&self, bus: BusName) -> bool {
        match bus {
            BusName::Spi => self.kind == Kind::Graphic,
            BusName::Serial => self.kind == Kind::Ks0075,
            _ => self.kind != Kind::Graphic,
        }
    }

    pub(crate) fn default_bus(&self) -> BusName {
        if self.kind == Kind::Graphic {
            BusName::Spi
        } else {
            BusName::Gpio4
        }
    }

    /// In cells, or in dots for the graphic module.
    pub(crate) fn size(&self) -> String {
        let (across, down) = self.model.cells().unwrap_or_else(|| {
            let dots = Panel::new(self.model).dots();
            (dots.width(), dots.height())
        });
        format!("{across}x{down}")
    }
}
