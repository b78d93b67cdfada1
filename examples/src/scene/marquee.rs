//! Running text: whole rows first, then a window that moves by dots on every module.

use charlcd_terminal::ui::{Align, Marquee, Region, TextScreen};

use super::play::Scene;
use super::props::{Time, put};

/// With their gap the trains take this many ticks, so that a GIF of one act loops without a jump.
const FRAMES_AN_ACT: u32 = 180;
const TRAINS: &str = "14:52 Łódź Fabryczna, platform 4 \n15:07 Zürich HB via Plzeň, pl. 11";
const PIECE: &str = "Dvořák: Humoresque";
/// All in the A00 ROM, since the window above it takes every CGRAM slot.
const FORECAST: &str = "Tonight in Zürich: clear, 14°C, a light wind from the west";

pub(super) struct News {
    trains: Marquee,
    piece: Marquee,
    forecast: Marquee,
}

impl Default for News {
    fn default() -> Self {
        Self {
            trains: Marquee::new().with_ticks_a_cell(5),
            piece: Marquee::new(),
            forecast: Marquee::new().with_ticks_a_cell(4).with_pause(20),
        }
    }
}

impl News {
    fn departures(&mut self, screen: &mut impl TextScreen) {
        let (width, rows) = (usize::from(screen.size().columns), screen.size().rows);
        if rows > 1 {
            put(screen, Region::row(0), Align::Right, Time::at(0).short());
            put(screen, Region::of(..10, ..1), Align::Left, "Departures");
        }
        if rows > 3 {
            put(
                screen,
                Region::row(3),
                Align::Left,
                format_args!("{:─^width$}", " All on time "),
            );
        }
        self.trains.tick();
        self.trains
            .draw(screen, Region::of(.., u8::from(rows > 1)..3), TRAINS);
    }

    fn radio(&mut self, screen: &mut impl TextScreen) {
        let (columns, rows) = (screen.size().columns, screen.size().rows);
        if rows > 1 {
            put(screen, Region::row(0), Align::Left, "On air");
            self.piece.tick();
            self.piece
                .draw_by_dots(screen, Region::of(columns - 8.., ..1), PIECE);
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
        self.forecast.tick();
        self.forecast
            .draw(screen, Region::row(rows.min(4) - 1), FORECAST);
    }
}

impl Scene for News {
    fn draw(&mut self, screen: &mut impl TextScreen, frame: u32) {
        screen.clear();
        // The trains would stand still in 40 columns, where they fit.
        if frame / FRAMES_AN_ACT % 2 == 0 && screen.size().columns < 40 {
            self.departures(screen);
        } else {
            self.radio(screen);
        }
    }
}
