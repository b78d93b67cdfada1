//! A character module and the graphic module behind one trait, of which a test uses a corner.

use charlcd_terminal::bus::{Gpio, NoPin, Wired as SecondEnable};
use charlcd_terminal::module::{Hd44780, MI4004D, Module};
use charlcd_terminal::ui::{Items, Key, Menu, MenuEvent, Region, TextScreen};
use charlcd_terminal::{Terminal, font};
use ks0724_graphics::module::MI10065A_G;
use ks0724_graphics::{Display, SpiInterface, terminal as graphic};
use lcd_panel_sim::Line::{self, E, E2, Rs};
use lcd_panel_sim::{Delay, Model, Panel, Pin, Spi};

/// Makes a test for each kind of module out of a function that takes one.
macro_rules! on_both_kinds {
    ($($case:ident),* $(,)?) => {$(
        mod $case {
            #[test]
            fn on_characters() {
                super::$case(&mut $crate::rig::character_module());
            }

            #[test]
            fn on_dots() {
                super::$case(&mut $crate::rig::graphic_module());
            }
        }
    )*};
}

/// Fewer seeds in a plain `cargo test` than under `FULL_SWEEP=1`.
pub(crate) const SEEDS: u64 = if option_env!("FULL_SWEEP").is_some() {
    12
} else {
    1
};

pub(crate) trait Rig {
    type Screen<'a>: TextScreen;
    const COLUMNS: u8;

    fn panel(&self) -> &Panel;

    /// Draws on a blank screen.
    fn frame(&mut self, draw: impl FnOnce(&mut Self::Screen<'_>));

    /// The rows of the glass after `draw`, without blanks at their ends or blank rows at the bottom.
    fn shown(&mut self, draw: impl FnOnce(&mut Self::Screen<'_>)) -> Vec<String> {
        self.frame(draw);
        let lines = self.panel().lines();
        let mut rows = Vec::from_iter(lines.iter().map(|row| row.trim_end().to_owned()));
        while rows.last().is_some_and(String::is_empty) {
            rows.pop();
        }
        rows
    }
}

pub(crate) fn corner(columns: u8, rows: u8) -> Region {
    Region::new(0..columns, 0..rows)
}

struct Wired<Lcd> {
    panel: Panel,
    lcd: Lcd,
}

impl<Lcd> Drop for Wired<Lcd> {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.panel.assert_no_violations();
        }
    }
}

type CharacterLcd =
    Terminal<Module<40, 4, Hd44780, 2>, Gpio<Pin, Pin, [Pin; 8], NoPin, SecondEnable<Pin>>, Delay>;
type GraphicLcd = graphic::Terminal<SpiInterface<Spi, Pin>, Delay>;

/// The MI4004D, which is the widest.
pub(crate) fn character_module() -> impl Rig {
    let panel = Panel::new(Model::MI4004D);
    let data = Line::DATA.map(|line| panel.pin(line));
    let bus = Gpio::new(panel.pin(Rs), panel.pin(E), data).with_second_enable(panel.pin(E2));
    let lcd: CharacterLcd = Terminal::new(MI4004D.with_font(&font::ALL), bus, panel.delay());
    Wired { panel, lcd }
}

pub(crate) fn graphic_module() -> impl Rig {
    let panel = Panel::new(Model::MI10065A_G);
    let display = Display::new_spi(
        MI10065A_G,
        panel.spi(4_000_000),
        panel.pin(Rs),
        panel.delay(),
    );
    let lcd: GraphicLcd = graphic::Terminal::new_with_font(display, &ks0724_graphics::font::ALL);
    Wired { panel, lcd }
}

impl Rig for Wired<CharacterLcd> {
    type Screen<'a> = charlcd_terminal::Screen<'a>;
    const COLUMNS: u8 = 40;

    fn panel(&self) -> &Panel {
        &self.panel
    }

    fn frame(&mut self, draw: impl FnOnce(&mut Self::Screen<'_>)) {
        self.lcd
            .frame(|screen| {
                screen.reset();
                draw(screen);
            })
            .unwrap();
    }
}

impl Rig for Wired<GraphicLcd> {
    type Screen<'a> = graphic::Screen<'a>;
    const COLUMNS: u8 = 16;

    fn panel(&self) -> &Panel {
        &self.panel
    }

    fn frame(&mut self, draw: impl FnOnce(&mut Self::Screen<'_>)) {
        self.lcd
            .frame(|screen| {
                screen.reset();
                draw(screen);
            })
            .unwrap();
    }
}

/// A menu in a corner of a module.
pub(crate) struct ShownMenu<'r, R, F> {
    pub(crate) menu: Menu,
    rig: &'r mut R,
    region: Region,
    items: F,
}

impl<'r, R: Rig, F: FnMut(&mut Items<'_>)> ShownMenu<'r, R, F> {
    pub(crate) fn new(rig: &'r mut R, region: Region, items: F) -> Self {
        Self {
            menu: Menu::new(),
            rig,
            region,
            items,
        }
    }

    /// Gives the last key's event.
    pub(crate) fn press(&mut self, keys: &[Key]) -> Option<MenuEvent> {
        keys.iter()
            .fold(None, |_, &key| self.menu.handle(key, &mut self.items))
    }

    pub(crate) fn rows(&mut self) -> Vec<String> {
        self.rig
            .shown(|screen| self.menu.draw(screen, self.region, &mut self.items))
    }

    /// Each look that `row` takes while text moves `cells` cells, without repeats.
    pub(crate) fn watch(&mut self, row: usize, cells: usize) -> Vec<String> {
        // A cell takes six ticks, and each of the two rests as long as three cells.
        let mut looks = Vec::from_iter((0..cells + 6).map(|_| {
            let look = self.rows().into_iter().nth(row).unwrap_or_default();
            (0..6).for_each(|_| self.menu.tick());
            look
        }));
        looks.dedup();
        looks
    }
}
