//! The icon row as a status strip.

use core::ops::Range;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use crate::buffer::Buffer;
use crate::controller::RING_LINES;
use crate::display::Display;
use crate::panel::Module;

impl<I, D, R, B: Buffer, M> Display<I, D, R, B, M> {
    /// The whole picture but for the icon row, if the module has one.
    pub fn main_area(&self) -> Rectangle {
        let rows = B::HEIGHT.min(RING_LINES);
        self.area_of_rows(self.state.layout.ring_start::<B>(), rows)
    }

    fn area_of_rows(&self, first: u8, count: u8) -> Rectangle {
        let layout = self.state.layout;
        let (x, y) = layout.swap(0, first.into());
        let (width, height) = layout.swap(B::WIDTH.into(), count.into());
        Rectangle::new(Point::new(x, y), Size::new(width, height))
    }
}

/// These calls exist only for a module with an icon row.
impl<I, D, R, B, M, const WIDTH: usize> Display<I, D, R, B, M>
where
    B: Buffer<Module = Module<WIDTH, 9>>,
{
    /// Where the icon row lies in the picture: one dot thick, along one edge.
    pub fn icon_area(&self) -> Rectangle {
        self.area_of_rows(self.icon_row(), 1)
    }

    /// Sets a run of the icon row's dots, wherever the row lies.
    ///
    /// They are counted from the picture's left, or from its top when the row is upright. Dots
    /// past the end are left out.
    pub fn set_icon_dots(&mut self, dots: Range<u32>, color: BinaryColor) {
        let confine = |dot: u32| dot.min(B::WIDTH.into()) as u8;
        let row = self.icon_row();
        let columns = confine(dots.start)..confine(dots.end);
        self.paint_rows(columns, row..row + 1, color.into());
    }

    fn icon_row(&self) -> u8 {
        match self.state.layout.ring_start {
            0 => RING_LINES,
            _ => 0,
        }
    }
}
