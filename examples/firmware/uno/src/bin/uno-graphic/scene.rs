//! A ball in a box. It knows no hardware, so the host can draw it too.

use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

const BOX: Rectangle = Rectangle::new(Point::zero(), Size::new(100, 65));
const DIAMETER: u32 = 8;

/// Where the ball is, and where it is going.
pub struct Ball {
    top_left: Point,
    velocity: Point,
}

impl Ball {
    /// Draws the box, and gives a ball in its corner.
    pub fn serve<T: DrawTarget<Color = BinaryColor>>(target: &mut T) -> Result<Self, T::Error> {
        target.fill_solid(&BOX, BinaryColor::On)?;
        target.fill_solid(&BOX.offset(-1), BinaryColor::Off)?;
        Ok(Self {
            top_left: Point::new(1, 1),
            velocity: Point::new(3, 2),
        })
    }

    /// Moves the ball. The lean policy sends whatever was drawn over, so the box is left alone.
    pub fn step<T: DrawTarget<Color = BinaryColor>>(
        &mut self,
        target: &mut T,
    ) -> Result<(), T::Error> {
        target.fill_solid(&self.shape().bounding_box(), BinaryColor::Off)?;

        let next = self.top_left + self.velocity;
        let limit = Point::zero() + BOX.size - Size::new_equal(DIAMETER);
        if !(1..limit.x).contains(&next.x) {
            self.velocity.x = -self.velocity.x;
        }
        if !(1..limit.y).contains(&next.y) {
            self.velocity.y = -self.velocity.y;
        }
        self.top_left += self.velocity;

        self.shape()
            .into_styled(PrimitiveStyle::with_fill(BinaryColor::On))
            .draw(target)
    }

    fn shape(&self) -> Circle {
        Circle::new(self.top_left, DIAMETER)
    }
}
