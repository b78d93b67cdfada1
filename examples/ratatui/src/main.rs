//! One ratatui screen on a character module, on the graphic terminal, and through mousefood.

mod backend;

use std::error::Error;

use charlcd_terminal::bus::{Backpack, I2cClock};
use charlcd_terminal::{Terminal, font, module};
use embedded_graphics::mono_font::ascii::FONT_5X8;
use ks0724_graphics::{Display, module::MI10065A_G, terminal};
use lcd_panel_sim::{self as sim, Line, Model, Panel};
use mousefood::{EmbeddedBackend, EmbeddedBackendConfig};
use ratatui::Frame;
use ratatui::style::Stylize;
use ratatui::widgets::{Block, Paragraph};

use crate::backend::{Flushed, LcdBackend};

fn view(frame: &mut Frame<'_>, text: &str) {
    let block = Block::bordered().title("Tank".reversed());
    frame.render_widget(Paragraph::new(text).block(block), frame.area());
}

/// Shows each text in turn.
fn show(lcd: impl Flushed, texts: &[&str]) -> Result<(), Box<dyn Error>> {
    let mut tui = ratatui::Terminal::new(LcdBackend::new(lcd))?;
    for text in texts {
        tui.draw(|frame| view(frame, text))?;
    }
    Ok(())
}

fn on_characters(texts: &[&str]) -> Result<Panel, Box<dyn Error>> {
    let panel = Panel::new(Model::HD44780_20X4);
    let i2c = panel.i2c(sim::Backpack::PCF8574, 100_000);
    let bus = Backpack::pcf8574(i2c, 0x27, I2cClock::STANDARD);
    let module = module::HD44780_20X4.with_font(&font::FULL);
    show(Terminal::new(module, bus, panel.delay()), texts)?;
    Ok(panel)
}

fn on_the_graphic_terminal(texts: &[&str]) -> Result<Panel, Box<dyn Error>> {
    let panel = Panel::new(Model::MI10065A_G);
    let (spi, rs) = (panel.spi(4_000_000), panel.pin(Line::Rs));
    let display = Display::new_spi(MI10065A_G, spi, rs, panel.delay());
    show(terminal::Terminal::new(display), texts)?;
    Ok(panel)
}

/// mousefood draws on any `DrawTarget`, so the display needs only to be flushed.
fn through_mousefood(text: &str) -> Result<Panel, Box<dyn Error>> {
    let panel = Panel::new(Model::MI10065A_G);
    let (spi, rs) = (panel.spi(4_000_000), panel.pin(Line::Rs));
    let mut display = Display::new_spi(MI10065A_G, spi, rs, panel.delay());
    let config = EmbeddedBackendConfig {
        font_regular: FONT_5X8,
        // After an error, the next flush repairs the glass.
        flush_callback: Box::new(|display: &mut Display<_, _>| _ = display.flush()),
        ..Default::default()
    };
    let mut tui = ratatui::Terminal::new(EmbeddedBackend::new(&mut display, config))?;
    tui.draw(|frame| frame.render_widget(text, frame.area()))?;
    Ok(panel)
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("{}", on_characters(&["Level 75%"])?.lines().join("\n"));
    println!("{}", on_the_graphic_terminal(&["Level 75%"])?.dots());
    println!("{}", through_mousefood("Level 75%")?.dots());
    Ok(())
}

#[test]
fn a_wide_character_leaves_nothing_in_its_second_cell() {
    let panel = on_characters(&["abcdef", "a漢def"]).unwrap();
    assert_eq!(panel.lines()[0], "┌Tank──────────────┐");
    assert_eq!(panel.lines()[1], "│a? def            │");
    panel.assert_no_violations();

    let [redrawn, fresh] = [&["abcdef", "a漢def"][..], &["a漢def"]].map(on_the_graphic_terminal);
    redrawn.unwrap().assert_dots(fresh.unwrap().dots());
}

#[test]
fn reversed_text_is_inverse_on_the_graphic_terminal() {
    let panel = on_the_graphic_terminal(&[""]).unwrap();
    panel.assert_dots_at(6, 0, [".....#", "##.###"]);
}

#[test]
fn mousefood_reaches_the_glass() {
    let panel = through_mousefood("L").unwrap();
    panel.assert_dots_at(0, 5, ["#....", "####."]);
}
