//! The Uno's programs, from the trace that `simavr.c` writes.

#[path = "../../../firmware/uno/src/bin/uno-graphic/scene.rs"]
mod scene;

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use ks0724_graphics::{Display, LeanBuffer, SpiInterface, module::MI10065A_G};
use lcd_panel_sim::{Line, Model, Panel};

use crate::wires::{self, Level};
use crate::{Reference, assert_shows};

/// Enough for the ball to meet all four walls.
const FRAMES: usize = 64;

/// Played with their timing into the strict simulator, the pins show the text and break no limit.
pub fn character(trace: &str) -> Vec<Panel> {
    let panel = Panel::new(Model::MI1602M);
    for (at, name, value) in events(trace) {
        panel.wait(at - panel.now());
        panel
            .pin(line(name))
            .set_state((value != 0).into())
            .unwrap();
    }
    panel.assert_lines(["Hello from Uno", "Up 3 s"]);
    vec![panel]
}

/// The first frames are what the host sends, and that shows the right pictures.
pub fn graphic(trace: &str) -> Vec<Panel> {
    let panel = Panel::new(Model::MI10065A_G);
    let host = wires::bytes(&wires::record(&panel, || bounce(&panel)));

    let levels: Vec<Level> = events(trace)
        .flat_map(|(_, name, value)| match name {
            "spi" => clock_out(value),
            _ => vec![(line(name), value != 0)],
        })
        .collect();
    let mut firmware = wires::bytes(&levels);
    firmware.truncate(host.len());
    wires::assert_same("SPI bytes", &firmware, &host);
    vec![panel]
}

fn bounce(panel: &Panel) {
    let bus = SpiInterface::new(panel.spi(1_000_000), panel.pin(Line::Rs));
    let mut display = Display::new_with_buffer(MI10065A_G, bus, panel.delay(), LeanBuffer::new())
        .with_reset(panel.pin(Line::Reset));
    display.init().unwrap();

    let mut reference = Reference::new();
    let (Ok(mut ball), Ok(mut twin)) = (
        scene::Ball::serve(&mut display),
        scene::Ball::serve(&mut reference),
    );
    for _ in 0..FRAMES {
        display.frame(|target| ball.step(target)).unwrap();
        let Ok(()) = twin.step(&mut reference);
        assert_shows(panel, &reference);
    }
}

/// simavr's SPI gives whole bytes, and moves no pin.
fn clock_out(byte: u8) -> Vec<Level> {
    let bit = |bit: u8| {
        [
            (Line::Sid, byte >> bit & 1 != 0),
            (Line::Sclk, true),
            (Line::Sclk, false),
        ]
    };
    (0..8).rev().flat_map(bit).collect()
}

/// Reads lines of nanoseconds, a signal's name and its value.
fn events(trace: &str) -> impl Iterator<Item = (Duration, &str, u8)> {
    trace.lines().map(|text| {
        let words: Vec<&str> = text.split(' ').collect();
        (
            Duration::from_nanos(words[0].parse().unwrap()),
            words[1],
            words[2].parse().unwrap(),
        )
    })
}

fn line(name: &str) -> Line {
    match name {
        "rs" => Line::Rs,
        "e" => Line::E,
        "d4" => Line::D4,
        "d5" => Line::D5,
        "d6" => Line::D6,
        "d7" => Line::D7,
        "cs" => Line::Cs,
        _ => panic!("no signal is called {name}"),
    }
}
