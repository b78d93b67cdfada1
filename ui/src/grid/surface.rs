//! What a display must do so that text and widgets can be drawn on it.

use core::ops::Range;

use lcd_fonts::{Font, Glyph};

use super::cells::{blank, copy_cells, put_rows};
use super::error::GlyphError;
use super::geometry::{Position, Region, Size};
use super::switch::Switch;
use super::user_glyph::UserGlyph;

/// How a character is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Video {
    /// Lit dots on an unlit cell.
    #[default]
    Normal,
    /// Unlit dots on a lit cell, after `ESC [ 7 m`. A surface that cannot do it draws as normal.
    Inverse,
}

/// How far running text has moved past the start of its first cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slide {
    part: u8,
    /// The steps in a cell.
    parts: u8,
}

impl Slide {
    pub(crate) const BY_CELLS: Self = Self::new(0, 1);

    /// Not API. It is public for charlcd-terminal, which pins this crate's exact version.
    #[doc(hidden)]
    #[must_use]
    pub const fn new(part: u8, parts: u8) -> Self {
        Self { part, parts }
    }

    /// Likewise.
    #[doc(hidden)]
    #[must_use]
    pub const fn is_by_cells(self) -> bool {
        self.parts == 1
    }

    /// That distance in dots, where a cell is `width` dots wide. It is less than `width`.
    #[must_use]
    pub fn dots(self, width: u8) -> u8 {
        let dots = u16::from(self.part) * u16::from(width);
        dots.checked_div(self.parts.into()).unwrap_or(0) as u8
    }
}

/// A display's grid of cells. The [`grid`](super) page has an example.
///
/// Four methods are required. The rest have defaults made of those, which a display overrides where
/// it can do better. Every position, range and region that a method is given lies within
/// [`size`](Self::size), so code that has not checked its own should call a
/// [`TextScreen`](crate::TextScreen) instead.
///
/// | Override | To |
/// |---|---|
/// | `put_plain`, `erase`, `clear`, `scroll_up` | be faster |
/// | `font`, `define_glyph` | join accents, and show a user's glyphs |
/// | `cell_dots`, `put_dots`, `put_stripes` | let gauges and pictures use single dots |
/// | `put_running`, `put_running_by_dots` | move a marquee smoothly |
/// | `reset`, `set_backlight`, `invert` | control the display as a whole |
/// | `saved_cell_len`, `save_cell`, `restore_cell` | give a VT100 its alternate screen |
/// | `rows_back`, `set_rows_back` | show a scrollback |
pub trait Surface {
    /// Whether it shows [`Video::Inverse`], and [`put_dots`](Self::put_dots) is never short of room.
    const IS_GRAPHIC: bool = false;

    /// How many cells there are.
    fn size(&self) -> Size;

    /// Shows `character`, which is never a control, in one cell.
    fn put(&mut self, at: Position, character: char, video: Video);

    /// Makes the cell at `to` show what the one at `from` does.
    fn copy_cell(&mut self, from: Position, to: Position);

    /// Whether the cell shows nothing, as after a space.
    fn is_blank(&self, at: Position) -> bool;

    /// The font that composes accents and narrows katakana, if there is one.
    fn font(&self) -> Option<&'static Font> {
        None
    }

    /// Shows as much of the start of `text` as is printable ASCII, fits in the row and is quick to
    /// show, and tells how many cells that was. The rest comes to [`put`](Self::put).
    fn put_plain(&mut self, _at: Position, _text: &[u8], _video: Video) -> u8 {
        0
    }

    /// Blanks part of a row.
    fn erase(&mut self, row: u8, columns: Range<u8>) {
        for column in columns {
            self.put(Position::new(column, row), ' ', Video::Normal);
        }
    }

    /// Blanks every cell.
    fn clear(&mut self) {
        blank(self, Region::ALL);
    }

    /// Blanks every cell, and undoes every setting that could hide what is drawn next.
    fn reset(&mut self) {
        self.clear();
    }

    /// Moves `rows` up by one: the first is lost, and the last becomes blank.
    fn scroll_up(&mut self, rows: Range<u8>) {
        let (columns, last) = (0..self.size().columns, rows.end.saturating_sub(1));
        for row in rows.start..last {
            copy_cells(self, row + 1, columns.clone(), Position::new(0, row));
        }
        self.erase(last, columns);
    }

    /// The columns and rows of dots in a cell. By default a cell is one dot, drawn as `█`.
    fn cell_dots(&self) -> Size {
        Size::new(1, 1)
    }

    /// Fills `region` with the picture in which `is_lit(x, y)` tells of each dot, counted from the
    /// region's corner.
    ///
    /// # Errors
    ///
    /// If the display has no room for some cells' dots. It leaves those blank.
    fn put_dots(
        &mut self,
        region: Region,
        is_lit: impl Fn(u16, u16) -> bool,
    ) -> Result<(), GlyphError> {
        for at in region.positions() {
            let is_lit = is_lit(
                (at.column - region.left).into(),
                (at.row - region.top).into(),
            );
            self.put(at, if is_lit { '█' } else { ' ' }, Video::Normal);
        }
        Ok(())
    }

    /// Fills `region` with the picture that is lit where `xs` crosses any of `ys`, as near as it can.
    fn put_stripes(&mut self, region: Region, xs: Range<u16>, ys: &[Range<u16>]) {
        let _ = self.put_dots(region, |x, y| {
            xs.contains(&x) && ys.iter().any(|ys| ys.contains(&y))
        });
    }

    /// Fills `region` with running text. `cells(row)` gives that row's characters without end, and
    /// the top row is 0. By default the text moves by whole cells.
    fn put_running<I: Iterator<Item = char> + Clone>(
        &mut self,
        region: Region,
        _slide: Slide,
        video: Video,
        cells: impl Fn(u8) -> I,
    ) {
        put_rows(self, region, video, cells);
    }

    /// As [`put_running`](Self::put_running), for a caller that would spend scarce glyphs on
    /// smooth motion.
    fn put_running_by_dots<I: Iterator<Item = char> + Clone>(
        &mut self,
        region: Region,
        slide: Slide,
        cells: impl Fn(u8) -> I,
    ) {
        self.put_running(region, slide, Video::Normal, cells);
    }

    /// Gives a shape to the character that [`UserGlyph::to_char`] gives.
    fn define_glyph(&mut self, _name: UserGlyph, _glyph: Glyph) {}

    /// Not API. It comes before the cursor is shown, so that a driver can link that code only then.
    #[doc(hidden)]
    fn expect_cursor(&mut self) {}

    /// Switches the backlight, if the driver has one.
    fn set_backlight(&mut self, _backlight: Switch) {}

    /// Swaps lit and unlit dots on the whole display, if it can. A second call swaps them back.
    fn invert(&mut self) {}

    /// How many bytes [`save_cell`](Self::save_cell) fills. By default none, and a
    /// [`Vt100`](crate::Vt100) then comes back from its alternate screen to a blank one.
    fn saved_cell_len(&self) -> usize {
        0
    }

    /// Describes a cell in `bytes`, in any way that [`restore_cell`](Self::restore_cell) reads.
    fn save_cell(&self, _at: Position, _bytes: &mut [u8]) {}

    /// Makes a cell show what [`save_cell`](Self::save_cell) described.
    fn restore_cell(&mut self, _at: Position, _bytes: &[u8]) {}

    /// How many rows back in the scrollback the view is.
    fn rows_back(&self) -> u16 {
        0
    }

    /// Shows the rows that scroll as they were `rows` ago, or as far back as they are kept.
    fn set_rows_back(&mut self, _rows: u16) {}
}

/// The part of a surface that escapes need, as a trait object. So they are compiled once, and link
/// no other method.
pub(crate) trait DynSurface {
    fn bounds(&self) -> Size;
    fn erase_cells(&mut self, row: u8, columns: Range<u8>);
    fn scroll_rows(&mut self, rows: Range<u8>);
}

impl<S: Surface> DynSurface for S {
    #[inline(always)]
    fn bounds(&self) -> Size {
        self.size()
    }

    #[inline(always)]
    fn erase_cells(&mut self, row: u8, columns: Range<u8>) {
        self.erase(row, columns);
    }

    #[inline(always)]
    fn scroll_rows(&mut self, rows: Range<u8>) {
        self.scroll_up(rows);
    }
}
