//! The scenes by name, and the modules that they go with.

use clap::ValueEnum;

use super::play::Playing;
use super::{
    app, canvas, clock, dashboard, gauges, line_shift, log, marquee, menu, test_pattern, unicode,
};
use crate::catalogue::{Kind, Module, RomName};

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum SceneName {
    /// A whole product: status, menu, alarm and log, with the arrow keys
    App,
    /// A log that scrolls under a fixed heading
    Log,
    /// Bars and a sparkline
    Gauges,
    /// Big digits
    Clock,
    /// Latin, Greek, Cyrillic and katakana, whatever the ROM
    Unicode,
    /// embedded-graphics in cells
    Canvas,
    /// Running text, by dots and by cells
    Marquee,
    /// Rows that turn on their own (ms-10-2004f)
    LineShift,
    /// A reading, a chart and an icon (graphic modules)
    Dashboard,
    /// Settings that answer the arrow keys (graphic modules)
    Menu,
    /// Shows whether a module is described rightly
    TestPattern,
}

impl SceneName {
    pub(crate) fn start(self, rom: Option<RomName>) -> Box<dyn Playing> {
        match self {
            Self::App => Box::new(app::App::default()),
            Self::Log => Box::new(log::Log::default()),
            Self::Gauges => Box::new(gauges::Gauges),
            Self::Clock => Box::new(clock::Clock),
            Self::Unicode => Box::new(unicode::Weather),
            Self::Canvas => Box::new(canvas::Drawings),
            Self::Marquee => Box::new(marquee::News::default()),
            Self::LineShift => Box::new(line_shift::Rings),
            Self::Dashboard => Box::new(dashboard::Dashboard),
            Self::Menu => Box::new(menu::Settings::default()),
            Self::TestPattern => Box::new(test_pattern::TestPattern::new(rom)),
        }
    }

    pub(crate) fn fits(self, module: &Module) -> bool {
        match self {
            Self::LineShift => module.kind == Kind::Ks0075,
            Self::Dashboard | Self::Menu => module.kind == Kind::Graphic,
            _ => true,
        }
    }

    /// Whether the scene would lose its point if each cell were shown as one character.
    pub(crate) const fn needs_dots(self) -> bool {
        matches!(self, Self::Canvas | Self::Marquee | Self::TestPattern)
    }

    pub(crate) fn best_module(self) -> &'static Module {
        let name = match self {
            Self::Log | Self::Gauges | Self::Unicode => "mi4004d",
            Self::App
            | Self::Clock
            | Self::Canvas
            | Self::Marquee
            | Self::LineShift
            | Self::TestPattern => "ms-10-2004f",
            Self::Dashboard | Self::Menu => "mi10065a-g",
        };
        Module::named(name).expect("these names are in the catalogue")
    }

    /// A different scene for each of the five named modules.
    pub(crate) fn suiting(module: &Module) -> Self {
        match (module.kind, module.model.cells()) {
            (Kind::Graphic, _) => Self::Dashboard,
            (Kind::Ks0075, _) => Self::Clock,
            (_, Some((40, 2))) => Self::Unicode,
            (_, Some((40, 4))) => Self::Log,
            _ => Self::Gauges,
        }
    }
}
