//! A clock in big digits.

use charlcd_terminal::ui::{Align, Bar, BigDigits};
use charlcd_terminal::{Glyph, Region, TextScreen, UserGlyph};

use super::play::Scene;
use super::props::{Time, put};

const BELL: UserGlyph = UserGlyph::G0;
const BELL_SHAPE: Glyph = Glyph::from_art(&[
    "..#..", ".###.", ".###.", ".###.", "#####", ".....", "..#..",
])
.unwrap();

pub(super) struct Clock;

impl Scene for Clock {
    fn draw(&mut self, screen: &mut impl TextScreen, frame: u32) {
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
                return Bar::new(time.second, 0..=59).draw(screen, Region::row(1));
            }
            (..20, 8..) => (
                time.short(),
                format!("Friday {}\n{BELL} 06:30  21.5°C", time.long()),
            ),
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
        let beside = match (columns, rows) {
            (_, 8..) => Region::of(.., 5..),
            (..24, _) => Region::of(16.., ..),
            _ => Region::of(24.., ..),
        };
        put(screen, beside, Align::Right, notes);
    }
}
