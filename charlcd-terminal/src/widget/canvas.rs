//! embedded-graphics on a character module.

use core::convert::Infallible;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;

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
}
