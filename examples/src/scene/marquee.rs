//! Running text, in each of the ways that a module can do it.

use charlcd_terminal::module::{Controller, Ks0075};
use charlcd_terminal::widget::{Align, Marquee};
use charlcd_terminal::{Region, Screen};
use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Text;
use lcd_fonts::LcdTextStyle;

use super::play::{Drawn, Scene};
use super::props::{Time, banner, put};
use crate::driver::GraphicTerminal;

const FRAMES_A_CELL: u32 = 4;
/// With their gap these take 180 dots, so that a GIF of 180 frames loops without a jump.
const TRAINS: &str = "14:52 Łódź Fabryczna, platform 4 \n15:07 Zürich HB via Plzeň, pl. 11";
/// All in the A00 ROM, since the dot-smooth window beside it takes every CGRAM slot.
const FORECAST: &str = "Tonight in Zürich: clear, 14°C, a light wind from the west";

pub(super) struct News {
    trains: Marquee<'static>,
    smooth: Marquee<'static>,
    forecast: Marquee<'static>,
}

impl Default for News {
    fn default() -> Self {
        Self {
            trains: Marquee::new(TRAINS),
            smooth: Marquee::new("Dvořák: Humoresque").by_dots(),
            forecast: Marquee::new(FORECAST),
        }
    }
}

impl Scene for News {
    fn characters<C: Controller>(&mut self, screen: &mut Screen<'_, C>, frame: u32) {
        let (columns, rows) = (screen.size().columns, screen.size().rows);
        self.smooth.tick();
        if frame % FRAMES_A_CELL == FRAMES_A_CELL - 1 {
            self.forecast.tick();
        }
        screen.clear();
        if rows > 1 {
            let label = if columns < 20 {
                "On air"
            } else {
                "Now playing"
            };
            put(screen, Region::row(0), Align::Left, label);
            self.smooth
                .draw(screen, Region::row(0).with_columns(columns - 8..columns));
        }
        if rows > 2 {
            let width = usize::from(columns);
            put(screen, Region::row(1), Align::Left, "Classic 91.3 FM");
            put(
                screen,
                Region::row(2),
                Align::Left,
                format_args!("{:-^width$}", " Weather "),
            );
        }
        self.forecast.draw(screen, Region::row(rows - 1));
    }

    fn extended(&mut self, screen: &mut Screen<'_, Ks0075>, _: u32) {
        self.trains.tick();
        screen.clear();
        put(
            screen,
            Region::row(0),
            Align::Left,
            format_args!("Departures{:>10}", Time::at(0).short()),
        );
        self.trains.draw(screen, Region::new(0..20, 1..3));
        put(
            screen,
            Region::row(3),
            Align::Centre,
            "─── All on time ────",
        );
    }

    fn graphic(&mut self, terminal: &mut GraphicTerminal, frame: u32) -> Drawn {
        let display = terminal.display();
        display.clear(Off)?;
        let strip = |top| Rectangle::new(Point::new(0, top), Size::new(100, 11));
        banner(display, strip(0), "Departures")?;
        banner(display, strip(54), &Time::at(frame).long())?;
        for (line, baseline) in TRAINS.lines().chain([FORECAST]).zip([21, 35, 49]) {
            let length = 6 * (line.chars().count() as u32 + 3);
            let start = Point::new(-((frame % length) as i32), baseline);
            Text::new(&format!("{line}   {line}"), start, LcdTextStyle::new(On)).draw(display)?;
        }
        Ok(())
    }
}
