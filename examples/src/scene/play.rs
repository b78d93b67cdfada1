//! What a scene is.

use std::convert::Infallible;
use std::time::Duration;

use charlcd_terminal::Screen;
use charlcd_terminal::module::{Controller, Ks0075};

use crate::driver::{GraphicTerminal, Target};
use crate::key::Key;

pub(super) const FRAMES_A_SECOND: u32 = 20;
pub(crate) const FRAME: Duration = Duration::from_millis(1000 / FRAMES_A_SECOND as u64);

/// Lets `?` follow embedded-graphics calls, which cannot fail on a buffer.
pub(super) type Drawn = Result<(), Infallible>;

/// A scene implements the drawing methods of the modules that it fits. One of them is called for
/// each frame in turn, from zero.
pub(super) trait Scene {
    /// Help on the keys that it answers.
    const KEYS: &str = "";

    fn characters<C: Controller>(&mut self, _screen: &mut Screen<'_, C>, _frame: u32) {}

    fn extended(&mut self, screen: &mut Screen<'_, Ks0075>, frame: u32) {
        self.characters(screen, frame);
    }

    fn graphic(&mut self, _terminal: &mut GraphicTerminal, _frame: u32) -> Drawn {
        Ok(())
    }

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
            Target::Hd44780(mut screen) => self.characters(&mut screen, frame),
            Target::Ks0075(mut screen) => self.extended(&mut screen, frame),
            Target::Graphic(terminal) => {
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
