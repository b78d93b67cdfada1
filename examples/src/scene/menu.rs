//! A page of settings, made with embedded-menu.

use charlcd_terminal::ui::Key;
use embedded_graphics::mono_font::iso_8859_1::{FONT_6X10, FONT_7X13_BOLD};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_layout::prelude::Chain;
use embedded_menu::collection::MenuItems;
use embedded_menu::interaction::programmed::Programmed;
use embedded_menu::interaction::{Action, Interaction, Navigation};
use embedded_menu::items::MenuItem;
use embedded_menu::items::menu_item::SelectValue;
use embedded_menu::selection_indicator::AnimatedPosition;
use embedded_menu::selection_indicator::style::rectangle::Rectangle as Highlight;
use embedded_menu::{Menu, MenuStyle};
use ks0724_graphics::{Buffer, Switch};

use super::play::{Drawn, Scene};
use crate::driver::GraphicTerminal;

const FRAMES_A_KEY: u32 = 14;
const INVERT: &str = "Invert";
const OFF_ON: &[&str] = &["off", "on"];
const SETTINGS: [(&str, &[&str]); 7] = [
    ("Mode", &["auto", "heat", "away"]),
    ("Target", &["60°C", "65°C", "70°C", "50°C", "55°C"]),
    (INVERT, OFF_ON),
    ("Pump", &["low", "mid", "high"]),
    ("Eco", OFF_ON),
    ("Night", &["22:00", "23:00", "never"]),
    ("Beep", OFF_ON),
];

#[derive(Clone, Copy, PartialEq)]
struct Choice {
    name: &'static str,
    options: &'static [&'static str],
    chosen: usize,
}

impl SelectValue for Choice {
    fn next(&mut self) {
        self.chosen = (self.chosen + 1) % self.options.len();
    }

    fn marker(&self) -> &str {
        self.options[self.chosen]
    }
}

type Item = MenuItem<&'static str, Choice, Choice, true>;
type Items = Chain<MenuItems<[Item; SETTINGS.len()], Item, Choice>>;

pub(super) struct Settings {
    menu: Menu<&'static str, Programmed, Items, Choice, AnimatedPosition, Highlight, BinaryColor>,
    inverted: Switch,
}

impl Default for Settings {
    fn default() -> Self {
        let style = MenuStyle::new(BinaryColor::On)
            .with_font(&FONT_6X10)
            .with_title_font(&FONT_7X13_BOLD)
            .with_selection_indicator(Highlight)
            .with_animated_selection_indicator(2);
        let item = |(name, options)| {
            MenuItem::new(
                name,
                Choice {
                    name,
                    options,
                    chosen: 0,
                },
            )
            .with_value_converter(|choice| choice)
        };
        let menu = Menu::with_style("Settings", style)
            .add_menu_items(SETTINGS.map(item))
            .build();
        Self {
            menu,
            inverted: Switch::Off,
        }
    }
}

impl Scene for Settings {
    const KEYS: &str = "Up and Down choose a setting; Left and Right change it.";

    fn graphic(&mut self, terminal: &mut GraphicTerminal<impl Buffer>, _: u32) -> Drawn {
        let display = terminal.display();
        display.set_inverted(self.inverted);
        display.clear(BinaryColor::Off)?;
        self.menu.update(display);
        self.menu.draw(display)
    }

    fn press(&mut self, key: Key) {
        let select = Interaction::Action(Action::Select);
        let (interaction, times) = match key {
            Key::Up => (Interaction::Navigation(Navigation::Previous), 1),
            Key::Down => (Interaction::Navigation(Navigation::Next), 1),
            Key::Select => (select, 1),
            // The menu turns a value one way only.
            Key::Back => (select, self.menu.selected_value().options.len() - 1),
            _ => return,
        };
        for _ in 0..times {
            if let Some(Choice {
                name: INVERT,
                chosen,
                ..
            }) = self.menu.interact(interaction)
            {
                self.inverted = if chosen == 0 { Switch::Off } else { Switch::On };
            }
        }
    }

    fn script(frame: u32) -> Option<Key> {
        use Key::{Back, Down, Select, Up};
        const TOUR: [Key; 16] = [
            Select, Down, Select, Down, Down, Select, Down, Up, Back, Up, Select, Back, Up, Back,
            Up, Back,
        ];
        let key = TOUR[(frame / FRAMES_A_KEY) as usize % TOUR.len()];
        (frame % FRAMES_A_KEY == FRAMES_A_KEY - 1).then_some(key)
    }
}
