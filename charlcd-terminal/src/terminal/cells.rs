//! The picture as the [`Surface`] that the console and the widgets draw on.

use core::ops::Range;

use lcd_fonts::{Font, Glyph};
use lcd_ui::__private::{blank, put_rows};
use lcd_ui::grid::{GlyphError, Position, Region, Size, Slide, Surface, Switch, UserGlyph, Video};

use crate::controller::{Flag, Flags};
use crate::module::layout::REPLACEMENT;
use crate::picture::{Bitmap, CELL_WIDTH, Cell, DirtyRows, Grid, Modes};
use crate::plan::{Hooks, hooks};

/// A grid, and the planner's hooks. Each call that draws sets the hooks that its flush will need,
/// so a program links only those of the calls that it makes.
#[derive(Debug)]
#[doc(hidden)]
pub struct Cells<'a> {
    pub(crate) grid: Grid<'a>,
    pub(super) hooks: &'a mut Option<&'static Hooks>,
}

impl<'a> Cells<'a> {
    /// Moves on to the `WIDGETS` hooks, and gives the grid to draw what may need CGRAM.
    pub(super) fn enable_widget_hooks(&mut self) -> &mut Grid<'a> {
        if self.hooks.is_none_or(|hooks| !hooks.has_shift) {
            *self.hooks = Some(&hooks::WIDGETS);
        }
        &mut self.grid
    }

    /// Moves on to the `SHIFT` hooks, and gives the grid to draw what the display shift may speed up.
    pub(super) fn enable_shift_hooks(&mut self) -> &mut Grid<'a> {
        *self.hooks = Some(&hooks::SHIFT);
        &mut self.grid
    }
}

impl Surface for Cells<'_> {
    fn size(&self) -> Size {
        self.grid.shape.size
    }

    fn font(&self) -> Option<&'static Font> {
        self.grid.layout().font
    }

    fn put(&mut self, at: Position, character: char, _: Video) {
        let layout = self.grid.layout();
        let from_font = || ((*self.hooks)?.cell_from_font)(layout, character);
        let cell = Cell::without_font(layout, character).or_else(from_font);
        self.grid.set(at, cell.unwrap_or(Cell::rom(REPLACEMENT)));
    }

    fn copy_cell(&mut self, from: Position, to: Position) {
        self.grid.set(to, self.grid.get(from));
    }

    fn is_blank(&self, at: Position) -> bool {
        self.grid.get(at) == Cell::BLANK
    }

    #[inline(always)]
    fn put_plain(&mut self, at: Position, text: &[u8], _: Video) -> u8 {
        self.grid.put_ascii(at, text)
    }

    fn erase(&mut self, row: u8, columns: Range<u8>) {
        self.grid.fill(row, columns, Cell::BLANK);
    }

    #[inline(always)]
    fn scroll_up(&mut self, rows: Range<u8>) {
        self.grid.scroll_up(rows);
    }

    #[inline]
    fn clear(&mut self) {
        self.grid.clear();
    }

    fn reset(&mut self) {
        self.clear();
        self.set_rows_back(0);
        let modes = &mut self.grid.state.modes;
        let mut flags = Flags::NONE;
        for kept in [Flag::Mirrored, Flag::WiredBackwards] {
            flags.set(kept, modes.flags.get(kept));
        }
        *modes = Modes::new(flags);
    }

    fn cell_dots(&self) -> Size {
        Size::new(CELL_WIDTH, self.grid.layout().glyph_height.dots())
    }

    fn put_dots(
        &mut self,
        region: Region,
        is_lit: impl Fn(u16, u16) -> bool,
    ) -> Result<(), GlyphError> {
        let Size { columns, rows } = self.cell_dots();
        let region = blank(self, region);
        self.enable_widget_hooks().set_tiles(region, |column, row| {
            let left = u16::from(column) * u16::from(columns);
            let top = u16::from(row) * u16::from(rows);
            core::array::from_fn(|y| {
                let dots = (left..left + u16::from(columns)).map(|x| is_lit(x, top + y as u16));
                dots.fold(0, |dots, is_lit| (dots << 1) | u8::from(is_lit))
            })
        })
    }

    fn put_stripes(&mut self, region: Region, xs: Range<u16>, ys: &[Range<u16>]) {
        self.enable_widget_hooks().draw_stripes(region, xs, ys);
    }

    fn put_running<I: Iterator<Item = char> + Clone>(
        &mut self,
        region: Region,
        slide: Slide,
        video: Video,
        cells: impl Fn(u8) -> I,
    ) {
        put_rows(self, region, video, cells);
        self.enable_shift_hooks().move_in_hardware(region, slide);
    }

    fn put_running_by_dots<I: Iterator<Item = char> + Clone>(
        &mut self,
        region: Region,
        slide: Slide,
        cells: impl Fn(u8) -> I,
    ) {
        put_rows(self, region, Video::Normal, &cells);
        let grid = self.enable_shift_hooks();
        grid.move_on_tiles(region, slide, cells);
    }

    fn define_glyph(&mut self, name: UserGlyph, glyph: Glyph) {
        let bitmap = Bitmap::new(glyph.rows(), self.grid.layout().glyph_height);
        self.enable_widget_hooks().store(name as u8, bitmap);
    }

    fn set_backlight(&mut self, backlight: Switch) {
        self.grid.state.modes.backlight = backlight;
    }

    fn invert(&mut self) {
        let flags = &mut self.grid.state.modes.flags;
        let was_off = flags.get(Flag::Inverted) == Switch::Off;
        flags.set(Flag::Inverted, Switch::from(was_off));
    }

    fn saved_cell_len(&self) -> usize {
        size_of::<Cell>()
    }

    fn save_cell(&self, at: Position, bytes: &mut [u8]) {
        if let [low, high] = bytes {
            [*low, *high] = self.grid.get(at).without_tile().to_bytes();
        }
    }

    fn restore_cell(&mut self, at: Position, bytes: &[u8]) {
        if let [low, high] = *bytes {
            self.grid.set(at, Cell::from_bytes([low, high]));
        }
    }

    #[inline(always)]
    fn rows_back(&self) -> u16 {
        self.grid.rows_back()
    }

    fn set_rows_back(&mut self, rows: u16) {
        if let Some(scrollback) = &mut self.grid.scrollback {
            scrollback.set_rows_back(rows);
            self.grid.state.dirty = DirtyRows::ALL;
        }
    }
}
