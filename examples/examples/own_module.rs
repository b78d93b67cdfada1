//! A module that the crate does not list: `cargo run --example own_module`.

use core::fmt::Write;

use charlcd_terminal::bus::{Backpack, I2cClock};
use charlcd_terminal::module::{Module, Timing};
use charlcd_terminal::{Terminal, font, rom};
use lcd_panel_sim as sim;

/// A 12x4 with the European ROM and a slow Clear.
const BASE: Module<12, 4> = Module::new()
    .with_rom(&rom::A02)
    .with_font(&font::FULL)
    .with_timing(Timing::SAFE.with_clear_us(4_000));

/// Its rows start where a 20x4's do. In a `const`, a wrong address stops the build.
const MODULE: Module<12, 4> = match BASE.with_row_addresses([0x00, 0x40, 0x14, 0x54]) {
    Ok(module) => module,
    Err(_) => panic!("the rows overlap or run out of RAM"),
};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // The simulator is told the same facts separately, so that it can judge the driver.
    let model = sim::Model::character(12, &[0x00, 0x40, 0x14, 0x54]).with_rom(&sim::rom::A02);
    let panel = sim::Panel::new(model);
    let i2c = panel.i2c(sim::Backpack::PCF8574, 100_000);

    let bus = Backpack::pcf8574(i2c, 0x27, I2cClock::STANDARD);
    let mut lcd = Terminal::new(MODULE, bus, panel.delay());
    lcd.init()?;
    writeln!(lcd, "Zürich\nŁódź\nMálaga\nGyőr")?;

    panel.lines().iter().for_each(|line| println!("|{line}|"));
    panel.assert_lines(["Zürich", "Łódź", "Málaga", "Győr"]);
    panel.assert_no_violations();
    Ok(())
}
