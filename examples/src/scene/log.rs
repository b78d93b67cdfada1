//! A log that scrolls under a fixed heading.

use charlcd_terminal::ui::{Align, Spinner};
use charlcd_terminal::{Region, Size, TextScreen};

use super::play::Scene;
use super::props::{Time, put};

const FRAMES_A_LINE: u32 = 15;

/// Each event for 8 columns and for 16, and what a 40-column module adds.
const EVENTS: [(&str, &str, &str); 10] = [
    ("Power on", "Power on", "self-test OK"),
    ("1.4 bar", "Pressure 1.4 bar", "in range"),
    ("Pump on", "Pump started", "2400 rpm"),
    ("Fan 80%", "Purging the flue", "fan at 80%"),
    ("Flame on", "Flame detected", "4.2 µA"),
    ("48.5°C ↑", "Flow 48.5°C ↑", "ΔT 11 K"),
    ("Valve 2", "Zone 2 → Küche", "valve open"),
    ("61.0°C", "Flow 61.0°C", "on target"),
    ("€0.42/h", "Cost €0.42/h", "night tariff"),
    ("Idle", "Burner off", "pump runs on"),
];

#[derive(Default)]
pub(super) struct Log {
    spinner: Spinner,
}

/// The line that is due at `frame`, if any.
fn line(frame: u32, columns: u8) -> Option<String> {
    let (brief, event, detail) = EVENTS[(frame / FRAMES_A_LINE) as usize % EVENTS.len()];
    let time = Time::at(frame);
    (frame % FRAMES_A_LINE == 0).then(|| match columns {
        ..16 => format!("{brief}\n"),
        16..20 => format!("{event}\n"),
        20..24 => format!(":{:02} {event}\n", time.second),
        24..40 => format!("{:02}:{:02} {event}\n", time.minute, time.second),
        40.. => format!("{} {event:17}{detail:>14}\n", time.long()),
    })
}

impl Scene for Log {
    fn draw(&mut self, screen: &mut impl TextScreen, frame: u32) {
        let Size { columns, rows } = screen.size();
        if rows > 2 {
            if frame == 0 {
                screen.set_scroll_region(1..rows);
            }
            let width = usize::from(columns - 2);
            put(
                screen,
                Region::row(0),
                Align::Left,
                format_args!("{:─^width$}", " Boiler log "),
            );
            self.spinner.draw(screen, Region::cell(columns - 1, 0));
            self.spinner.tick();
        }
        screen.write_str(&line(frame, columns).unwrap_or_default());
    }
}
