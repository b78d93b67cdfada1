//! A sign of life in one cell.

use crate::grid::{Region, Surface, Video, blank};
use crate::screen::TextScreen;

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
/// On a character module it takes one CGRAM slot, and pulses as `.oOo` when none is left.
///
/// ```
/// use lcd_ui::{Region, Spinner, TextScreen};
///
/// // Keep the spinner between frames, so that it turns.
/// fn draw(screen: &mut impl TextScreen, spinner: &mut Spinner) {
///     spinner.tick();
///     spinner.draw(screen, Region::of(..1, ..1));
/// }
/// ```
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
    pub fn draw(&self, screen: &mut impl TextScreen, region: Region) {
        let surface = screen.parts_mut().1;
        let Some(at) = blank(surface, region).locate(0, 0) else {
            return;
        };
        let mut rows = [0; 8];
        for &(row, bit) in RING.iter().chain(&RING).skip(self.step.into()).take(ARC) {
            rows[usize::from(row & 7)] |= bit;
        }
        let is_lit = |x: u16, y: u16| {
            x < 5
                && rows
                    .get(usize::from(y))
                    .is_some_and(|row| row & (0b10000 >> x) != 0)
        };
        let cell = surface.cell_dots();
        let fits = cell.columns >= 5 && cell.rows >= 6;
        if !fits
            || surface
                .put_dots(Region::cell(at.column, at.row), is_lit)
                .is_err()
        {
            surface.put(
                at,
                char::from(b".oOo"[usize::from(self.step & 3)]),
                Video::Normal,
            );
        }
    }
}
