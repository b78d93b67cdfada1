//! A settings menu of ten items on a 20x4, with a key pressed in every frame.

#![no_std]
#![no_main]

use charlcd_terminal::ui::{Items, Key, Menu, Region, Steps};
use charlcd_terminal::{Terminal, module};
use cycles::character::gpio;
use cycles::{Delay, Mark, frames, mark};

/// Each round raises the first number by a step, and goes once round the menu.
const KEYS_A_ROUND: u16 = 13;

struct Settings {
    numbers: [u16; 4],
    switches: [bool; 3],
    mode: u8,
}

impl Settings {
    fn items(&mut self, items: &mut Items<'_>) {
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

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = Terminal::new(module::HD44780_20X4, gpio(), Delay);
    let _ = lcd.init();
    let mut menu = Menu::new();
    let mut settings = Settings {
        numbers: [600, 180, 70, 120],
        switches: [false; 3],
        mode: 0,
    };
    frames(|n| {
        let key = match n % KEYS_A_ROUND {
            0 | 2 => Key::Select,
            1 => Key::Up,
            _ => Key::Down,
        };
        menu.handle(key, |items| settings.items(items));
        let _ = lcd.frame(|screen| {
            menu.draw(screen, Region::ALL, |items| settings.items(items));
            mark(Mark::Drawn);
        });
    })
}
