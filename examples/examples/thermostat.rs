//! A screen with a bar on an MI1602M, its test and its preview: `cargo run --example thermostat`.
//!
//! Up and Down change the temperature. With `--features sdl` it shows in a window.

use charlcd_terminal::bus::{Bus, Gpio};
use charlcd_terminal::module::{MI1602M, Mi1602m};
use charlcd_terminal::ui::{Align, Bar, TextScreen};
use charlcd_terminal::{Error, Region, Terminal};
use embedded_hal::delay::DelayNs;
use lcd_panel_sim::{Delay, Key, Line, Model, Panel, Pin, Preview, View};

/// The firmware's part, which is the same on a board and on the simulator.
struct Thermostat<B: Bus, D> {
    lcd: Terminal<Mi1602m, B, D>,
}

impl<B: Bus, D: DelayNs> Thermostat<B, D> {
    /// Redraws everything. Only the cells that change are sent.
    fn show(&mut self, degrees: i32) -> Result<(), Error<B::Error>> {
        self.lcd.frame(|screen| {
            screen.clear();
            write!(screen, "Room");
            let reading = Region::row(0).with_columns(8..16);
            write!(screen.field(reading, Align::Right), "{degrees}°C");
            Bar::new(degrees, 0..=32).draw(screen, Region::row(1));
        })
    }
}

fn simulated(panel: &Panel) -> Thermostat<Gpio<Pin, Pin, [Pin; 4]>, Delay> {
    let data = [Line::D4, Line::D5, Line::D6, Line::D7].map(|line| panel.pin(line));
    let bus = Gpio::new(panel.pin(Line::Rs), panel.pin(Line::E), data);
    let lcd = Terminal::new(MI1602M, bus, panel.delay());
    Thermostat { lcd }
}

#[test]
fn it_shows_the_temperature_and_a_bar() {
    let panel = Panel::new(Model::MI1602M);
    simulated(&panel).show(20).unwrap();
    panel.assert_lines(["Room        20°C", "██████████      "]);
    panel.assert_no_violations();
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let panel = Panel::new(Model::MI1602M);
    let mut thermostat = simulated(&panel);
    let mut degrees = 21;
    let view = if cfg!(feature = "sdl") {
        View::Window
    } else {
        View::Terminal
    };
    let mut preview = Preview::open(&panel, view)?.with_help("Up and Down change the temperature.");
    while let Some(keys) = preview.next_frame()? {
        for key in keys {
            degrees += i32::from(key == Key::Up) - i32::from(key == Key::Down);
        }
        thermostat.show(degrees)?;
    }
    Ok(preview.print()?)
}
