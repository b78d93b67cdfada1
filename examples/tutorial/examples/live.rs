use charlcd_terminal::bus::{Backpack, I2cClock};
use charlcd_terminal::ui::{Align, Bar, Region, TextScreen};
use charlcd_terminal::{Terminal, module};
use lcd_panel_sim::{self as sim, Key, Model, Panel, Preview, View};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let panel = Panel::new(Model::HD44780_16X2);
    let i2c = panel.i2c(sim::Backpack::PCF8574, 100_000);
    let bus = Backpack::pcf8574(i2c, 0x27, I2cClock::STANDARD);
    let mut lcd = Terminal::new(module::HD44780_16X2, bus, panel.delay());

    let mut degrees = 21;
    let mut preview = Preview::open(&panel, View::Terminal)?.with_gif("live.gif");
    while let Some(keys) = preview.next_frame()? {
        for key in keys {
            match key {
                Key::Up => degrees += 1,
                Key::Down => degrees -= 1,
                _ => {}
            }
        }
        lcd.frame(|screen| {
            let mut field = screen.field(Region::row(0), Align::Left);
            write!(field, "Water {degrees}°C");
            Bar::new(degrees, 0..=100).draw(screen, Region::row(1));
        })?;
    }
    Ok(())
}
