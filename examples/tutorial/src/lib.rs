#![no_std]

pub use charlcd_terminal;
use charlcd_terminal::ui::{Align, Bar, Items, Key, Menu, MenuEvent, Region, Steps, TextScreen};

pub struct Settings {
    pub target: u8,
    pub keep_warm: bool,
}

impl Settings {
    fn items(&mut self, items: &mut Items<'_>) {
        let steps = Steps::of(5).with_unit("°C");
        items.number("Target", &mut self.target, 40..=100, steps);
        items.toggle("Keep warm", &mut self.keep_warm);
        items.back("Exit");
    }
}

pub struct Kettle {
    pub degrees: u8,
    pub settings: Settings,
    /// `None` while the status page shows.
    menu: Option<Menu>,
}

impl Kettle {
    pub fn new(degrees: u8) -> Self {
        let settings = Settings {
            target: 80,
            keep_warm: false,
        };
        Self {
            degrees,
            settings,
            menu: None,
        }
    }

    pub fn press(&mut self, key: Key) {
        if let Some(menu) = &mut self.menu {
            let event = menu.handle(key, |items| self.settings.items(items));
            if event == Some(MenuEvent::Closed) {
                self.menu = None;
            }
        } else if key == Key::Select {
            self.menu = Some(Menu::new());
        }
    }

    pub fn draw(&mut self, screen: &mut impl TextScreen) {
        screen.clear();
        if let Some(menu) = &mut self.menu {
            menu.draw(screen, Region::ALL, |items| self.settings.items(items));
        } else {
            let mut field = screen.field(Region::row(0), Align::Left);
            write!(field, "{}°C of {}°C", self.degrees, self.settings.target);
            Bar::new(self.degrees, 0..=self.settings.target).draw(screen, Region::row(1));
        }
    }
}
