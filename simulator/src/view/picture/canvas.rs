//! Pixels in memory, in the form that PNG and GIF writers take.

use std::convert::Infallible;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

const CHANNELS: usize = 3;

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Canvas {
    size: Size,
    pub(super) rgb: Vec<u8>,
}

fn channels(colour: Rgb888) -> [u8; CHANNELS] {
    [colour.r(), colour.g(), colour.b()]
}

impl Canvas {
    pub(super) fn new(size: Size, colour: Rgb888) -> Self {
        let rgb = channels(colour).repeat(size.width as usize * size.height as usize);
        Self { size, rgb }
    }
}

impl OriginDimensions for Canvas {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Canvas {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<Rgb888>>,
    {
        pixels.into_iter().try_for_each(|Pixel(point, colour)| {
            self.fill_solid(&Rectangle::new(point, Size::new_equal(1)), colour)
        })
    }

    fn fill_solid(&mut self, area: &Rectangle, colour: Rgb888) -> Result<(), Infallible> {
        let area = area.intersection(&self.bounding_box());
        let run = channels(colour).repeat(area.size.width as usize);
        for y in area.rows().filter(|_| !run.is_empty()) {
            let start =
                CHANNELS * (y as usize * self.size.width as usize + area.top_left.x as usize);
            self.rgb[start..start + run.len()].copy_from_slice(&run);
        }
        Ok(())
    }
}
