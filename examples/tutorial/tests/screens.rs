use charlcd_terminal::bus::{Backpack, I2cClock};
use charlcd_terminal::ui::Key::{self, Back, Select, Up};
use charlcd_terminal::{Terminal, module};
use expect_test::expect_file;
use kettle::Kettle;
use lcd_panel_sim::{self as sim, Model, Panel};

/// The simulated module, after these keys have been pressed.
fn after(keys: &[Key]) -> Panel {
    let panel = Panel::new(Model::HD44780_16X2);
    let i2c = panel.i2c(sim::Backpack::PCF8574, 100_000);
    let bus = Backpack::pcf8574(i2c, 0x27, I2cClock::STANDARD);
    let mut lcd = Terminal::new(module::HD44780_16X2, bus, panel.delay());
    let mut kettle = Kettle::new(40);
    for &key in keys {
        kettle.press(key);
        lcd.frame(|screen| kettle.draw(screen)).unwrap();
    }
    panel.assert_no_violations();
    panel
}

#[test]
fn the_target_can_be_raised() {
    after(&[Select, Select, Up, Select]).assert_lines([">Target   85°C", " Keep warm Off v"]);
}

#[test]
fn the_status_page_looks_as_it_did() {
    let panel = after(&[Select, Select, Up, Select, Back]);
    expect_file!["status.txt"].assert_eq(&panel.dots().to_string());
}
