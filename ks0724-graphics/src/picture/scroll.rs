//! Vertical scrolling, through the start line where that sends less.

use core::ops::Range;

use embedded_graphics_core::pixelcolor::BinaryColor;

use crate::buffer::Buffer;
use crate::controller::instruction::{ICON_LINE, RING_LINES};
use crate::picture::Picture;
use crate::picture::layout::PageRows;
use crate::picture::strip::Stencil;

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
        self.scroll_band(self.all_dots(), 0..u32::MAX, rows, Way::Up);
    }

    pub(crate) fn scroll_down(&mut self, rows: u32) {
        self.scroll_band(self.all_dots(), 0..u32::MAX, rows, Way::Down);
    }

    pub(crate) fn scroll_band_up(&mut self, band: Range<u32>, rows: u32) {
        self.scroll_band(self.main_dots(), band, rows, Way::Up);
    }

    pub(crate) fn scroll_band_down(&mut self, band: Range<u32>, rows: u32) {
        self.scroll_band(self.main_dots(), band, rows, Way::Down);
    }

    /// `xs` must be those of the main area, and `ys` within it.
    #[cfg(feature = "terminal")]
    pub(crate) fn scroll_dots_up(&mut self, xs: Range<u8>, ys: Range<u8>, rows: u8) {
        self.scroll(xs, ys, rows, Way::Up);
    }

    fn all_dots(&self) -> (Range<u8>, Range<u8>) {
        self.modes.layout.swap(0..B::WIDTH, 0..B::HEIGHT)
    }

    /// Scrolls a band of the whole picture, or of all but its icon row.
    fn scroll_band(
        &mut self,
        (xs, ys): (Range<u8>, Range<u8>),
        band: Range<u32>,
        rows: u32,
        way: Way,
    ) {
        let confine = |y: u32| y.min(ys.end.into()).max(ys.start.into()) as u8;
        let rows = u8::try_from(rows).unwrap_or(u8::MAX);
        self.scroll(xs, confine(band.start)..confine(band.end), rows, way);
    }

    fn scroll(&mut self, xs: Range<u8>, Range { start, end }: Range<u8>, rows: u8, way: Way) {
        let layout = self.modes.layout;
        let len = end.saturating_sub(start);
        let distance = rows.min(len);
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
        // The start line also moves the rows outside the band, which must then be sent again. So it
        // pays only when they are fewer than the rows that the band keeps.
        let in_hardware =
            B::HEIGHT >= RING_LINES && len - distance > RING_LINES.saturating_sub(len);
        if layout.swapped {
            self.move_columns(xs.clone(), motion);
        } else if in_hardware {
            self.move_start_line(motion);
        } else {
            self.move_lines(motion);
        }
        let (columns, rows) = layout.swap(xs, uncovered);
        self.paint_rows(columns, rows, BinaryColor::Off.into());
    }

    fn line_at(&self, motion: Motion, position: u8) -> u8 {
        self.modes.layout.line::<B>(motion.y(position))
    }

    /// Moves the band's rows in the buffer. The icon row can only be the first or the last of them.
    fn move_lines(&mut self, motion: Motion) {
        let lines_at = |picture: &Self, position| {
            let from = picture.line_at(motion, position + motion.distance);
            (from, picture.line_at(motion, position))
        };
        let mut position = 0;
        let end = motion.len - motion.distance;
        while position < end {
            let (from, to) = lines_at(self, position);
            let count = if from == ICON_LINE || to == ICON_LINE {
                1
            } else {
                end - position - u8::from(lines_at(self, end - 1).0 == ICON_LINE)
            };
            self.copy_lines(from, to, motion.step, count);
            position += count;
        }
    }

    /// Moves all 64 rows of the ring at no cost, and copies back those that should stand still.
    fn move_start_line(&mut self, motion: Motion) {
        let Motion { len, distance, .. } = motion;
        let icon_leads = self.line_at(motion, 0) == ICON_LINE;
        let icon_trails = self.line_at(motion, len - 1) == ICON_LINE;
        if icon_leads {
            self.copy_line(self.line_at(motion, distance), ICON_LINE);
        }

        // The rows that should stand still lie just before the band in the ring. Copy them over the
        // rows that scroll out, nearest first, so that the new start line puts them back in place.
        let lines = distance.wrapping_mul(motion.step);
        let back = motion.step.wrapping_neg();
        let nearest = self.line_at(motion, icon_leads.into()).wrapping_add(back) % RING_LINES;
        let still = RING_LINES - (len - u8::from(icon_leads || icon_trails));
        self.copy_lines(
            nearest,
            nearest.wrapping_add(lines) % RING_LINES,
            back,
            still,
        );
        self.modes.move_start_line(lines);

        if icon_trails {
            self.copy_line(ICON_LINE, self.line_at(motion, len - 1 - distance));
        }
    }

    fn copy_line(&mut self, from: u8, to: u8) {
        self.copy_lines(from, to, 1, 1);
    }

    /// Copies `count` lines in turn, going round the ring by `step`, which is 1 or -1. Lines that
    /// come from one page and go to one page move together.
    #[inline(never)]
    fn copy_lines(&mut self, mut from: u8, mut to: u8, step: u8, count: u8) {
        let mut mask = 0;
        for left in (0..count).rev() {
            mask |= 1 << (to % 8);
            let [next_from, next_to] = [from, to].map(|line| line.wrapping_add(step) % RING_LINES);
            if left == 0 || next_from / 8 != from / 8 || next_to / 8 != to / 8 {
                self.copy_bits(from / 8, to / 8, to.wrapping_sub(from), mask);
                mask = 0;
            }
            from = next_from;
            to = next_to;
        }
    }

    /// Sets the bits in `mask` of one page from another's, rotated left by `bit_shift`.
    #[inline(never)]
    fn copy_bits(&mut self, from: u8, to: u8, bit_shift: u8, mask: u8) {
        // The pages may be the same, so the bytes go by way of a copy. It is small for AVR's stack.
        let mut piece = [0; 34];
        let source_mask = mask.rotate_right(bit_shift.into());
        let mut x = 0;
        while x < B::WIDTH {
            let source = self.buffer.page(from).get(x.into()..).unwrap_or_default();
            for (byte, source) in piece.iter_mut().zip(source) {
                *byte = source & source_mask;
            }
            let len = (B::WIDTH - x).min(piece.len() as u8);
            self.merge(to, x, &piece[..len.into()], bit_shift, mask, Stencil::COPY);
            x += len;
        }
    }

    /// With the axes swapped, a row of the picture is a column of bytes.
    fn move_columns(&mut self, xs: Range<u8>, motion: Motion) {
        // The start line does not move while the axes are swapped, so these are whole pages.
        for PageRows { page, .. } in self.modes.layout.by_page::<B>(xs) {
            for position in 0..motion.len - motion.distance {
                let from = motion.y(position + motion.distance);
                let to = motion.y(position);
                let byte = self.buffer.byte(page, from);
                self.buffer.put(page, to, 0, byte);
            }
        }
    }
}
