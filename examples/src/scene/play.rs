//! What a scene is.

use std::convert::Infallible;
use std::time::Duration;

use charlcd_terminal::module::Ks0075;
use charlcd_terminal::ui::Key;
use charlcd_terminal::{Screen, TextScreen};
use ks0724_graphics::Buffer;

use crate::driver::{CharacterScreen, GraphicTerminal, Target};

pub(super) const FRAMES_A_SECOND: u32 = 20;
pub(crate) const FRAME: Duration = Duration::from_millis(1000 / FRAMES_A_SECOND as u64);

/// Lets `?` follow embedded-graphics calls, which cannot fail on a buffer.
pub(super) type Drawn = Result<(), Infallible>;

/// A scene implements `draw` for every module, or the method of a module whose own features it
/// shows. They are called for each frame in turn, from zero.
pub(super) trait Scene {
    /// Help on the keys that it answers.
    const KEYS: &str = "";

    fn draw(&mut self, _screen: &mut impl TextScreen, _frame: u32) {}

    fn extended(&mut self, _screen: &mut Screen<'_, Ks0075>, _frame: u32) {}

    fn graphic(&mut self, terminal: &mut GraphicTerminal<impl Buffer>, frame: u32) -> Drawn {
        self.draw(&mut terminal.screen(), frame);
        Ok(())
    }

    /// The left arrow arrives as `Back`, and the right one as `Select`.
    fn press(&mut self, _key: Key) {}

    /// The key to press at `frame` when there is no keyboard.
    fn script(_frame: u32) -> Option<Key> {
        None
    }
}

/// A [`Scene`] as a trait object.
pub(crate) trait Playing {
    fn play(&mut self, target: Target<'_>, frame: u32, keys: &[Key]);
    fn keys(&self) -> &'static str;
    fn scripted_key(&self, frame: u32) -> Option<Key>;
}

impl<S: Scene> Playing for S {
    fn play(&mut self, target: Target<'_>, frame: u32, keys: &[Key]) {
        for &key in keys {
            self.press(key);
        }
        match target {
            Target::Character(mut screen) => {
                self.draw(&mut screen, frame);
                if let CharacterScreen::Ks0075(screen) = &mut screen {
                    self.extended(screen, frame);
                }
            }
            Target::Dots100x65(terminal) => {
                let Ok(()) = self.graphic(terminal, frame);
            }
            Target::Dots128x64(terminal) => {
                let Ok(()) = self.graphic(terminal, frame);
            }
        }
    }

    fn keys(&self) -> &'static str {
        S::KEYS
    }

    fn scripted_key(&self, frame: u32) -> Option<Key> {
        S::script(frame)
    }
}
