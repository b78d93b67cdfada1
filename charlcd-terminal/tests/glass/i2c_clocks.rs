//! Every clock that can be stated, on every bus that takes one.

use charlcd_terminal::bus::{Backpack, Bus, I2cClock, Mcp23017, NativeI2c};
use charlcd_terminal::{Terminal, module};
use lcd_panel_sim::{self as sim, Model, Panel};

fn shows_text<B: Bus>(model: Model, connect: impl FnOnce(&Panel) -> B) {
    let panel = Panel::new(model);
    let mut lcd = Terminal::new(module::aip31068::<16, 2>(), connect(&panel), panel.delay());
    let outcome = lcd.frame(|screen| screen.write_str("0123456789abcdefclock"));
    assert!(outcome.is_ok());
    panel.assert_lines(["0123456789abcdef", "clock"]);
    panel.assert_no_violations();
}

#[test]
fn any_stated_clock_works_on_a_bus_that_is_no_faster() {
    let mut stated: Vec<u16> = (1..=u16::MAX).collect();
    stated.dedup_by_key(|khz| I2cClock::from_khz(*khz));
    for khz in stated.into_iter().chain([0, 9_001, u16::MAX]) {
        let clock = I2cClock::from_khz(khz);
        let hz = 1_000 * u32::from(if khz == 0 { 400 } else { khz.min(400) });
        shows_text(Model::MI1602M, |panel| {
            Backpack::pcf8574(panel.i2c(sim::Backpack::PCA8574, hz), 0x27, clock)
        });
        shows_text(Model::MI1602M, |panel| {
            Backpack::mcp23008(panel.i2c(sim::Backpack::MCP23008, hz), 0x20, clock)
        });
        shows_text(Model::MI1602M, |panel| {
            Mcp23017::new(panel.i2c(sim::Backpack::MCP23017, hz), 0x20, clock)
        });
        shows_text(Model::aip31068(16, 2), |panel| {
            NativeI2c::new(panel.native_i2c(hz), 0x3E, clock)
        });
    }
}
