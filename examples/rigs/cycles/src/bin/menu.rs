//! A settings menu of ten items on a 20x4, with a key pressed in every frame.

#![no_std]
#![no_main]

use charlcd_terminal::ui::{Menu, Region};
use charlcd_terminal::{Terminal, module};
use cycles::character::gpio;
use cycles::menu::{Settings, key};
use cycles::{Delay, Mark, frames, mark};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = Terminal::new(module::HD44780_20X4, gpio(), Delay);
    let _ = lcd.init();
    let mut menu = Menu::new();
    let mut settings = Settings::FIRST;
    frames(|n| {
        menu.handle(key(n), |items| settings.items(items));
        let _ = lcd.frame(|screen| {
            menu.draw(screen, Region::ALL, |items| settings.items(items));
            mark(Mark::Drawn);
        });
    })
}
