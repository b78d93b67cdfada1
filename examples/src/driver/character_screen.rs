//! Every controller's screen as one type, so that a scene is compiled once for all of them.

use charlcd_terminal::lcd_ui::console::Console;
use charlcd_terminal::module::{Controller, Custom, Hd44780, Ks0075, St7032};
use charlcd_terminal::{Screen, TextScreen};

pub(crate) trait KnownController: Controller + Sized {
    fn wrap(screen: Screen<'_, Self>) -> CharacterScreen<'_>;
}

macro_rules! known_controllers {
    ($($name:ident),*) => {
        pub(crate) enum CharacterScreen<'a> {
            $($name(Screen<'a, $name>),)*
        }

        $(impl KnownController for $name {
            fn wrap(screen: Screen<'_, Self>) -> CharacterScreen<'_> {
                CharacterScreen::$name(screen)
            }
        })*

        impl<'a> TextScreen for CharacterScreen<'a> {
            type Surface = <Screen<'a> as TextScreen>::Surface;

            fn parts(&self) -> (&Console, &Self::Surface) {
                match self {
                    $(Self::$name(screen) => screen.parts(),)*
                }
            }

            fn parts_mut(&mut self) -> (&mut Console, &mut Self::Surface) {
                match self {
                    $(Self::$name(screen) => screen.parts_mut(),)*
                }
            }
        }
    };
}
known_controllers!(Hd44780, Ks0075, St7032, Custom);
