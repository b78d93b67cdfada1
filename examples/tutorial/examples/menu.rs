use charlcd_terminal::bus::{Backpack, I2cClock};
use charlcd_terminal::{Terminal, module, ui::Key};
use kettle::Kettle;
use lcd_panel_sim::{self as sim, Model, Panel, Preview, View};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let panel = Panel::new(Model::HD44780_16X2);
    let i2c = panel.i2c(sim::Backpack::PCF8574, 100_000);
    let bus = Backpack::pcf8574(i2c, 0x27, I2cClock::STANDARD);
    let mut lcd = Terminal::new(module::HD44780_16X2, bus, panel.delay());

    let mut kettle = Kettle::new(40);
    let mut preview = Preview::open(&panel, View::Terminal)?.with_gif("menu.gif");
    while let Some(keys) = preview.next_frame()? {
        for key in keys {
            match key {
                sim::Key::Up => kettle.press(Key::Up),
                sim::Key::Down => kettle.press(Key::Down),
                sim::Key::Enter => kettle.press(Key::Select),
                sim::Key::Backspace => kettle.press(Key::Back),
                _ => {}
            }
        }
        lcd.frame(|screen| kettle.draw(screen))?;
    }
    Ok(())
}
