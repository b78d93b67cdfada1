//! A picture that shows whether a module's description fits its glass.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use crate::buffer::Buffer;
use crate::picture::Picture;

impl<B: Buffer> Picture<B> {
    pub(crate) fn draw_test_pattern(&mut self) {
        let Ok(()) = self.clear(BinaryColor::Off);
        let Size { width, height } = self.size();
        let mut bar = |x: u32, y: u32, width, height| {
            let area = Rectangle::new(Point::new(x as i32, y as i32), Size::new(width, height));
            self.paint(&area, BinaryColor::On.into());
        };

        bar(0, 0, width, 1);
        bar(0, height - 1, width, 1);
        bar(0, 0, 1, height);
        bar(width - 1, 0, 1, height);

        // The ruler stands clear of the border, so that a doubled border is plain to see.
        for tick in 1..(width - 1).div_ceil(4) {
            bar(tick * 4, 3, 1, if tick % 4 == 0 { 5 } else { 2 });
        }

        // In the middle, where it shows whatever the first segment is.
        let stroke = width.min(height) / 10;
        let left = (width - 3 * stroke) / 2;
        let top = (height - 5 * stroke) / 2 + 2;
        bar(left, top, stroke, 5 * stroke);
        bar(left, top, 3 * stroke, stroke);
        bar(left, top + 2 * stroke, 2 * stroke, stroke);
    }
}
