//! A display's drawing calls, each handed to its picture.

use core::{convert::Infallible, ops::Range};

use embedded_graphics_core::{
    image::GetPixel, pixelcolor::BinaryColor, prelude::*, primitives::Rectangle,
};

use crate::buffer::Buffer;
use crate::display::Display;
#[cfg(feature = "text")]
use crate::font::{Font, Ink};
use crate::module::Module;
use crate::picture::Bitmap;

impl<I, D, R, B: Buffer, M> Display<I, D, R, B, M> {
    /// The colour of a dot as drawn, flushed or not, or `None` off the screen.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor> {
        self.picture.pixel(point)
    }

    /// Inverts every dot of a rectangle, as for a menu's highlight. A second call undoes it.
    pub fn invert(&mut self, area: &Rectangle) {
        self.picture.invert(area);
    }

    /// Copies a bitmap, its unlit dots included, to any position. What is off the screen is left
    /// out.
    pub fn blit(&mut self, bitmap: &Bitmap<'_>, top_left: Point) {
        self.picture.blit(bitmap, top_left);
    }

    /// Draws one line of text by columns, at any position. What is off the screen is left out.
    ///
    /// No control acts, not even a newline. It needs the `text` feature.
    ///
    /// ```
    /// use embedded_graphics::prelude::*;
    /// use ks0724_graphics::font::{self, Ink};
    /// # let mut display = ks0724_graphics::Display::new(ks0724_graphics::module::MI10065A_G, (), ());
    ///
    /// let left = (100 - font::FULL.width_of("Łódź 21°C") as i32) / 2;
    /// display.draw_text("Łódź 21°C", Point::new(left, 3), &font::FULL, Ink::OnOverOff);
    /// ```
    #[cfg(feature = "text")]
    pub fn draw_text(&mut self, text: &str, top_left: Point, font: &Font<'_>, ink: Ink) {
        self.picture.draw_text(text, top_left, font, ink);
    }

    /// Moves the whole picture up and blanks the rows that this uncovers. (0, 0) stays top left.
    ///
    /// The controller's start line does the moving, so the next flush sends only the uncovered
    /// rows, and the icon row if it changed. At 90 and 270 degrees, and on glass of fewer than 64
    /// rows, the dots are moved in the buffer instead: the same picture, for more bytes.
    pub fn scroll_up(&mut self, rows: u32) {
        self.picture.scroll_up(rows);
    }

    /// Like [`scroll_up`](Self::scroll_up), the other way.
    pub fn scroll_down(&mut self, rows: u32) {
        self.picture.scroll_down(rows);
    }

    /// Like [`scroll_up`](Self::scroll_up) for the y coordinates in `band`. The rest of the
    /// picture, such as a heading, stands still, and so does the icon row wherever it lies.
    pub fn scroll_band_up(&mut self, band: Range<u32>, rows: u32) {
        self.picture.scroll_band_up(band, rows);
    }

    /// Like [`scroll_band_up`](Self::scroll_band_up), the other way.
    pub fn scroll_band_down(&mut self, band: Range<u32>, rows: u32) {
        self.picture.scroll_band_down(band, rows);
    }

    /// The whole picture but for the icon row, if the module has one.
    pub fn main_area(&self) -> Rectangle {
        self.picture.main_area()
    }

    /// Replaces the picture with a test pattern: a border one dot wide, a large F, and a ruler
    /// along the top with a tick every 4 dots and a long one every 16.
    ///
    /// Flush it without rotation, and change the [`Module`](crate::module::Module) to suit:
    ///
    /// | The glass shows | Change |
    /// |---|---|
    /// | the F back to front | `with_segment_direction` |
    /// | the F upside down | `with_common_direction` |
    /// | a blank band at one side, and no border at the other | `with_first_segment`, by the band's width |
    /// | a double border at the top or bottom, and none opposite | `with_icon_edge` |
    /// | the ruler across the middle | `with_first_line` |
    pub fn draw_test_pattern(&mut self) {
        self.picture.draw_test_pattern();
    }
}

/// These calls exist only for a module with an icon row.
impl<I, D, R, B, M, const WIDTH: usize> Display<I, D, R, B, M>
where
    B: Buffer<Module = Module<WIDTH, 9>>,
{
    /// Where the icon row lies in the picture: one dot thick, along one edge.
    pub fn icon_area(&self) -> Rectangle {
        self.picture.icon_area()
    }

    /// Sets a run of the icon row's dots, wherever the row lies.
    ///
    /// They are counted from the picture's left, or from its top when the row is upright. Dots
    /// past the end are left out.
    pub fn set_icon_dots(&mut self, dots: Range<u32>, color: BinaryColor) {
        self.picture.set_icon_dots(dots, color);
    }
}

impl<I, D, R, B: Buffer, M> OriginDimensions for Display<I, D, R, B, M> {
    fn size(&self) -> Size {
        self.picture.size()
    }
}

impl<I, D, R, B: Buffer, M> GetPixel for Display<I, D, R, B, M> {
    type Color = BinaryColor;

    fn pixel(&self, point: Point) -> Option<BinaryColor> {
        self.picture.pixel(point)
    }
}

impl<I, D, R, B: Buffer, M> DrawTarget for Display<I, D, R, B, M> {
    type Color = BinaryColor;
    type Error = Infallible;

    #[inline(always)]
    fn draw_iter<P>(&mut self, pixels: P) -> Result<(), Infallible>
    where
        P: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        self.picture.draw_iter(pixels)
    }

    #[inline(always)]
    fn fill_contiguous<C>(&mut self, area: &Rectangle, colors: C) -> Result<(), Infallible>
    where
        C: IntoIterator<Item = BinaryColor>,
    {
        self.picture.fill_contiguous(area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.picture.fill_solid(area, color)
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        self.picture.clear(color)
    }
}
