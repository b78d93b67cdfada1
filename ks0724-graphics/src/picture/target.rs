//! Dots and rectangles: the embedded-graphics traits.

use core::{convert::Infallible, ops::Range};

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use crate::buffer::Buffer;
use crate::controller::instruction::ICON_LINE;
use crate::picture::Picture;
use crate::picture::layout::{Layout, clip};

/// What happens to the dots of a rectangle: each is cleared if `clear`, then flipped if `flip`.
#[derive(Clone, Copy)]
pub(crate) struct Brush {
    clear: bool,
    flip: bool,
}

impl Brush {
    pub(crate) const INVERT: Self = Self {
        clear: false,
        flip: true,
    };
}

impl From<BinaryColor> for Brush {
    fn from(color: BinaryColor) -> Self {
        Self {
            clear: true,
            flip: color.is_on(),
        }
    }
}

/// The page, column and bit of a dot, if it is on the screen.
#[inline(always)]
fn locate<B: Buffer>(layout: Layout, point: Point) -> Option<(u8, u8, u8)> {
    // As unsigned numbers, negative coordinates are too large.
    let (column, row) = layout.swap(point.x as u32, point.y as u32);
    if column >= u32::from(B::WIDTH) || row >= u32::from(B::HEIGHT) {
        return None;
    }
    let line = layout.line::<B>(row as u8);
    Some((line / 8, column as u8, 1 << (line % 8)))
}

impl<B: Buffer> Picture<B> {
    pub(crate) fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let (page, column, bit) = locate::<B>(self.modes.layout, point)?;
        Some((self.buffer.byte(page, column) & bit != 0).into())
    }

    pub(crate) fn invert(&mut self, area: &Rectangle) {
        self.paint(area, Brush::INVERT);
    }

    /// The x and y coordinates of the part of `area` that is on the screen.
    pub(crate) fn visible(&self, area: &Rectangle) -> (Range<u8>, Range<u8>) {
        let (width, height) = self.modes.layout.swap(B::WIDTH, B::HEIGHT);
        (
            clip(area.top_left.x, area.size.width, width),
            clip(area.top_left.y, area.size.height, height),
        )
    }

    pub(crate) fn paint(&mut self, area: &Rectangle, brush: Brush) {
        let (xs, ys) = self.visible(area);
        self.paint_dots(xs, ys, brush);
    }

    #[inline(always)]
    pub(crate) fn paint_dots(&mut self, xs: Range<u8>, ys: Range<u8>, brush: Brush) {
        let (columns, rows) = self.modes.layout.swap(xs, ys);
        self.paint_rows(columns, rows, brush);
    }

    pub(crate) fn paint_rows(&mut self, columns: Range<u8>, rows: Range<u8>, brush: Brush) {
        for part in self.modes.layout.by_page::<B>(rows) {
            // The icon page has no other bits to keep.
            let is_icon_page = part.page == ICON_LINE / 8;
            let mask = part.mask();
            let keep = match (brush.clear, is_icon_page) {
                (false, _) => 0xFF,
                (true, false) => !mask,
                (true, true) => 0,
            };
            let flip = if brush.flip { mask } else { 0 };
            self.buffer.paint(part.page, columns.clone(), keep, flip);
        }
    }
}

impl<B: Buffer> OriginDimensions for Picture<B> {
    fn size(&self) -> Size {
        let (width, height) = self.modes.layout.swap(B::WIDTH, B::HEIGHT);
        Size::new(width.into(), height.into())
    }
}

impl<B: Buffer> DrawTarget for Picture<B> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<P>(&mut self, pixels: P) -> Result<(), Infallible>
    where
        P: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let layout = self.modes.layout;
        pixels.into_iter().for_each(|Pixel(point, color)| {
            if let Some((page, column, bit)) = locate::<B>(layout, point) {
                let lit = if color.is_on() { bit } else { 0 };
                self.buffer.put(page, column, !bit, lit);
            }
        });
        Ok(())
    }

    fn fill_contiguous<C>(&mut self, area: &Rectangle, colors: C) -> Result<(), Infallible>
    where
        C: IntoIterator<Item = BinaryColor>,
    {
        self.pack_and_blit(area, colors.into_iter());
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.paint(area, color.into());
        Ok(())
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        self.paint_rows(0..B::WIDTH, 0..B::HEIGHT, color.into());
        Ok(())
    }
}
