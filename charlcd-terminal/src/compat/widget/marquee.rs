//! The marquee that borrows its text.

use lcd_fonts::{FULL, Font};
use lcd_ui::__private::{LoopedText, composed};
use lcd_ui::grid::{Region, Slide, Surface, Video};

use crate::module::Controller;
use crate::picture::{CELL_WIDTH, PITCH};
use crate::terminal::Screen;
use crate::terminal::cells::Cells;

#[derive(Clone, Copy, Debug)]
enum Pace {
    Native,
    Cells,
    /// By pointer, so that no other pace links the font.
    Dots(fn(&mut Marquee<'_>, &mut Cells<'_>, Region)),
}

/// Running text that moves as a [`ui::Marquee`](crate::ui::Marquee) does, but whose tick is the
/// module's smallest step, and which runs even if it fits.
///
/// A step is one dot in whole rows of the MS-10-2004F or [`by_dots`](Self::by_dots), and otherwise
/// one cell.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Marquee<'a> {
    text: &'a str,
    ticks: u32,
    /// The ticks in one cycle of the text, as it was last drawn.
    cycle: u32,
    gap: u8,
    pace: Pace,
}

impl<'a> Marquee<'a> {
    /// A marquee with the start of `text` at its left edge.
    pub const fn new(text: &'a str) -> Self {
        Self {
            text,
            ticks: 0,
            cycle: 0,
            gap: 3,
            pace: Pace::Native,
        }
    }

    /// Leaves `cells` blank between the text's end and its next start, instead of three.
    pub const fn with_gap(self, cells: u8) -> Self {
        Self { gap: cells, ..self }
    }

    /// Steps by whole cells on every module.
    pub const fn by_cells(self) -> Self {
        let pace = Pace::Cells;
        Self { pace, ..self }
    }

    /// Steps by dots on every module, as [`draw_by_dots`](crate::ui::Marquee::draw_by_dots) does.
    pub const fn by_dots(self) -> Self {
        let pace = Pace::Dots(|marquee, surface, region| {
            let text = composed(marquee.text, surface.font());
            let (looped, cell, slide) = marquee.step(text, region, Some(&FULL), PITCH);
            surface.put_running_by_dots(region, slide, |row| looped.cells(row, cell));
        });
        Self { pace, ..self }
    }

    /// Changes the text and keeps the place, for text that updates as it runs.
    pub const fn with_text(self, text: &str) -> Marquee<'_> {
        // Text of another length would count the cycles so far differently.
        let ticks = match self.cycle {
            0 => self.ticks,
            cycle => self.ticks % cycle,
        };
        Marquee {
            text,
            ticks,
            cycle: self.cycle,
            gap: self.gap,
            pace: self.pace,
        }
    }

    /// Moves one step. Nothing is drawn or sent.
    pub fn tick(&mut self) {
        self.ticks = self.ticks.wrapping_add(1);
    }

    /// Fills `region` with the text at its present step.
    pub fn draw<C: Controller>(&mut self, screen: &mut Screen<'_, C>, region: Region) {
        let region = region.clipped(screen.size());
        let surface = &mut screen.cells;
        let parts = match self.pace {
            Pace::Dots(draw) => return draw(self, surface, region),
            Pace::Native if surface.grid.can_scroll_by_dots(region) => CELL_WIDTH,
            Pace::Native | Pace::Cells => 1,
        };
        let (looped, cell, slide) = self.step(self.text.chars(), region, surface.font(), parts);
        surface.put_running(region, slide, Video::Normal, |row| looped.cells(row, cell));
    }

    /// The text, its cell at the left edge and the slide into that. It also notes the cycle.
    fn step<I: Iterator<Item = char> + Clone>(
        &mut self,
        text: I,
        region: Region,
        font: Option<&'static Font>,
        parts: u8,
    ) -> (LoopedText<I>, usize, Slide) {
        let looped = LoopedText::new(text, font, region, self.gap);
        let ticks_a_cell = u32::from(parts).max(1);
        self.cycle = (looped.period as u32).saturating_mul(ticks_a_cell);
        let ticks = self.ticks.checked_rem(self.cycle).unwrap_or(0);
        let slide = Slide::new((ticks % ticks_a_cell) as u8, parts);
        (looped, (ticks / ticks_a_cell) as usize, slide)
    }
}
