//! Text that runs from right to left.

use lcd_fonts::{FULL, Font, Glyph, cell_rows};

use super::ribbon::Ribbon;
use super::scale::CELL_WIDTH;
use crate::content::UserGlyph;
use crate::content::grid::Grid;
use crate::content::tiles::SLOTS;
use crate::controller::{DotScroll, Lines, Profile};
use crate::engine::{Surface, Video};
use crate::geometry::{Position, Region};
use crate::module::Controller;
use crate::module::layout::Layout;
use crate::screen::Screen;

const DEFAULT_GAP: u8 = 3;
/// In CGRAM a letter is followed by a blank column, since the gap between cells cannot move with it.
const PITCH: u32 = CELL_WIDTH as u32 + 1;

#[derive(Clone, Copy, Debug)]
enum Pace {
    Native,
    Cells,
    /// By pointer, so that no other pace links the font.
    Dots(fn(&mut Marquee<'_>, &mut Grid<'_>, Region)),
}

/// Text of any length that runs through a region, a step for each [`tick`](Self::tick).
///
/// | | A step is | Made by |
/// |---|---|---|
/// | whole rows of the MS-10-2004F | one dot | the dot scroll; the last cell is undefined between cells |
/// | anywhere else, or [`by_cells`](Self::by_cells) | one cell | the display shift where that is cheaper, else rewriting |
/// | [`by_dots`](Self::by_dots) | one dot | CGRAM |
///
/// Each line of the text runs in its own row of the region, all together. The MS-10-2004F has one
/// scroll distance, so separate marquees that use it must be ticked together. Anything else that
/// is drawn in a row ends that row's scroll, until the marquee is drawn again.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Marquee<'a> {
    text: &'a str,
    ticks: u32,
    /// The ticks in one lap of the text, as it was last drawn.
    lap: u32,
    gap: u8,
    pace: Pace,
}

impl<'a> Marquee<'a> {
    /// A marquee with the start of `text` at its left edge.
    pub const fn new(text: &'a str) -> Self {
        Self {
            text,
            ticks: 0,
            lap: 0,
            gap: DEFAULT_GAP,
            pace: Pace::Native,
        }
    }

    /// Leaves `cells` blank between the text's end and its next start, instead of three. Text that
    /// is shorter than the region shows once.
    pub const fn with_gap(self, cells: u8) -> Self {
        Self { gap: cells, ..self }
    }

    /// Steps by whole cells on every module.
    pub const fn by_cells(self) -> Self {
        Self {
            pace: Pace::Cells,
            ..self
        }
    }

    /// Steps by dots on every module, through CGRAM at six dots a letter. It links
    /// [`font::FULL`](crate::font::FULL).
    ///
    /// That takes a slot for each cell of the region. If other widgets and user glyphs leave too
    /// few, the text keeps its speed and moves a whole cell every sixth tick. Draw it after them,
    /// since it counts only those already on the screen.
    pub const fn by_dots(self) -> Self {
        Self {
            pace: Pace::Dots(|marquee, grid, region| marquee.draw_dots(grid, region)),
            ..self
        }
    }

    /// Changes the text and keeps the place, for text that updates as it runs.
    pub const fn with_text(self, text: &str) -> Marquee<'_> {
        Marquee {
            text,
            // Text of another length would count the laps so far differently.
            ticks: match self.lap {
                0 => self.ticks,
                lap => self.ticks % lap,
            },
            lap: self.lap,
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
        let grid = screen.grid_for_motion();
        let region = grid.blank(region);
        let whole_rows = region.width() == grid.size().columns;
        let rows = region.rows();
        let lines = rows
            .filter(|_| whole_rows)
            .fold(Lines::NONE, |lines, row| lines | Lines::row(row));
        match self.pace {
            Pace::Native if C::Profile::HAS_FOUR_LINES && lines != Lines::NONE => {
                let dots = u32::from(CELL_WIDTH);
                self.draw_cells(grid, region, dots);
                let modes = &mut grid.settings.modes;
                if let Some(scrolled) = modes.scrolled.with_marquee(lines) {
                    modes.scrolled = scrolled;
                    modes.scroll = DotScroll((self.ticks % dots) as u8);
                }
            }
            Pace::Native | Pace::Cells => {
                self.draw_cells(grid, region, 1);
                grid.settings.slide.add(lines, 1);
            }
            Pace::Dots(draw) if fits_in_cgram(grid, region) => draw(self, grid, region),
            Pace::Dots(_) => self.draw_cells(grid, region, PITCH),
        }
    }

    /// Also notes the lap, for [`with_text`](Self::with_text).
    fn ribbon(
        &mut self,
        region: Region,
        font: Option<&'static Font>,
        ticks_a_cell: u32,
    ) -> Ribbon<'a> {
        let ribbon = Ribbon::new(self.text, font, region, self.gap);
        self.lap = ribbon.period.saturating_mul(ticks_a_cell);
        ribbon
    }

    fn draw_cells(&mut self, grid: &mut Grid<'_>, region: Region, ticks_a_cell: u32) {
        let ribbon = self.ribbon(region, grid.font(), ticks_a_cell);
        let step = self.ticks.checked_div(ticks_a_cell).unwrap_or(0);
        for row in region.rows() {
            for (column, character) in region.columns().zip(ribbon.cells(row - region.top, step)) {
                grid.put(Position::new(column, row), character, Video::Normal);
            }
        }
    }

    fn draw_dots(&mut self, grid: &mut Grid<'_>, region: Region) {
        let ribbon = self.ribbon(region, Some(&FULL), PITCH);
        let (user_glyphs, layout) = (grid.settings.user_glyphs, *grid.layout());
        let shape = |character| {
            UserGlyph::index_of(character)
                .and_then(|index| user_glyphs.get(usize::from(index)))
                // Where `cell_rows` has it, left of the blank column.
                .map_or_else(
                    || aligned_cell_rows(&layout, character),
                    |glyph| glyph.rows().map(|row| row << 1),
                )
        };
        let tile = |column: u8, row: u8| {
            let dot = self.ticks % PITCH + u32::from(column) * u32::from(CELL_WIDTH);
            let mut cells = ribbon.cells(row, self.ticks / PITCH + dot / PITCH);
            let mut rows = || cells.next().map_or([0; 8], shape);
            let (left, right) = (rows(), rows());
            core::array::from_fn(|y| {
                let both = (u16::from(left[y]) << PITCH) | u16::from(right[y]);
                (both >> (PITCH + 1 - dot % PITCH)) as u8
            })
        };
        if grid.set_tiles(region, tile).is_err() {
            self.draw_cells(grid, region, PITCH);
        }
    }
}

/// A letter and the column after it, on the baseline of the ROM's letters.
fn aligned_cell_rows(layout: &Layout, character: char) -> [u8; 8] {
    let rows = cell_rows(character);
    let [letter, gap] = [rows.map(|row| row >> 1), rows.map(|row| row & 1)]
        .map(|part| layout.fit(character, Glyph::from_rows(part)));
    core::array::from_fn(|y| (letter[y] << 1) | gap[y])
}

/// Whether every cell of `region` could have a slot, so that the marquee never changes its manner.
fn fits_in_cgram(grid: &Grid<'_>, region: Region) -> bool {
    let shape = grid.shape;
    usize::from(region.width()) <= SLOTS
        && region.rows().all(|row| {
            let sharing = region
                .rows()
                .filter(|&other| shape.chip_of(other) == shape.chip_of(row));
            sharing.count() * usize::from(region.width()) <= grid.free_slots(row)
        })
}
