//! A settings menu of ten items, and the keys that are pressed in it.

use charlcd_terminal::ui::{Items, Key, Steps};

/// Each round raises the first number by a step, and goes once round the menu.
const KEYS_A_ROUND: u16 = 13;

pub struct Settings {
    numbers: [u16; 4],
    switches: [bool; 3],
    mode: u8,
}

/// The key of frame `n`.
pub fn key(n: u16) -> Key {
    match n % KEYS_A_ROUND {
        0 | 2 => Key::Select,
        1 => Key::Up,
        _ => Key::Down,
    }
}

impl Settings {
    pub const FIRST: Self = Self {
        numbers: [600, 180, 70, 120],
        switches: [false; 3],
        mode: 0,
    };

    pub fn items(&mut self, items: &mut Items<'_>) {
        let [target, night, speed, delay] = &mut self.numbers;
        let [eco, beep, light] = &mut self.switches;
        let degrees = Steps::of(5).with_decimals(1).with_unit(" C");
        items.number("Target", target, 400..=800, degrees);
        items.number("Night", night, 100..=600, degrees);
        items.number("Speed", speed, 0..=100, Steps::of(10).with_unit("%"));
        items.number("Delay", delay, 0..=600, Steps::of(30).with_unit(" s"));
        items.choice("Mode", &mut self.mode, &[(0, "Auto"), (1, "Heat")]);
        items.toggle("Eco", eco);
        items.toggle("Beep", beep);
        items.toggle("Light", light);
        items.submenu("Service", |items| _ = items.action("Purge"));
        items.back("Exit");
    }
}
