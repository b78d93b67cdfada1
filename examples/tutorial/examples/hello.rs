use charlcd_terminal::bus::{Backpack, I2cClock};
use charlcd_terminal::{Terminal, module};
use core::fmt::Write;
use lcd_panel_sim::{self as sim, Model, Panel, Picture};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // The simulator stands in for the board. It hands out an I2C bus and a delay.
    let panel = Panel::new(Model::HD44780_16X2);
    let (i2c, delay) = (panel.i2c(sim::Backpack::PCF8574, 100_000), panel.delay());

    // These lines are the same in firmware.
    let bus = Backpack::pcf8574(i2c, 0x27, I2cClock::STANDARD);
    let mut lcd = Terminal::new(module::HD44780_16X2, bus, delay);
    lcd.init()?;
    write!(lcd, "Hello, kettle!\nWater 21°C")?;

    println!("{}", panel.lines().join("\n"));
    Ok(Picture::of(&panel).save_png("hello.png")?)
}
