//! The grid as the text layer's surface.

use core::cell::Cell as Shared;
use core::ops::Range;

use lcd_fonts::rom::is_common_ascii;
use lcd_fonts::{Font, Glyph};
use lcd_ui::__private::put_rows;
use lcd_ui::grid::{GlyphError, Position, Region, Size, Slide, Surface, Switch, UserGlyph, Video};

use super::bitmap::Bitmap;
use super::cell::Cell;
use super::dirty::Changes;
use super::drawing::CELL_WIDTH;
use super::grid::Grid;
use super::modes::{Modes, Scrolled};
use crate::controller::{Flag, Flags, Lines};
use crate::module::layout::REPLACEMENT;

impl Surface for Grid<'_> {
    fn size(&self) -> Size {
        self.shape.size
    }

    fn font(&self) -> Option<&'static Font> {
        self.layout().font
    }

    fn put(&mut self, at: Position, character: char, _: Video) {
        let by_font = || (self.settings.linked?.by_font)(self.layout(), character);
        let cell = Cell::built_in(self.layout(), character).or_else(by_font);
        self.set(at, cell.unwrap_or(Cell::rom(REPLACEMENT)));
    }

    fn copy_cell(&mut self, from: Position, to: Position) {
        self.set(to, self.get(from));
    }

    fn is_blank(&self, at: Position) -> bool {
        self.get(at) == Cell::BLANK
    }

    #[inline(always)]
    fn put_plain(&mut self, at: Position, text: &[u8], _: Video) -> u8 {
        if !self.layout().rom.has_common_ascii() {
            return 0;
        }
        let columns = self.shape.size.columns;
        let row = at.row.wrapping_mul(columns);
        let (start, end) = (row.wrapping_add(at.column), row.wrapping_add(columns));
        let Some(codes) = self.low.get_mut(start.into()..end.into()) else {
            return 0;
        };
        let stored = store_plain(codes, text);
        if stored > 0 && self.touch(Lines::only(at.row)) {
            self.fill_high(start.into()..start.wrapping_add(stored).into(), 0);
        }
        stored
    }

    fn erase(&mut self, row: u8, columns: Range<u8>) {
        self.fill(row, columns, Cell::BLANK);
    }

    #[inline(never)]
    fn scroll_up(&mut self, rows: Range<u8>) {
        let (first, columns) = (self.shape.span(rows.start), self.shape.size.columns);
        let cells = first.start..self.shape.span(rows.end).start;
        if let Some(past) = self.scrollback.take() {
            past.push(self.row(rows.start));
            self.scrollback = Some(past);
        }
        let lines = Lines::span(rows.clone());
        if self.touch(lines) {
            self.settings.changes.add_glyph_rows(lines);
            move_back(self.high, cells.clone(), columns);
        }
        move_back(self.low, cells, columns);
        self.erase(rows.end.wrapping_sub(1), 0..columns);
    }

    #[inline]
    fn clear(&mut self) {
        self.blank_all();
        self.settings.modes.scrolled = Scrolled::by_user(Lines::NONE);
    }

    fn reset(&mut self) {
        self.clear();
        self.set_rows_back(0);
        let mut flags = Flags::NONE;
        for kept in [Flag::Mirrored, Flag::WiredBackwards] {
            flags.set(kept, self.settings.modes.flags.get(kept));
        }
        self.settings.modes = Modes::new(flags);
    }

    fn cell_dots(&self) -> Size {
        Size::new(CELL_WIDTH, self.layout().glyph_height.dots())
    }

    fn put_dots(
        &mut self,
        region: Region,
        is_lit: impl Fn(u16, u16) -> bool,
    ) -> Result<(), GlyphError> {
        let Size { columns, rows } = self.cell_dots();
        self.link_glyphs().set_tiles(region, |column, row| {
            let (left, top) = (
                u16::from(column) * u16::from(columns),
                u16::from(row) * u16::from(rows),
            );
            core::array::from_fn(|y| {
                let dots = (left..left + u16::from(columns)).map(|x| is_lit(x, top + y as u16));
                dots.fold(0, |dots, is_lit| (dots << 1) | u8::from(is_lit))
            })
        })
    }

    fn put_stripes(&mut self, region: Region, xs: Range<u16>, ys: &[Range<u16>]) {
        self.link_glyphs().draw_stripes(region, xs, ys);
    }

    fn put_running<I: Iterator<Item = char> + Clone>(
        &mut self,
        region: Region,
        slide: Slide,
        video: Video,
        cells: impl Fn(u8) -> I,
    ) {
        put_rows(self, region, video, cells);
        self.move_rows(region, slide);
    }

    fn put_running_by_dots<I: Iterator<Item = char> + Clone>(
        &mut self,
        region: Region,
        slide: Slide,
        cells: impl Fn(u8) -> I,
    ) {
        self.run_in_cgram(region, slide, cells);
    }

    fn define_glyph(&mut self, name: UserGlyph, glyph: Glyph) {
        let bitmap = Bitmap::new(glyph.rows(), self.layout().glyph_height);
        self.link_glyphs().store(name as u8, bitmap);
    }

    fn set_backlight(&mut self, backlight: Switch) {
        self.settings.modes.backlight = backlight;
    }

    fn invert(&mut self) {
        let flags = &mut self.settings.modes.flags;
        flags.set(
            Flag::Inverted,
            Switch::from(flags.get(Flag::Inverted) == Switch::Off),
        );
    }

    fn saved_cell_len(&self) -> usize {
        size_of::<Cell>()
    }

    fn save_cell(&self, at: Position, bytes: &mut [u8]) {
        if let [low, high] = bytes {
            [*low, *high] = self.get(at).lasting().to_bytes();
        }
    }

    fn restore_cell(&mut self, at: Position, bytes: &[u8]) {
        if let [low, high] = *bytes {
            self.set(at, Cell::from_bytes([low, high]));
        }
    }

    #[inline(always)]
    fn rows_back(&self) -> u16 {
        self.scrollback.as_ref().map_or(0, |past| past.view())
    }

    fn set_rows_back(&mut self, rows: u16) {
        if let Some(scrollback) = &mut self.scrollback {
            scrollback.set_view(rows);
            self.settings.changes = Changes::ALL;
        }
    }
}

/// Copies the start of `text` that is its own ROM codes, and tells how long that is.
#[inline(always)]
fn store_plain(codes: &mut [u8], text: &[u8]) -> u8 {
    let mut stored = 0;
    for (code, &byte) in codes.iter_mut().zip(text) {
        if !is_common_ascii(byte) {
            break;
        }
        *code = byte;
        stored += 1;
    }
    stored
}

/// Moves `cells` back by `distance`. `copy_within` would link a kilobyte of `memmove`.
#[inline(never)]
fn move_back(bytes: &mut [u8], cells: Range<usize>, distance: u8) {
    let bytes = Shared::from_mut(bytes).as_slice_of_cells();
    if let Some((bytes, later)) = bytes
        .get(cells)
        .and_then(|bytes| Some((bytes, bytes.get(distance.into()..)?)))
    {
        bytes
            .iter()
            .zip(later)
            .for_each(|(byte, later)| byte.set(later.get()));
    }
}
