//! The icon row as a status strip.

use core::ops::Range;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use crate::buffer::Buffer;
use crate::controller::instruction::RING_LINES;
use crate::picture::Picture;

impl<B: Buffer> Picture<B> {
    pub(crate) fn main_area(&self) -> Rectangle {
        let rows = B::HEIGHT.min(RING_LINES);
        self.area_of_rows(self.modes.layout.ring_start::<B>(), rows)
    }

    /// The x and y coordinates of the main area.
    pub(crate) fn main_dots(&self) -> (Range<u8>, Range<u8>) {
        let layout = self.modes.layout;
        let first = layout.ring_start::<B>();
        layout.swap(0..B::WIDTH, first..first + B::HEIGHT.min(RING_LINES))
    }

    fn area_of_rows(&self, first: u8, count: u8) -> Rectangle {
        let layout = self.modes.layout;
        let (x, y) = layout.swap(0, first.into());
        let (width, height) = layout.swap(B::WIDTH.into(), count.into());
        Rectangle::new(Point::new(x, y), Size::new(width, height))
    }

    pub(crate) fn icon_area(&self) -> Rectangle {
        self.area_of_rows(self.icon_row(), 1)
    }

    pub(crate) fn set_icon_dots(&mut self, dots: Range<u32>, color: BinaryColor) {
        let confine = |dot: u32| dot.min(B::WIDTH.into()) as u8;
        let row = self.icon_row();
        let columns = confine(dots.start)..confine(dots.end);
        self.paint_rows(columns, row..row + 1, color.into());
    }

    fn icon_row(&self) -> u8 {
        match self.modes.layout.ring_start {
            0 => RING_LINES,
            _ => 0,
        }
    }
}
