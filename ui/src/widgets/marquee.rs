//! Text that runs from right to left.

use lcd_fonts::{FULL, Font};

use crate::grid::{Region, Slide, Surface, Video, put_rows};
use crate::layout::{LoopedText, composed, period};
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
    /// The cell of the text that is at the left edge.
    cell: usize,
    /// The ticks spent moving past that cell, and the ticks spent pausing at it.
    part: u8,
    rested: u8,
    /// The cells after which the text came round again when it was last drawn, or zero if it fitted.
    period: usize,
    /// The value of `cell` at which the end of the text comes into view.
    end: usize,
    ticks_a_cell: u8,
    gap: u8,
    pause: u8,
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
        Self {
            cell: 0,
            part: 0,
            rested: 0,
            period: usize::MAX,
            end: usize::MAX,
            ticks_a_cell: 6,
            gap: 3,
            pause: 0,
            is_smooth: true,
        }
    }

    /// Leaves `cells` blank between the text's end and its next start, instead of three.
    pub const fn with_gap(self, cells: u8) -> Self {
        Self { gap: cells, ..self }
    }

    /// Rests for `ticks` at the start of the text, and again when its end has come into view.
    pub const fn with_pause(self, ticks: u8) -> Self {
        Self {
            pause: ticks,
            ..self
        }
    }

    /// Takes `ticks` to move one cell, instead of six. Five is smoothest on the MS-10-2004F.
    pub const fn with_ticks_a_cell(self, ticks: u8) -> Self {
        Self {
            ticks_a_cell: if ticks == 0 { 1 } else { ticks },
            part: 0,
            ..self
        }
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
        (self.cell, self.part, self.rested) = (0, 0, 0);
    }

    /// Moves one step, unless the text fitted when it was last drawn. Nothing is drawn or sent.
    pub fn tick(&mut self) {
        let is_at_an_end = self.part == 0 && (self.cell == 0 || self.cell == self.end);
        if self.period == 0 {
            return;
        }
        if is_at_an_end && self.rested < self.pause {
            self.rested += 1;
            return;
        }
        (self.part, self.rested) = (self.part + 1, 0);
        if self.part >= self.ticks_a_cell {
            (self.cell, self.part) = (self.cell + 1, 0);
            if self.cell >= self.period {
                self.cell = 0;
            }
        }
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
        let cells = |row| looped.cells(row, self.cell);
        match self.period {
            0 => put_rows(surface, region, Video::Normal, cells),
            _ => surface.put_running_by_dots(region, self.slide(), cells),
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
        let cells = |row| looped.cells(row, self.cell);
        match self.period {
            0 => put_rows(surface, region, video, cells),
            _ => surface.put_running(region, self.slide(), video, cells),
        }
    }

    /// Notes that a text has `len` cells, for the ticks that follow. It gives the cell at the left edge
    /// and the cells after which the text comes round again.
    #[inline(never)]
    pub(super) fn measure(&mut self, len: usize, width: u8) -> (usize, usize) {
        let period = period(len, self.gap, width);
        self.end = len.saturating_sub(width.into());
        self.period = if self.end == 0 || width == 0 {
            0
        } else {
            period
        };
        if self.cell >= self.period {
            self.restart();
        }
        (self.cell, period)
    }

    pub(super) fn is_between_cells(&self) -> bool {
        self.part > 0
    }

    fn slide(&self) -> Slide {
        match self.is_smooth {
            true => Slide::new(self.part, self.ticks_a_cell),
            false => Slide::BY_CELLS,
        }
    }

    fn measure_text<I: Iterator<Item = char> + Clone>(
        &mut self,
        text: I,
        font: Option<&'static Font>,
        region: Region,
    ) -> LoopedText<I> {
        let looped = LoopedText::new(text, font, region, self.gap);
        self.measure(looped.len, region.width());
        looped
    }
}
