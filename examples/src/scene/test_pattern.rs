//! Patterns that show whether a module is described rightly. The manual says how to read them.

use charlcd_terminal::{Glyph, Size, TextScreen, UserGlyph, font};
use ks0724_graphics::Buffer;

use super::play::{Drawn, Scene};
use crate::catalogue::RomName;
use crate::driver::GraphicTerminal;

const BOX: UserGlyph = UserGlyph::G2;

pub(super) struct TestPattern {
    /// Letters of the ROM that no other ROM has at the same codes.
    probes: [char; 2],
}

impl TestPattern {
    pub(super) fn new(rom: Option<RomName>) -> Self {
        let probes = match rom {
            Some(RomName::Cyrillic) => ['я', 'Ж'],
            _ => ['ä', 'Ω'],
        };
        Self { probes }
    }
}

impl Scene for TestPattern {
    fn draw(&mut self, screen: &mut impl TextScreen, _: u32) {
        let Size { columns, rows } = screen.size();
        screen.clear();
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

    fn graphic(&mut self, terminal: &mut GraphicTerminal<impl Buffer>, _: u32) -> Drawn {
        terminal.display().draw_test_pattern();
        Ok(())
    }
}
