//! embedded-graphics in a region of cells.

use core::convert::Infallible;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;

use crate::grid::{self, GlyphError, Region, Surface};
use crate::screen::TextScreen;

/// The most dots that a cell of a canvas has, each way.
const TILE: u8 = 8;

/// A `DrawTarget` of `COLUMNS` by `ROWS` cells, with as many dots in each as the screen has, up to
/// 8x8. On a character module the gaps between cells stretch the picture a little.
///
/// There, each different cell takes a CGRAM slot. Blank cells take none, nor do solid ones if the ROM
/// has the block, so a sparse drawing can be larger than eight cells.
///
/// ```
/// use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*};
/// use lcd_ui::{Canvas, Region, TextScreen, grid::GlyphError};
///
/// fn draw(screen: &mut impl TextScreen) -> Result<(), GlyphError> {
///     let mut canvas = Canvas::<2, 1>::new(screen.cell_dots());
///     let Ok(()) = Pixel(Point::new(6, 3), BinaryColor::On).draw(&mut canvas);
///     canvas.draw(screen, Region::of(..2, ..1))
/// }
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Canvas<const COLUMNS: usize, const ROWS: usize> {
    tiles: [[[u8; TILE as usize]; COLUMNS]; ROWS],
    cell: grid::Size,
}

impl<const COLUMNS: usize, const ROWS: usize> Canvas<COLUMNS, ROWS> {
    /// A blank canvas for a screen whose [`cell_dots`](TextScreen::cell_dots) are `cell`.
    pub const fn new(cell: grid::Size) -> Self {
        const fn confined(dots: u8) -> u8 {
            if dots > TILE { TILE } else { dots }
        }
        Self {
            tiles: [[[0; TILE as usize]; COLUMNS]; ROWS],
            cell: grid::Size::new(confined(cell.columns), confined(cell.rows)),
        }
    }

    /// Shows the canvas from the top left of `region`, and blanks the rest of that.
    ///
    /// # Errors
    ///
    /// [`GlyphError::OutOfSlots`] if some cells found no slot. They are left blank.
    pub fn draw(&self, screen: &mut impl TextScreen, region: Region) -> Result<(), GlyphError> {
        let region = region.clipped(screen.size());
        if region.width() == 0 || region.height() == 0 {
            return Ok(());
        }
        screen
            .parts_mut()
            .1
            .put_dots(region, |x, y| self.is_lit(x, y) == Some(true))
    }

    fn is_lit(&self, x: u16, y: u16) -> Option<bool> {
        let ([row, column, line], bit) = self.place(x, y)?;
        Some(self.tiles.get(row)?.get(column)?.get(line)? & bit != 0)
    }

    /// The row and column of a dot's cell, its line in that, and its bit there.
    fn place(&self, x: u16, y: u16) -> Option<([usize; 3], u8)> {
        let (width, height) = (u16::from(self.cell.columns), u16::from(self.cell.rows));
        let place = [
            y.checked_div(height)?,
            x.checked_div(width)?,
            y.checked_rem(height)?,
        ];
        Some((place.map(usize::from), 1 << (x.checked_rem(width)? & 7)))
    }

    /// The dot row that `point` is in, and its bit there.
    fn dot(&mut self, point: Point) -> Option<(&mut u8, u8)> {
        let ([row, column, line], bit) =
            self.place(point.x.try_into().ok()?, point.y.try_into().ok()?)?;
        Some((
            self.tiles.get_mut(row)?.get_mut(column)?.get_mut(line)?,
            bit,
        ))
    }
}

impl<const COLUMNS: usize, const ROWS: usize> OriginDimensions for Canvas<COLUMNS, ROWS> {
    fn size(&self) -> Size {
        Size::new(
            COLUMNS as u32 * u32::from(self.cell.columns),
            ROWS as u32 * u32::from(self.cell.rows),
        )
    }
}

impl<const COLUMNS: usize, const ROWS: usize> DrawTarget for Canvas<COLUMNS, ROWS> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some((row, bit)) = self.dot(point) {
                *row = if color.is_on() {
                    *row | bit
                } else {
                    *row & !bit
                };
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.draw_iter(dots_within(self.size(), area).map(|dot| Pixel(dot, color)))
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        let (mut colors, mut taken) = (colors.into_iter(), 0);
        self.draw_iter(dots_within(self.size(), area).map_while(|dot| {
            let (x, y) = (
                dot.x.abs_diff(area.top_left.x),
                dot.y.abs_diff(area.top_left.y),
            );
            let index = u64::from(y) * u64::from(area.size.width) + u64::from(x);
            let color = colors.nth(usize::try_from(index - taken).ok()?)?;
            taken = index + 1;
            Some(Pixel(dot, color))
        }))
    }
}

/// The dots of `area` that are on a canvas of `size`. `Rectangle`'s own methods overflow on the
/// largest areas.
fn dots_within(size: Size, area: &Rectangle) -> impl Iterator<Item = Point> + use<> {
    let clip = |start: i32, length: u32, limit: u32| {
        start.max(0)..start.saturating_add_unsigned(length).min(limit as i32)
    };
    let columns = clip(area.top_left.x, area.size.width, size.width);
    clip(area.top_left.y, area.size.height, size.height)
        .flat_map(move |y| columns.clone().map(move |x| Point::new(x, y)))
}
