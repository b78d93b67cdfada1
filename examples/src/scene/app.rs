//! The example product, with a made-up sensor and the keyboard for its buttons.

use charlcd_terminal::ui::{Key, TextScreen};

use super::boiler::Boiler;
use super::play::Scene;
use super::props::wave;

const FRAMES_A_KEY: u32 = 12;

#[derive(Default)]
pub(super) struct App(Boiler);

impl Scene for App {
    const KEYS: &str = "Right opens and confirms, Left goes back, Up and Down move.";

    fn draw(&mut self, screen: &mut impl TextScreen, frame: u32) {
        // It overshoots once in a while, which raises the alarm.
        let surge = (30.0 - (frame % 480).abs_diff(300) as f32 * 0.6).max(0.0);
        let degrees = 58.0 + 6.0 * wave(frame, 120) + surge;
        self.0.tick((10.0 * degrees) as u16);
        self.0.draw(screen);
    }

    fn press(&mut self, key: Key) {
        self.0.handle(key);
    }

    fn script(frame: u32) -> Option<Key> {
        // A key for each letter, and a rest for each dot: set the target, visit the pump, see the
        // alarm out, and read the log.
        const TOUR: &[u8; 40] = b"....rruurdddrdrl.l.........d.r.d....l...";
        let key = match TOUR[(frame / FRAMES_A_KEY) as usize % TOUR.len()] {
            b'u' => Key::Up,
            b'd' => Key::Down,
            b'l' => Key::Back,
            b'r' => Key::Select,
            _ => return None,
        };
        (frame % FRAMES_A_KEY == 0).then_some(key)
    }
}
