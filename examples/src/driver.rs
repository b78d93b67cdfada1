//! Both drivers behind one trait.

use std::fmt::Debug;

use anyhow::{Result, anyhow};
use charlcd_terminal::bus::Bus;
use charlcd_terminal::module::{Controller, Hd44780, Ks0075};
use charlcd_terminal::{AnyModule, Screen, Terminal};
use ks0724_graphics::{Display, SpiInterface};
use lcd_panel_sim::{Delay, Pin, Spi};

pub(crate) type GraphicDisplay = Display<SpiInterface<Spi, Pin>, Delay, Pin>;
pub(crate) type GraphicTerminal =
    ks0724_graphics::terminal::Terminal<SpiInterface<Spi, Pin>, Delay, Pin>;

/// What there is to draw on.
pub(crate) enum Target<'a> {
    Hd44780(Screen<'a, Hd44780>),
    Ks0075(Screen<'a, Ks0075>),
    Graphic(&'a mut GraphicTerminal),
}

impl Target<'_> {
    /// Writes terminal text for the next flush.
    pub(crate) fn write(self, text: &str) {
        match self {
            Self::Hd44780(mut screen) => screen.write_str(text),
            Self::Ks0075(mut screen) => screen.write_str(text),
            Self::Graphic(terminal) => terminal.screen().write_str(text),
        }
    }
}

pub(crate) trait Driver {
    fn target(&mut self) -> Target<'_>;

    /// The first flush also initialises the module.
    fn flush(&mut self) -> Result<()>;
}

pub(crate) trait KnownController: Controller + Sized {
    fn target(screen: Screen<'_, Self>) -> Target<'_>;
}

impl KnownController for Hd44780 {
    fn target(screen: Screen<'_, Self>) -> Target<'_> {
        Target::Hd44780(screen)
    }
}

impl KnownController for Ks0075 {
    fn target(screen: Screen<'_, Self>) -> Target<'_> {
        Target::Ks0075(screen)
    }
}

impl<M: AnyModule<Controller: KnownController>, B: Bus<Error: Debug>> Driver
    for Terminal<M, B, Delay>
{
    fn target(&mut self) -> Target<'_> {
        KnownController::target(self.screen())
    }

    fn flush(&mut self) -> Result<()> {
        Self::flush(self).map_err(|error| anyhow!("{error}"))
    }
}

impl Driver for GraphicTerminal {
    fn target(&mut self) -> Target<'_> {
        Target::Graphic(self)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(Self::flush(self)?)
    }
}
