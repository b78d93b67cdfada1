//! What the graphic workloads draw. The firmware's judge shares this file.

use std::convert::Infallible;

use embedded_graphics::mono_font::ascii::{FONT_5X8, FONT_6X10, FONT_10X20};
use embedded_graphics::mono_font::{MonoFont, MonoTextStyle};
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Baseline, Text};
use lcd_fonts::LcdTextStyle;
use lcd_panel_sim::Dots;

use super::{FRAMES, log_tail};

const WIDTH: usize = 100;
const HEIGHT: usize = 65;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Work {
    Dashboard,
    Corners,
    Ball,
    Log,
    Clear,
}

fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

impl Work {
    pub(crate) const ALL: [Self; 5] = [
        Self::Dashboard,
        Self::Corners,
        Self::Ball,
        Self::Log,
        Self::Clear,
    ];
    pub(crate) const NAMES: [&str; 5] = ["dashboard", "corners", "ball", "log", "clear"];

    pub(crate) fn draw<T: DrawTarget<Color = BinaryColor>>(
        self,
        frame: u16,
        target: &mut T,
    ) -> Result<(), T::Error> {
        let (outline, fill) = (
            PrimitiveStyle::with_stroke(On, 1),
            PrimitiveStyle::with_fill(On),
        );
        let text = |target: &mut T, text: &str, x: i32, y: i32, font: &MonoFont<'_>| {
            let style = MonoTextStyle::new(font, On);
            Text::with_baseline(text, Point::new(x, y), style, Baseline::Top)
                .draw(target)
                .map(drop)
        };
        let (n, alternating) = (i32::from(frame), BinaryColor::from(frame % 2 == 0));
        match self {
            Self::Dashboard => {
                target.clear(Off)?;
                area(0, 0, 100, 64).into_styled(outline).draw(target)?;
                text(target, "TEMP", 4, 3, &FONT_6X10)?;
                text(target, &format!("{n:03}"), 78, 3, &FONT_6X10)?;
                text(
                    target,
                    &format!("{}.{}C", 20 + n / 10, n % 10),
                    4,
                    16,
                    &FONT_10X20,
                )?;
                area(4, 44, 92, 12).into_styled(outline).draw(target)?;
                area(6, 46, u32::from(frame) * 88 / 100, 8)
                    .into_styled(fill)
                    .draw(target)
            }
            Self::Corners => {
                target.fill_solid(&area(0, 0, 4, 4), alternating)?;
                target.fill_solid(&area(96, 0, 4, 4), alternating)
            }
            Self::Ball => {
                target.clear(Off)?;
                area(0, 0, 100, 64).into_styled(outline).draw(target)?;
                Circle::new(Point::new(2 + n * 3 % 80, 2 + n * 2 % 44), 16)
                    .into_styled(fill)
                    .draw(target)
            }
            Self::Log => {
                target.clear(Off)?;
                let mut lines = log_tail(frame, 8).zip(0..);
                lines.try_for_each(|(line, row)| text(target, &line, 0, 8 * row, &FONT_5X8))
            }
            Self::Clear => target.clear(alternating),
        }
    }

    /// Each frame as it should look.
    pub(crate) fn pictures(self) -> Vec<Picture> {
        let mut picture = Picture::BLANK;
        let frames = (0..FRAMES).map(|frame| {
            let Ok(()) = self.draw(frame, &mut picture);
            picture.clone()
        });
        frames.collect()
    }
}

/// The plainest draw target, as the reference.
#[derive(Clone)]
pub(crate) struct Picture([[bool; WIDTH]; HEIGHT]);

impl Picture {
    const BLANK: Self = Self([[false; WIDTH]; HEIGHT]);

    /// What the terminal should show after the log line of `frame`.
    pub(crate) fn of_terminal(frame: u16) -> Self {
        Self::of_lines(log_tail(frame, 8))
    }

    pub(crate) fn of_lines(lines: impl Iterator<Item = String>) -> Self {
        let mut picture = Self::BLANK;
        for (line, row) in lines.zip(0..) {
            let text = Text::with_baseline(
                &line,
                Point::new(0, 8 * row),
                LcdTextStyle::new(On),
                Baseline::Top,
            );
            let Ok(_) = text.draw(&mut picture);
        }
        picture
    }

    pub(crate) fn dots(&self) -> Dots {
        Dots::from_fn(WIDTH, HEIGHT, |x, y| self.0[y][x])
    }
}

impl OriginDimensions for Picture {
    fn size(&self) -> Size {
        Size::new(WIDTH as u32, HEIGHT as u32)
    }
}

impl DrawTarget for Picture {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if self.bounding_box().contains(point) {
                self.0[point.y as usize][point.x as usize] = color.is_on();
            }
        }
        Ok(())
    }
}
