//! What several scenes share: a made-up boiler, its clock, and ways to place text.

use std::f32::consts::TAU;
use std::fmt::Display;

use charlcd_terminal::module::Controller;
use charlcd_terminal::widget::{Align, Field};
use charlcd_terminal::{Region, Screen};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Text;
use embedded_layout::prelude::{Align as _, horizontal, vertical};
use lcd_fonts::LcdTextStyle;

use super::play::{Drawn, FRAMES_A_SECOND};
use crate::driver::GraphicDisplay;

pub(super) fn put<C: Controller>(
    screen: &mut Screen<'_, C>,
    region: Region,
    align: Align,
    text: impl Display,
) {
    write!(Field::new(screen, region, align), "{text}");
}

/// Light text in the middle of a dark strip.
pub(super) fn banner(display: &mut GraphicDisplay, strip: Rectangle, text: &str) -> Drawn {
    display.fill_solid(&strip, BinaryColor::On)?;
    let text = Text::new(text, Point::zero(), LcdTextStyle::new(BinaryColor::Off));
    text.align_to(&strip, horizontal::Center, vertical::Bottom)
        .translate(Point::new(0, -1))
        .draw(display)?;
    Ok(())
}

/// A sine from -1 to 1.
pub(super) fn wave(step: u32, period: u32) -> f32 {
    (TAU * (step % period) as f32 / period as f32).sin()
}

/// The boiler's flow temperature, from 40 to 70 °C.
pub(super) fn flow(frame: u32) -> f32 {
    55.0 + 10.5 * wave(frame, 97) + 4.5 * wave(frame, 41)
}

/// The time of day, which starts just before a new minute.
pub(super) struct Time {
    pub(super) hour: u32,
    pub(super) minute: u32,
    pub(super) second: u32,
}

impl Time {
    pub(super) const fn at(frame: u32) -> Self {
        let seconds = (14 * 60 + 49) * 60 + 57 + frame / FRAMES_A_SECOND;
        Self {
            hour: seconds / 3600 % 24,
            minute: seconds / 60 % 60,
            second: seconds % 60,
        }
    }

    pub(super) fn short(&self) -> String {
        format!("{:02}:{:02}", self.hour, self.minute)
    }

    pub(super) fn long(&self) -> String {
        format!("{}:{:02}", self.short(), self.second)
    }
}
