//! Vertical scrolling, through the start line where that sends less.

use core::ops::Range;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use crate::buffer::Buffer;
use crate::controller::instruction::{ICON_LINE, RING_LINES};
use crate::picture::Picture;
use crate::picture::layout::Slice;

#[derive(Clone, Copy)]
enum Way {
    Up,
    Down,
}

/// A band of the picture moving by no more rows than it has.
///
/// Positions in it are counted from the edge that the rows move towards, which makes scrolling up
/// and scrolling down the same problem.
#[derive(Clone, Copy)]
struct Motion {
    /// The y coordinate of position 0.
    edge: u8,
    /// 1 when scrolling up and -1, wrapped, when scrolling down.
    step: u8,
    len: u8,
    distance: u8,
}

impl Motion {
    fn y(self, position: u8) -> u8 {
        self.edge.wrapping_add(position.wrapping_mul(self.step))
    }
}

impl<B: Buffer> Picture<B> {
    pub(crate) fn scroll_up(&mut self, rows: u32) {
        self.scroll(self.bounding_box(), 0..u32::MAX, rows, Way::Up);
    }

    pub(crate) fn scroll_down(&mut self, rows: u32) {
        self.scroll(self.bounding_box(), 0..u32::MAX, rows, Way::Down);
    }

    pub(crate) fn scroll_band_up(&mut self, band: Range<u32>, rows: u32) {
        self.scroll(self.main_area(), band, rows, Way::Up);
    }

    pub(crate) fn scroll_band_down(&mut self, band: Range<u32>, rows: u32) {
        self.scroll(self.main_area(), band, rows, Way::Down);
    }

    /// Scrolls the band of `area`, which is the whole picture or all but its icon row.
    fn scroll(&mut self, area: Rectangle, band: Range<u32>, rows: u32, way: Way) {
        let layout = self.modes.layout;
        let (xs, ys) = self.visible(&area);
        let confine = |y: u32| y.min(ys.end.into()).max(ys.start.into()) as u8;
        let end = confine(band.end);
        let start = confine(band.start).min(end);
        let len = end - start;
        let distance = rows.min(len.into()) as u8;
        if distance == 0 {
            return;
        }
        let (edge, step, uncovered) = match way {
            Way::Up => (start, 1, end - distance..end),
            Way::Down => (end - 1, u8::MAX, start..start + distance),
        };
        let motion = Motion {
            edge,
            step,
            len,
            distance,
        };
        // Turning the ring disturbs the rows outside the band, so it pays when they are fewer
        // than the rows that the band keeps.
        let turn = B::HEIGHT >= RING_LINES && len - distance > RING_LINES.saturating_sub(len);
        if layout.swapped {
            self.move_columns(xs.clone(), motion);
        } else if turn {
            self.turn_ring(motion);
        } else {
            for position in 0..len - distance {
                let from = self.line_at(motion, position + distance);
                self.copy_line(from, self.line_at(motion, position));
            }
        }
        let (columns, rows) = layout.swap(xs, uncovered);
        self.paint_rows(columns, rows, BinaryColor::Off.into());
    }

    fn line_at(&self, motion: Motion, position: u8) -> u8 {
        self.modes.layout.line::<B>(motion.y(position))
    }

    /// Moves all 64 rows of the ring at no cost, and puts right those that should not have moved.
    fn turn_ring(&mut self, motion: Motion) {
        let Motion { len, distance, .. } = motion;
        let icon_leads = self.line_at(motion, 0) == ICON_LINE;
        let icon_trails = self.line_at(motion, len - 1) == ICON_LINE;
        if icon_leads {
            self.copy_line(self.line_at(motion, distance), ICON_LINE);
        }

        // Going round the ring, the rows that stand still come just before the band. Each moves
        // on by the distance, the nearest first, over the rows that scroll out.
        let turn = distance.wrapping_mul(motion.step);
        let mut line = self.line_at(motion, icon_leads.into());
        let in_ring = len - u8::from(icon_leads || icon_trails);
        for _ in in_ring..RING_LINES {
            line = line.wrapping_sub(motion.step) % RING_LINES;
            self.copy_line(line, line.wrapping_add(turn) % RING_LINES);
        }
        self.modes.turn_ring(turn);

        if icon_trails {
            self.copy_line(ICON_LINE, self.line_at(motion, len - 1 - distance));
        }
    }

    fn copy_line(&mut self, from: u8, to: u8) {
        let bit = 1 << (to % 8);
        for column in 0..usize::from(B::WIDTH) {
            let source = self.buffer.byte(usize::from(from / 8), column);
            let lit = (source >> (from % 8) & 1) << (to % 8);
            self.buffer
                .update(usize::from(to / 8), column..column + 1, |old| {
                    old & !bit | lit
                });
        }
    }

    /// With the axes swapped, a row of the picture is a column of bytes.
    fn move_columns(&mut self, xs: Range<u8>, motion: Motion) {
        // No ring turns while the axes are swapped, so each slice is a whole page.
        for Slice { page, .. } in self.modes.layout.slices::<B>(xs) {
            for position in 0..motion.len - motion.distance {
                let from = usize::from(motion.y(position + motion.distance));
                let to = usize::from(motion.y(position));
                let byte = self.buffer.byte(page, from);
                self.buffer.update(page, to..to + 1, |_| byte);
            }
        }
    }
}
