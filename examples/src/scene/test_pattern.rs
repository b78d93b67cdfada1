//! Patterns that show whether a module is described rightly. The manual says how to read them.

use charlcd_terminal::module::Ks0075;
use charlcd_terminal::ui::Key;
use charlcd_terminal::{DotScroll, Glyph, Lines, Screen, Size, TextScreen, UserGlyph, font};
use ks0724_graphics::Buffer;

use super::play::{Drawn, Scene};
use crate::catalogue::RomName;
use crate::driver::GraphicTerminal;

const BOX: UserGlyph = UserGlyph::G2;

#[derive(Clone, Copy)]
enum Page {
    Layout,
    Slots,
}

pub(super) struct TestPattern {
    /// Letters of the ROM that no other ROM has at the same codes.
    probes: [char; 2],
    page: Page,
    scroll: DotScroll,
}

impl TestPattern {
    pub(super) fn new(rom: Option<RomName>) -> Self {
        let probes = match rom {
            Some(RomName::Cyrillic) => ['я', 'Ж'],
            _ => ['ä', 'Ω'],
        };
        Self {
            probes,
            page: Page::Layout,
            scroll: DotScroll::ZERO,
        }
    }

    fn draw_layout(&self, screen: &mut impl TextScreen) {
        let Size { columns, rows } = screen.size();
        // Geometry: each row runs from a capital to its small letter, with the columns counted.
        for letter in ('A'..='D').take(rows.into()) {
            let ruler: String = (2..columns)
                .map(|column| char::from(b'0' + column % 10))
                .collect();
            write!(screen, "{letter}{ruler}{}", letter.to_ascii_lowercase());
        }

        // Segment direction.
        screen.set_position(1, 0);
        screen.write_str("F");

        // ROM: each letter from the ROM, and then its twin from CGRAM.
        if rows > 1 {
            screen.set_position(1, rows - 1);
        }
        for (letter, twin) in self.probes.into_iter().zip([UserGlyph::G0, UserGlyph::G1]) {
            screen.define_glyph(twin, font::FULL.glyph(letter).unwrap_or(Glyph::BLANK));
            write!(screen, "{letter}{twin}");
        }

        // Glyph height: a box of the height that the driver believes, beside the ROM's block.
        let last = usize::from(screen.cell_dots().rows) - 1;
        let outline = std::array::from_fn(|row| {
            if row == 0 || row == last {
                0b11111
            } else {
                0b10001
            }
        });
        screen.define_glyph(BOX, Glyph::from_rows(outline));
        write!(screen, "{BOX}█");
    }
}

/// Every slot, each with a digit in reverse video, which no ROM has.
fn draw_slots(screen: &mut impl TextScreen) {
    for (name, digit) in UserGlyph::ALL.into_iter().zip('1'..) {
        let rows = font::FULL.glyph(digit).unwrap_or(Glyph::BLANK).rows();
        screen.define_glyph(name, Glyph::from_rows(rows.map(|row| !row)));
        write!(screen, "{name}");
    }
}

impl Scene for TestPattern {
    const KEYS: &str = "Text modules: Right, Left turn the page. MS-10-2004F: Down, Up scroll.";

    fn draw(&mut self, screen: &mut impl TextScreen, _: u32) {
        screen.clear();
        match self.page {
            Page::Layout => self.draw_layout(screen),
            Page::Slots => draw_slots(screen),
        }
    }

    fn extended(&mut self, screen: &mut Screen<'_, Ks0075>, _: u32) {
        if self.scroll != DotScroll::ZERO {
            screen.set_dot_scroll(Lines::row(1), self.scroll);
        }
    }

    fn graphic(&mut self, terminal: &mut GraphicTerminal<impl Buffer>, _: u32) -> Drawn {
        terminal.display().draw_test_pattern();
        Ok(())
    }

    fn press(&mut self, key: Key) {
        let moved = |dots| DotScroll::new(self.scroll.dots().saturating_add_signed(dots));
        match key {
            Key::Back => self.page = Page::Layout,
            Key::Select => self.page = Page::Slots,
            Key::Down => self.scroll = moved(1).unwrap_or(DotScroll::MAX),
            Key::Up => self.scroll = moved(-1).unwrap_or(DotScroll::ZERO),
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use lcd_panel_sim::{Model, Panel};

    use super::*;
    use crate::catalogue::{Module, Settings};
    use crate::scene::play::Playing;
    use crate::wiring::simulated::wire_panel;
    use crate::wiring::{Adapter, Delay};

    fn after(keys: &[Key], name: &str, adjust: impl Fn(Model) -> Model) -> Panel {
        let module = Module::named(name).unwrap();
        let panel = Panel::new(adjust(module.model));
        let adapter = Adapter::new(module.default_bus(), &panel.model(), None).unwrap();
        let (wires, delay) = (wire_panel(&panel, adapter), Delay::of(panel.delay()));
        let mut driver = module.connect(wires, delay, &Settings::default()).unwrap();
        let mut scene = TestPattern::new(None);
        for keys in [&[], keys] {
            scene.play(driver.target(), 0, keys);
            driver.flush().unwrap();
        }
        panel.assert_no_violations();
        panel
    }

    #[test]
    fn the_second_page_shows_how_many_slots_there_are() {
        for slots in [0, 6, 8] {
            let panel = after(&[Key::Select], "st7032-8x2", |model| {
                model.with_glyph_slots(slots)
            });
            let is_reversed = |&(column, digit): &(usize, char)| {
                let rows = font::FULL.glyph(digit).unwrap().rows();
                panel.glass().cell(column, 0) == rows.map(|row| row ^ 0x1F)
            };
            assert_eq!((0..8).zip('1'..).filter(is_reversed).count(), slots.into());
        }
    }

    #[test]
    fn five_steps_scroll_the_second_row_by_a_cell() {
        let mut keys = vec![Key::Up, Key::Select, Key::Back];
        keys.extend([Key::Down; 6].into_iter().chain([Key::Up]));
        let rows = after(&keys, "ms-10-2004f", |model| model).lines();
        assert!(rows[1].starts_with("234567890123456789b"), "{rows:?}");
        assert_eq!(rows[2], "C234567890123456789c");
    }
}
