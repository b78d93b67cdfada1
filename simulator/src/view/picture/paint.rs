//! Draws one module: board, bezel, glass and dots.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle, RoundedRectangle};

use crate::chip::character::CELL_WIDTH;
use crate::dots::Dots;
use crate::glass::Glass;
use crate::model::{Model, Spec, Tint};

pub(super) const BACKDROP: Rgb888 = Rgb888::new(32, 35, 41);
const BOARD: Rgb888 = Rgb888::new(22, 96, 62);
const PAD: Rgb888 = Rgb888::new(205, 176, 96);
const BEZEL: Rgb888 = Rgb888::new(17, 18, 20);
const BEZEL_EDGE: Rgb888 = Rgb888::new(66, 69, 75);

/// Widths of the rings around the dots, in pixels, from the outside in.
const BOARD_RIM: u32 = 12;
const BEZEL_RIM: u32 = 10;
const GLASS_RIM: u32 = 10;
const RIMS: u32 = BOARD_RIM + BEZEL_RIM + GLASS_RIM;

struct Inks {
    glass: Rgb888,
    unlit: Rgb888,
    lit: Rgb888,
    /// The gap beside a lit dot, which on real glass is much less than a pixel wide.
    fringe: Rgb888,
}

impl Inks {
    fn of(tint: Tint, backlight: bool) -> Self {
        let [glass, unlit, lit] = match (tint, backlight) {
            (Tint::YellowGreen, true) => [(163, 200, 44), (152, 189, 40), (24, 42, 18)],
            (Tint::YellowGreen, false) => [(108, 122, 66), (101, 115, 61), (22, 32, 22)],
            (Tint::Blue, true) => [(32, 74, 226), (27, 63, 204), (232, 241, 255)],
            (Tint::Blue, false) => [(14, 22, 72), (12, 19, 63), (74, 86, 128)],
            (Tint::White, true) => [(222, 231, 232), (211, 221, 223), (22, 28, 44)],
            (Tint::White, false) => [(146, 155, 146), (138, 147, 139), (24, 28, 36)],
        }
        .map(|(red, green, blue)| Rgb888::new(red, green, blue));
        let mean = |channel: fn(&Rgb888) -> u8| channel(&glass) / 2 + channel(&lit) / 2;
        let fringe = Rgb888::new(mean(Rgb888::r), mean(Rgb888::g), mean(Rgb888::b));
        Self {
            glass,
            unlit,
            lit,
            fringe,
        }
    }
}

pub(super) struct Drawing {
    dots: Dots,
    inks: Inks,
    pitch: Size,
    /// Dots in a cell. Bare glass, one dot wide, lies between cells.
    cell: (usize, usize),
}

impl Drawing {
    pub(super) fn new(model: &Model, glass: &Glass) -> Self {
        Self {
            dots: glass.instant_dots(),
            inks: Inks::of(model.look.tint, glass.backlight()),
            pitch: model.look.pitch.into(),
            cell: match model.spec {
                Spec::Character(spec) => (CELL_WIDTH, spec.dot_rows),
                Spec::Graphic(spec) => (spec.width, spec.height),
            },
        }
    }

    pub(super) fn size(&self) -> Size {
        let last = self.dot(self.dots.width() - 1, self.dots.height() - 1);
        Rectangle::with_corners(Point::zero(), last.top_left + last.size).size
            + Size::new_equal(RIMS - 1)
    }

    fn dot(&self, x: usize, y: usize) -> Rectangle {
        let place = Size::new((x + x / self.cell.0) as u32, (y + y / self.cell.1) as u32);
        let offset = place.component_mul(self.pitch) + Size::new_equal(RIMS);
        Rectangle::new(Point::zero() + offset, self.pitch - Size::new_equal(1))
    }

    pub(super) fn paint<T: DrawTarget<Color = Rgb888>>(
        &self,
        target: &mut T,
    ) -> Result<(), T::Error> {
        let board = Rectangle::new(Point::zero(), self.size());
        let bezel = board.offset(-(BOARD_RIM as i32));
        let glass = bezel.offset(-(BEZEL_RIM as i32));
        for (area, radius, colour) in [
            (board, 5, BOARD),
            (bezel, 4, BEZEL_EDGE),
            (bezel.offset(-1), 3, BEZEL),
            (glass, 4, self.inks.glass),
        ] {
            let shape = RoundedRectangle::with_equal_corners(area, Size::new_equal(radius));
            shape
                .into_styled(PrimitiveStyle::with_fill(colour))
                .draw(target)?;
        }
        let (near, far) = (Point::new(7, 7), Point::new(-8, -8) + board.size);
        for hole in [
            near,
            far,
            Point::new(near.x, far.y),
            Point::new(far.x, near.y),
        ] {
            for (diameter, colour) in [(9, PAD), (5, BACKDROP)] {
                Circle::with_center(hole, diameter)
                    .into_styled(PrimitiveStyle::with_fill(colour))
                    .draw(target)?;
            }
        }
        for y in 0..self.dots.height() {
            for x in 0..self.dots.width() {
                let dot = self.dot(x, y);
                if self.dots.get(x, y) {
                    target
                        .fill_solid(&Rectangle::new(dot.top_left, self.pitch), self.inks.fringe)?;
                    target.fill_solid(&dot, self.inks.lit)?;
                } else {
                    target.fill_solid(&dot, self.inks.unlit)?;
                }
            }
        }
        Ok(())
    }
}
