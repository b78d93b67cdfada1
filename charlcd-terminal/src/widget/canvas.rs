//! embedded-graphics on a character module.

use core::convert::Infallible;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;

use super::scale::CELL_WIDTH;
use crate::error::GlyphError;
use crate::geometry::Region;
use crate::module::{Controller, GlyphHeight};
use crate::screen::Screen;

/// A `DrawTarget` of `COLUMNS` by `ROWS` cells, five dots wide each. The gaps between cells are not
/// dots, so they stretch the picture a little.
///
/// Each different cell takes a CGRAM slot. Blank cells take none, nor do solid ones if the ROM has
/// the block, so a sparse drawing can be larger than eight cells.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Canvas<const COLUMNS: usize, const ROWS: usize> {
    tiles: [[[u8; 8]; COLUMNS]; ROWS],
    height: GlyphHeight,
}

impl<const COLUMNS: usize, const ROWS: usize> Canvas<COLUMNS, ROWS> {
    /// A blank canvas for a module whose [`Screen::glyph_height`] is `height`.
    pub const fn new(height: GlyphHeight) -> Self {
        Self {
            tiles: [[[0; 8]; COLUMNS]; ROWS],
            height,
        }
    }

    /// Shows the canvas from the top left of `region`, and blanks the rest of that.
    ///
    /// # Errors
    ///
    /// [`GlyphError::OutOfSlots`] if some cells found no slot. They are left blank.
    pub fn draw<C: Controller>(
        &self,
        screen: &mut Screen<'_, C>,
        region: Region,
    ) -> Result<(), GlyphError> {
        screen.grid_for_glyphs().set_tiles(region, |column, row| {
            let tiles = self.tiles.get(usize::from(row));
            tiles
                .and_then(|tiles| tiles.get(usize::from(column)))
                .copied()
                .unwrap_or_default()
        })
    }

    /// The dot row that `point` is in, and its bit there.
    fn dot(&mut self, point: Point) -> Option<(&mut u8, u8)> {
        let (x, y) = (u16::try_from(point.x).ok()?, u16::try_from(point.y).ok()?);
        let height = u16::from(self.height.dots());
        let tile = self
            .tiles
            .get_mut(usize::from(y / height))?
            .get_mut(usize::from(x / CELL_WIDTH))?;
        Some((
            tile.get_mut(usize::from(y % height))?,
            0b10000 >> (x % CELL_WIDTH),
        ))
    }
}

impl<const COLUMNS: usize, const ROWS: usize> OriginDimensions for Canvas<COLUMNS, ROWS> {
    fn size(&self) -> Size {
        Size::new(
            COLUMNS as u32 * u32::from(CELL_WIDTH),
            ROWS as u32 * u32::from(self.height.dots()),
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
