//! Judges the trace of an emulated program: `judge PROGRAM TRACE`.
//!
//! It panics if the trace is wrong. Otherwise it saves a picture of the glass beside the trace.
//! `judge dots PICTURE` prints the hash that a graphic run of `cycles` must give.

mod dots;
mod microbit;
mod uno;
mod wires;

use std::error::Error;
use std::{env, fs, path::Path};

use embedded_graphics::framebuffer::{Framebuffer, buffer_size};
use embedded_graphics::pixelcolor::{
    BinaryColor,
    raw::{LittleEndian, RawU1},
};
use embedded_graphics::{image::GetPixel, prelude::*};
use lcd_panel_sim::{Dots, Panel, Picture};

/// A plain frame buffer, to say what the graphic module should show.
type Reference =
    Framebuffer<BinaryColor, RawU1, LittleEndian, 100, 65, { buffer_size::<BinaryColor>(100, 65) }>;

fn assert_shows(panel: &Panel, reference: &Reference) {
    let lit = |x, y| reference.pixel(Point::new(x as i32, y as i32)) == Some(BinaryColor::On);
    panel.assert_dots(Dots::from_fn(100, 65, lit));
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [program, path] = arguments.as_slice() else {
        return Err("usage: judge PROGRAM TRACE, or judge dots PICTURE".into());
    };
    if program == "dots" {
        let hash = dots::hash(path).ok_or(format!("no picture is called {path}"))?;
        println!("{hash:08x}");
        return Ok(());
    }
    let trace = fs::read_to_string(path)?;
    let panels = match program.as_str() {
        "microbit-tank" => microbit::tank(&trace),
        "microbit-panic" => microbit::panic(&trace),
        "uno-character" => uno::character(&trace),
        "uno-graphic" => uno::graphic(&trace),
        _ => return Err(format!("no program is called {program}").into()),
    };
    panels.iter().for_each(Panel::assert_no_violations);
    let picture = Picture::sheet(panels.iter().map(|panel| (program, panel)));
    Ok(picture.save_png(Path::new(path).with_extension("png"))?)
}
