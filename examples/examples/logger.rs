//! The `log` macros on an MI4004D behind a PCF8574: `cargo run --example logger`.
//!
//! It needs charlcd-terminal's `log` feature and a critical-section implementation, which a board's
//! HAL or `cortex-m` provides.

use charlcd_terminal::bus::{Backpack, I2cClock, PinMap};
use charlcd_terminal::{Logger, Terminal, module};
use lcd_panel_sim as sim;

static LOGGER: Logger = Logger::new();

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, `i2c` and `delay` come from its HAL.
    let panel = sim::Panel::new(sim::Model::MI4004D);
    let i2c = panel.i2c(sim::Backpack::PCF8574.with_second_enable(), 100_000);

    // A 40x4 has two enable lines. This map gives the second the pin that is usually R/W.
    let bus = Backpack::pcf8574(i2c, 0x27, I2cClock::STANDARD).with_pin_map(PinMap::COMMON_40X4);
    let mut lcd = Terminal::new(module::MI4004D, bus, panel.delay());
    lcd.init()?;
    log::set_logger(&LOGGER).expect("no other logger is installed");
    log::set_max_level(log::LevelFilter::Info);

    // Logging only queues a line, so it is safe in an interrupt.
    for zone in 1..=4 {
        log::info!("zone {zone} is at {}°C", 17 + zone);
    }
    log::warn!("the pump is slow");

    // The main loop sends the queue when it has time.
    lcd.frame(|screen| LOGGER.drain(screen))??;

    panel.lines().iter().for_each(|line| println!("|{line}|"));
    panel.assert_lines([
        "I zone 2 is at 19°C",
        "I zone 3 is at 20°C",
        "I zone 4 is at 21°C",
        "W the pump is slow",
    ]);
    panel.assert_no_violations();
    Ok(())
}
