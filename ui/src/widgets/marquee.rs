//! Text that runs from right to left.

use lcd_fonts::{FULL, Font};

use super::progress::{Pace, Progress};
use crate::grid::{Region, Slide, Surface, Video, put_rows};
use crate::layout::{LoopedText, composed};
use crate::screen::TextScreen;

/// Text that runs through a region, a step for each [`tick`](Self::tick).
///
/// It holds only its place, so it can sit beside its text in a struct. Text that fits stands still.
/// Each line of a text runs in its own row of the region, all together.
///
/// Six ticks move it one cell on every module. The graphic module moves it by dots, as does the
/// MS-10-2004F in whole rows, where the last cell is undefined between steps. That module has one
/// scroll distance, so marquees on it must be in step. Any other module moves by cells.
///
/// ```
/// use lcd_ui::{Marquee, Region};
/// # let screen = &mut lcd_ui::MemoryScreen::<8, 1>::new();
///
/// let mut marquee = Marquee::new();
/// for _ in 0..12 {
///     marquee.tick();
///     marquee.draw(screen, Region::row(0), "Mind the gap");
/// }
/// screen.assert_lines(["nd the g"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Marquee {
    progress: Progress,
    pace: Pace,
    is_smooth: bool,
}

impl Default for Marquee {
    fn default() -> Self {
        Self::new()
    }
}

impl Marquee {
    /// A marquee at the start of its text.
    pub const fn new() -> Self {
        let pace = Pace {
            ticks_a_cell: 6,
            gap: 3,
            pause: 0,
        };
        Self::at(Progress::START, pace)
    }

    pub(super) const fn at(progress: Progress, pace: Pace) -> Self {
        Self {
            progress,
            pace,
            is_smooth: true,
        }
    }

    /// Leaves `cells` blank between the text's end and its next start, instead of three.
    pub const fn with_gap(mut self, cells: u8) -> Self {
        self.pace.gap = cells;
        self
    }

    /// Rests for `ticks` at the start of the text, and again when its end has come into view.
    pub const fn with_pause(mut self, ticks: u8) -> Self {
        self.pace.pause = ticks;
        self
    }

    /// Takes `ticks` to move one cell, instead of six. Five is smoothest on the MS-10-2004F.
    pub const fn with_ticks_a_cell(mut self, ticks: u8) -> Self {
        self.pace.ticks_a_cell = if ticks == 0 { 1 } else { ticks };
        self.progress.part = 0;
        self
    }

    /// Moves by whole cells on every module, at the same speed.
    pub const fn by_cells(self) -> Self {
        Self {
            is_smooth: false,
            ..self
        }
    }

    /// Goes back to the start, as for a new message. Otherwise a change of text keeps the place.
    pub fn restart(&mut self) {
        self.progress.restart();
    }

    /// Moves one step, unless the text fitted when it was last drawn. Nothing is drawn or sent.
    pub fn tick(&mut self) {
        self.progress.tick(self.pace);
    }

    /// Fills `region` with `text` at the present step.
    pub fn draw(&mut self, screen: &mut impl TextScreen, region: Region, text: &str) {
        let surface = screen.parts_mut().1;
        self.draw_in(
            surface,
            region.clipped(surface.size()),
            text.chars(),
            Video::Normal,
        );
    }

    /// As [`draw`](Self::draw), but a character module moves it by dots too, through CGRAM. It links
    /// the font [`FULL`].
    ///
    /// That takes a slot for each cell of the region, so eight cells at most. Whenever other widgets
    /// and user glyphs leave too few, the text keeps its speed and moves by cells. If a widget that is
    /// drawn later takes the slots, a letter that the ROM lacks shows as the nearest that it has.
    pub fn draw_by_dots(&mut self, screen: &mut impl TextScreen, region: Region, text: &str) {
        let surface = screen.parts_mut().1;
        let region = region.clipped(surface.size());
        let looped = self.measure_text(composed(text, surface.font()), Some(&FULL), region);
        let cells = |row| looped.cells(row, self.progress.cell);
        match self.progress.is_still {
            true => put_rows(surface, region, Video::Normal, cells),
            false => surface.put_running_by_dots(region, self.slide(), cells),
        }
    }

    /// `region` must be on the surface.
    pub(super) fn draw_in(
        &mut self,
        surface: &mut impl Surface,
        region: Region,
        text: impl Iterator<Item = char> + Clone,
        video: Video,
    ) {
        let looped = self.measure_text(text, surface.font(), region);
        let cells = |row| looped.cells(row, self.progress.cell);
        match self.progress.is_still {
            true => put_rows(surface, region, video, cells),
            false => surface.put_running(region, self.slide(), video, cells),
        }
    }

    fn slide(&self) -> Slide {
        match self.is_smooth {
            true => Slide::new(self.progress.part, self.pace.ticks_a_cell),
            false => Slide::BY_CELLS,
        }
    }

    fn measure_text<I: Iterator<Item = char> + Clone>(
        &mut self,
        text: I,
        font: Option<&'static Font>,
        region: Region,
    ) -> LoopedText<I> {
        let looped = LoopedText::new(text, font, region, self.pace.gap);
        let overflow = looped.len.saturating_sub(region.width().into());
        self.progress.measure(overflow, region.width(), self.pace);
        looped
    }
}
