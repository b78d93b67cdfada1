//! Bars and a sparkline, all within a character module's eight CGRAM slots.

use charlcd_terminal::ui::{Align, Bar, Origin, Sparkline};
use charlcd_terminal::{Region, Size, TextScreen};

use super::play::Scene;
use super::props::{flow, put, wave};

const FRAMES_A_SAMPLE: u32 = 4;

pub(super) struct Gauges;

struct Gauge {
    label: &'static str,
    value: String,
    bar: Bar,
}

fn gauges(frame: u32) -> [Gauge; 4] {
    let flow = flow(frame);
    let tank = (64.0 + 34.0 * wave(frame, 290)) as i32;
    let trim = (-90.0 * wave(frame, 150)) as i32;
    let fan = (50.0 + 45.0 * wave(frame, 210)) as i32;
    let percent = |label, value| Gauge {
        label,
        value: format!("{value}%"),
        bar: Bar::new(value, 0..=100),
    };
    [
        Gauge {
            label: "Flow",
            value: format!("{flow:.0}°C"),
            bar: Bar::new(flow, 30.0..=75.0),
        },
        percent("Tank", tank),
        Gauge {
            label: "Trim",
            value: format!("{trim:+}"),
            bar: Bar::new(trim, -100..=100).with_origin(Origin::Centre),
        },
        percent("Fan", fan),
    ]
}

impl Gauge {
    /// Label, bar and value side by side, in the first `width` cells of `row`.
    fn draw_row(&self, screen: &mut impl TextScreen, row: u8, width: u8) {
        let row = Region::row(row);
        put(screen, row.with_columns(0..5), Align::Left, self.label);
        self.bar.draw(screen, row.with_columns(5..width - 5));
        put(
            screen,
            row.with_columns(width - 4..width),
            Align::Right,
            &self.value,
        );
    }
}

/// The flow's history, in a region that is `rows` high.
fn draw_history(screen: &mut impl TextScreen, region: Region, rows: u8, frame: u32) {
    let cell = i32::from(screen.cell_dots().rows);
    let full = cell * i32::from(rows);
    let height = |sample: u32| {
        let dots = ((flow((frame / FRAMES_A_SAMPLE + sample) * 9) - 36.0) / 34.0 * full as f32)
            .ceil() as i32;
        // Even heights take three slots and not seven, which leaves enough for the bars.
        (dots - dots % cell % 2).max(2)
    };
    Sparkline::new(&(0..40).map(height).collect::<Vec<_>>(), 0..=full).draw(screen, region);
}

impl Scene for Gauges {
    fn draw(&mut self, screen: &mut impl TextScreen, frame: u32) {
        let Size { columns, rows } = screen.size();
        let gauges = gauges(frame);
        screen.clear();
        let (bars, width) = match (columns, rows) {
            (..=16, 2) => {
                let [Gauge { label, bar, .. }, ..] = &gauges;
                let label = if columns < 16 { "" } else { label };
                let width = usize::from(columns) - label.len() - 2;
                write!(screen, "{label}{:width$.1}°C", flow(frame));
                return bar.draw(screen, Region::row(1));
            }
            (40.., _) => {
                draw_history(screen, Region::new(26..columns, 0..rows), rows, frame);
                (rows, 24)
            }
            (_, 5..) => {
                draw_history(screen, Region::of(.., 5..), rows - 5, frame);
                (4, columns)
            }
            (_, 4) => {
                put(screen, Region::row(3), Align::Left, "Load");
                draw_history(screen, Region::row(3).with_columns(5..columns), 1, frame);
                (3, columns)
            }
            _ => (rows, columns),
        };
        for (row, gauge) in (0..bars).zip(&gauges) {
            gauge.draw_row(screen, row, width);
        }
    }
}
