//! Both drivers behind one trait.

mod character_screen;

use anyhow::{Result, anyhow};
use charlcd_terminal::bus::Bus;
use charlcd_terminal::{AnyModule, Terminal};
use ks0724_graphics::{Display, ExactBuffer, SpiInterface};

pub(crate) use self::character_screen::{CharacterScreen, KnownController};
use crate::wiring::{Delay, Pin, Spi};

pub(crate) type GraphicDisplay<B> = Display<SpiInterface<Spi, Pin>, Delay, Pin, B>;
pub(crate) type GraphicTerminal<B> =
    ks0724_graphics::terminal::Terminal<SpiInterface<Spi, Pin>, Delay, Pin, B>;

/// What there is to draw on.
pub(crate) enum Target<'a> {
    Character(CharacterScreen<'a>),
    Dots100x65(&'a mut GraphicTerminal<ExactBuffer<100, 9>>),
    Dots128x64(&'a mut GraphicTerminal<ExactBuffer<128, 8>>),
}

/// Evaluates `$action` with `$screen` as the target's `&mut impl TextScreen`.
macro_rules! on_screen {
    ($target:expr, $screen:ident => $action:expr) => {{
        use $crate::driver::Target;
        match $target {
            Target::Character(ref mut $screen) => $action,
            Target::Dots100x65(terminal) => {
                let $screen = &mut terminal.screen();
                $action
            }
            Target::Dots128x64(terminal) => {
                let $screen = &mut terminal.screen();
                $action
            }
        }
    }};
}
pub(crate) use on_screen;

pub(crate) trait Driver {
    fn target(&mut self) -> Target<'_>;

    /// The first flush also initialises the module.
    fn flush(&mut self) -> Result<()>;

    /// Whether the last flush had more glyphs to show than CGRAM holds.
    fn is_short_of_slots(&mut self) -> bool {
        false
    }
}

impl<
    M: AnyModule<Controller: KnownController>,
    B: Bus<Error: std::fmt::Debug + Send + Sync + 'static>,
> Driver for Terminal<M, B, Delay>
{
    fn target(&mut self) -> Target<'_> {
        Target::Character(M::Controller::wrap(self.screen()))
    }

    fn flush(&mut self) -> Result<()> {
        Ok(Self::flush(self)?)
    }

    fn is_short_of_slots(&mut self) -> bool {
        self.fallbacks().next().is_some()
    }
}

macro_rules! graphic_driver {
    ($variant:ident, $width:literal, $pages:literal) => {
        impl Driver for GraphicTerminal<ExactBuffer<$width, $pages>> {
            fn target(&mut self) -> Target<'_> {
                Target::$variant(self)
            }

            fn flush(&mut self) -> Result<()> {
                Self::flush(self).map_err(|error| anyhow!("{error}"))
            }
        }
    };
}
graphic_driver!(Dots100x65, 100, 9);
graphic_driver!(Dots128x64, 128, 8);
