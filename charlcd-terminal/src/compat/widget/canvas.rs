//! The canvas that is made for a glyph height.

use core::convert::Infallible;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use lcd_ui as ui;
use lcd_ui::grid::{self, GlyphError, Region};

use crate::module::{Controller, GlyphHeight};
use crate::picture::CELL_WIDTH;
use crate::terminal::Screen;

/// A [`ui::Canvas`] whose cells are five dots wide.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Canvas<const COLUMNS: usize, const ROWS: usize>(ui::Canvas<COLUMNS, ROWS>);

impl<const COLUMNS: usize, const ROWS: usize> Canvas<COLUMNS, ROWS> {
    /// A blank canvas for a module whose [`Screen::glyph_height`] is `height`.
    pub const fn new(height: GlyphHeight) -> Self {
        Self(ui::Canvas::new(grid::Size::new(CELL_WIDTH, height.dots())))
    }

    /// As [`ui::Canvas::draw`].
    ///
    /// # Errors
    ///
    /// Likewise.
    pub fn draw<C: Controller>(
        &self,
        screen: &mut Screen<'_, C>,
        region: Region,
    ) -> Result<(), GlyphError> {
        self.0.draw(screen, region)
    }
}

impl<const COLUMNS: usize, const ROWS: usize> OriginDimensions for Canvas<COLUMNS, ROWS> {
    fn size(&self) -> Size {
        self.0.size()
    }
}

impl<const COLUMNS: usize, const ROWS: usize> DrawTarget for Canvas<COLUMNS, ROWS> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        self.0.draw_iter(pixels)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.0.fill_solid(area, color)
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.0.fill_contiguous(area, colors)
    }
}
