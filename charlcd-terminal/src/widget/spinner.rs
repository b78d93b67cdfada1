//! A sign of life in one cell.

use crate::content::bitmap::Bitmap;
use crate::engine::{Surface, Video};
use crate::geometry::Region;
use crate::module::Controller;
use crate::screen::Screen;

/// The dots of a ring, clockwise from the top, each as its row and its bit.
const RING: [(u8, u8); 12] = [
    (1, 0b01000),
    (1, 0b00100),
    (1, 0b00010),
    (2, 0b00001),
    (3, 0b00001),
    (4, 0b00001),
    (5, 0b00010),
    (5, 0b00100),
    (5, 0b01000),
    (4, 0b10000),
    (3, 0b10000),
    (2, 0b10000),
];
const ARC: usize = 7;

/// An arc that turns a step with each [`tick`](Self::tick).
///
/// It takes one CGRAM slot, and pulses as `.oOo` when none is left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Spinner {
    step: u8,
}

impl Spinner {
    /// A spinner at its first step.
    pub const fn new() -> Self {
        Self { step: 0 }
    }

    /// Turns one step, of twelve.
    pub fn tick(&mut self) {
        self.step = if usize::from(self.step) + 1 < RING.len() {
            self.step + 1
        } else {
            0
        };
    }

    /// Draws in the top left cell of `region`, and blanks the rest.
    pub fn draw<C: Controller>(&self, screen: &mut Screen<'_, C>, region: Region) {
        let Some(at) = screen.grid.blank(region).locate(0, 0) else {
            return;
        };
        let mut rows = [0; 8];
        for &(row, bit) in RING.iter().chain(&RING).skip(self.step.into()).take(ARC) {
            rows[usize::from(row & 7)] |= bit;
        }
        let bitmap = Bitmap::new(rows, screen.glyph_height());
        if screen.grid_for_glyphs().set_tile(at, bitmap).is_err() {
            screen.grid.put(
                at,
                ['.', 'o', 'O', 'o'][usize::from(self.step & 3)],
                Video::Normal,
            );
        }
    }
}
