//! A tank that fills, on both modules. It knows no hardware, so the host can draw it too.

use core::ops::RangeInclusive;

use charlcd_terminal::ui::{Align, Bar, TextScreen};
use charlcd_terminal::{Region, Screen};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, text::Text};

/// The tank's level in each frame, in per cent.
pub const LEVELS: RangeInclusive<u8> = 0..=75;

/// Draws the whole screen of a 20x4 module.
pub fn text(screen: &mut Screen<'_>, level: u8) {
    screen.clear();
    write!(
        screen,
        "Tank\n\nWater {}.{}°C\nPump \\ valve ~ok",
        15 + level / 10,
        level % 10
    );
    write!(
        screen.field(Region::row(0).with_columns(15..20), Align::Right),
        "{level}%"
    );
    Bar::new(level.into(), 0..=100).draw(screen, Region::row(1));
}

/// Draws the whole picture of a 100x65 module.
pub fn picture<T: DrawTarget<Color = BinaryColor>>(
    target: &mut T,
    level: u8,
) -> Result<(), T::Error> {
    let outline = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
    let letters = MonoTextStyle::new(&FONT_6X10, BinaryColor::On);
    let depth = level / 2;
    let surface = 63 - i32::from(depth);

    target.clear(BinaryColor::Off)?;
    Text::new("Tank", Point::new(4, 10), letters).draw(target)?;
    Rectangle::new(Point::new(40, 0), Size::new(60, 65))
        .into_styled(outline)
        .draw(target)?;
    Circle::new(Point::new(64, surface - 12), 12)
        .into_styled(outline)
        .draw(target)?;
    let water = Rectangle::new(Point::new(42, surface), Size::new(56, depth.into()));
    target.fill_solid(&water, BinaryColor::On)
}
