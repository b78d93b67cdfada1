//! A clock: big digits on a character module, and a dial on the graphic one.

use std::f32::consts::TAU;

use charlcd_terminal::module::Controller;
use charlcd_terminal::widget::{Align, Bar, BigDigits};
use charlcd_terminal::{Glyph, Region, Screen, UserGlyph};
use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Ellipse, Line, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Alignment, Text};
use lcd_fonts::LcdTextStyle;

use super::play::{Drawn, Scene};
use super::props::{Time, banner, put};
use crate::driver::GraphicTerminal;

const BELL: UserGlyph = UserGlyph::G0;
const BELL_SHAPE: Glyph = Glyph::from_art(&[
    "..#..", ".###.", ".###.", ".###.", "#####", ".....", "..#..",
])
.unwrap();

pub(super) struct Clock;

impl Scene for Clock {
    fn characters<C: Controller>(&mut self, screen: &mut Screen<'_, C>, frame: u32) {
        let (size, time) = (screen.size(), Time::at(frame));
        let (columns, rows) = (size.columns, size.rows);
        let (digits, notes) = match (columns, rows) {
            (_, 1) => {
                return put(
                    screen,
                    Region::ALL,
                    Align::Centre,
                    format_args!("Fri {} 21°", time.long()),
                );
            }
            (..16, _) => {
                put(screen, Region::row(0), Align::Left, time.long());
                return Bar::new(time.second as i32, 0..=59).draw(screen, Region::row(1));
            }
            (..20, _) => (time.short(), String::new()),
            (..24, 2) => (time.short(), format!(":{:02}\nFri", time.second)),
            (..24, _) => (
                time.short(),
                format!(":{:02}\nFri\n21°C\n{BELL} on", time.second),
            ),
            (..40, _) => (time.long(), String::new()),
            (_, 2) => (time.long(), format!("Friday 21.5°C\n{BELL} 06:30")),
            _ => (
                time.long(),
                format!("Friday 21 June\nInside  21.5°C\nOutside 14.0°C\n{BELL} Alarm  06:30"),
            ),
        };
        screen.define_glyph(BELL, BELL_SHAPE);
        BigDigits::new(screen, Region::ALL).write_str(&digits);
        let left = if columns < 24 { 16 } else { 24 };
        put(
            screen,
            Region::ALL.with_columns(left..columns),
            Align::Right,
            notes,
        );
    }

    fn graphic(&mut self, terminal: &mut GraphicTerminal, frame: u32) -> Drawn {
        let (display, time) = (terminal.display(), Time::at(frame));
        display.clear(Off)?;
        // The dots are taller than wide, so a round dial is an ellipse of them.
        let (centre, radii) = (Point::new(50, 26), Size::new(37, 25));
        let at = |turns: f32, reach: f32| {
            let (sine, cosine) = (turns * TAU).sin_cos();
            let scale = |part: f32, radius: u32| (part * reach * radius as f32).round() as i32;
            centre + Point::new(scale(sine, radii.width), -scale(cosine, radii.height))
        };
        let pen = |width| PrimitiveStyle::with_stroke(On, width);
        Ellipse::with_center(centre, radii * 2 + Size::new_equal(1))
            .into_styled(pen(1))
            .draw(display)?;
        for hour in 1..=12 {
            let turns = hour as f32 / 12.0;
            if hour % 3 == 0 {
                let baseline = at(turns, 0.78) + Point::new(0, 3);
                Text::with_alignment(
                    &hour.to_string(),
                    baseline,
                    LcdTextStyle::new(On),
                    Alignment::Center,
                )
                .draw(display)?;
            } else {
                Line::new(at(turns, 0.82), at(turns, 0.9))
                    .into_styled(pen(1))
                    .draw(display)?;
            }
        }
        let minutes = time.minute as f32 / 60.0;
        let hands = [
            ((time.hour as f32 + minutes) / 12.0, 0.42, 3),
            (minutes, 0.64, 2),
            (time.second as f32 / 60.0, 0.72, 1),
        ];
        for (turns, reach, width) in hands {
            Line::new(centre, at(turns, reach))
                .into_styled(pen(width))
                .draw(display)?;
        }
        banner(
            display,
            Rectangle::new(Point::new(0, 55), Size::new(100, 10)),
            &format!("Fri {}", time.long()),
        )
    }
}
