//! A menu on an MI10065A-G, async: `cargo run --example async_menu`.
//!
//! It needs ks0724-graphics' `async` feature, and lcd-panel-sim's for the simulator.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_menu::Menu;
use embedded_menu::interaction::{Action, Interaction, Navigation};
use ks0724_graphics::{Display, Error, module};
use lcd_panel_sim::{Line, Model, Panel};

async fn run(panel: &Panel) -> Result<(), Error<lcd_panel_sim::BusError>> {
    // On a board, these four come from its HAL.
    let (spi, delay) = (panel.spi(4_000_000), panel.delay());
    let (rs, reset) = (panel.pin(Line::Rs), panel.pin(Line::Reset));

    let mut display = Display::new_spi(module::MI10065A_G, spi, rs, delay)
        .with_reset(reset)
        .into_async();
    display.init().await?;

    let mut menu = Menu::build("Settings")
        .add_item("Heating", true, |_| ())
        .add_item("Hot water", false, |_| ())
        .add_item("Holiday", false, |_| ())
        .build();

    // Firmware would await its buttons here.
    for press in [
        Interaction::Navigation(Navigation::Next),
        Interaction::Action(Action::Select),
    ] {
        menu.interact(press);
        // Drawing changes RAM. Only the flush is awaited, and it sends only what differs.
        display.clear(BinaryColor::Off)?;
        menu.update(&display);
        menu.draw(&mut display)?;
        display.flush().await?;
    }

    let glass = panel.dots();
    for dot in display.bounding_box().points() {
        let lit = glass.get(dot.x as usize, dot.y as usize);
        assert_eq!(display.pixel(dot), Some(lit.into()));
    }
    Ok(())
}

fn main() {
    let panel = Panel::new(Model::MI10065A_G);
    pollster::block_on(run(&panel)).expect("the simulated bus does not fail");
    println!("{}", panel.dots());
    panel.assert_no_violations();
}
