//! Assertions, hooks, counters and traces.

use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex};

use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use lcd_panel_sim::Register::Data;
use lcd_panel_sim::{Backpack, Counters, Line, Model, Panel, Transition};

use crate::host::{Host, blank, ns};

fn panic_message(act: impl FnOnce()) -> String {
    *catch_unwind(AssertUnwindSafe(act))
        .unwrap_err()
        .downcast()
        .unwrap()
}

#[test]
fn a_failed_assertion_draws_the_difference() {
    let panel = blank(Model::HD44780_8X2);
    panel.print("21 C");
    assert_eq!(
        panic_message(|| panel.assert_lines(["21°C", "on"])),
        "the glass shows other text\n\
         expected    shown       differences\n\
         |21°C    |  |21 C    |  |  ^     |\n\
         |on      |  |        |  |^^      |"
    );
    assert!(panic_message(|| panel.assert_lines(["21 C"])).contains("^^^^^^^^"));
    assert!(panic_message(|| panel.assert_dots_at(10, 0, [".#"])).ends_with("| ^|"));
    assert!(panic_message(|| panel.assert_dots(["."])).contains("other dots"));
    assert!(
        panic_message(|| panel.assert_dots_at(39, 0, [".."])).contains("outside the 40x16 dots")
    );
}

#[test]
fn the_difference_allows_for_wide_characters_and_explains_unknown_ones() {
    let panel = blank(Model::HD44780_8X2);
    panel.send(Data, b"\xE9 12");
    assert_eq!(
        panic_message(|| panel.assert_lines(["🔒 13", ""])),
        "the glass shows other text (⍰ is no known letter; `Model::with_font` adds your own)\n\
         expected     shown        differences\n\
         |🔒 13    |  |⍰  12    |  |^   ^    |\n\
         |         |  |         |  |         |"
    );
}

#[test]
fn expected_text_is_right_if_it_has_the_dots_that_show() {
    let panel = blank(Model::HD44780_8X2);
    // The A00 ROM has one glyph for ß and β, and a Latin p has the dots of a Cyrillic one.
    panel.send(Data, b"Gr\xEF\xE2e p\xB6");
    assert_eq!(panel.lines()[0], "Gröβe pｶ");
    for right in ["Größe pｶ", "Gro\u{308}βe\u{A0}\u{440}カ"] {
        panel.assert_lines([right, ""]);
    }
    assert!(panic_message(|| panel.assert_lines(["Gröβ\u{301}e pｶ", ""])).contains("other text"));
    // A look-alike has other dots, and only the cell that differs is marked.
    for (wrong, mark) in [("Große pｶ", "|  ^     |"), ("Größé pｶ", "|    ^   |")] {
        assert!(panic_message(|| panel.assert_lines([wrong, ""])).contains(mark));
    }
}

#[test]
fn a_flood_of_violations_is_counted_but_not_kept() {
    let panel = Panel::new(Model::MI10065A_G);
    panel.spi(1_000_000).write(&[0xFF; 1000]).unwrap();
    assert_eq!(
        (panel.violations().len(), panel.violation_count()),
        (8, 1000)
    );
    assert!(panic_message(|| panel.assert_no_violations()).contains("a test instruction (0xFF)"));
    panel.clear_violations();
    panel.assert_no_violations();
}

#[test]
fn hooks_see_the_glass_after_each_write_even_within_a_transfer() {
    let panel = Panel::new(Model::MI10065A_G);
    let (seen, reader) = (Arc::new(Mutex::new(Vec::new())), panel.clone());
    let log = Arc::clone(&seen);
    panel.on_write(move |glass| {
        log.lock()
            .unwrap()
            .push((glass.is_visible(), glass.time() < reader.now()))
    });
    let frames = panel.glass_during(|| panel.spi(1_000_000).write(&[0x2F, 0xAF]).unwrap());
    assert_eq!(
        frames
            .iter()
            .map(|glass| glass.is_visible())
            .collect::<Vec<_>>(),
        [false, true]
    );
    panel.spi(1_000_000).write(&[0xAE, 0xAF]).unwrap();
    panel.remove_hook();
    panel.spi(1_000_000).write(&[0xAE]).unwrap();
    assert_eq!(*seen.lock().unwrap(), [(false, true), (true, true)]);
}

#[test]
fn writes_are_counted_by_kind() {
    let panel = blank(Model::MI1602M);
    panel.instruct(&[0x01, 0x02, 0x02, 0x08, 0x40]);
    panel.send(Data, &[0; 3]);
    panel.print_at(0, "abcd");
    let counters = panel.counters();
    assert_eq!(
        [counters.clears, counters.homes, counters.display_offs],
        [1, 2, 1]
    );
    assert_eq!(
        [
            counters.instructions,
            counters.cgram_data,
            counters.data,
            counters.writes()
        ],
        [6, 3, 4, 13]
    );
    panel.reset_counters();
    assert_eq!(panel.counters(), Counters::default());
}

#[test]
fn a_backlight_is_on_until_it_gets_a_pin() {
    let panel = Panel::new(Model::MI1602M);
    assert!(panel.backlight());
    let _pin = panel.pin(Line::Backlight);
    assert!(!panel.backlight() && !panel.backlight_was_on());
    panel.set(Line::Backlight, true);
    assert!(panel.glass().backlight());
}

/// The level of `data` at each rise of `clock`.
fn sampled(recording: &[Transition], clock: Line, data: Line, mut high: bool) -> String {
    let mut bits = String::new();
    for transition in recording {
        if transition.line == data {
            high = transition.high;
        } else if transition.line == clock && transition.high {
            bits.push(if high { '1' } else { '0' });
        }
    }
    bits
}

#[test]
fn both_buses_are_recorded_bit_by_bit_and_take_no_longer_for_it() {
    let [plain, recorded] = [false, true].map(|record| {
        let panel = blank(Model::MI1602M);
        if record {
            panel.start_recording();
        }
        panel
            .i2c(Backpack::PCA8574, 300_000)
            .write(0x27, &[0xA1])
            .unwrap();
        panel.spi(3_000_000).write(&[0x5C]).unwrap();
        panel
    });
    assert_eq!(plain.now(), recorded.now());
    let recording = recorded.take_recording();
    assert_eq!(
        sampled(&recording, Line::Scl, Line::Sda, true),
        ["0100111", "00", "10100001", "00"].concat()
    );
    assert_eq!(
        sampled(&recording, Line::Sclk, Line::Sid, false),
        "01011100"
    );
}

/// A file with room for so many bytes.
#[derive(Clone)]
struct Disk(Arc<Mutex<Vec<u8>>>, usize);

impl Write for Disk {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut file = self.0.lock().unwrap();
        let room = bytes.len().min(self.1 - file.len());
        file.write(&bytes[..room])
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn the_vcd_file_names_its_signals_and_times_them_in_nanoseconds() {
    let (panel, disk) = (Panel::new(Model::MI1602M), Disk(Arc::default(), usize::MAX));
    panel.start_vcd(disk.clone());
    panel.wait(ns(1234));
    panel.set(Line::Rs, true);
    panel.finish_vcd().unwrap();

    let file = disk.0.lock().unwrap();
    let mut parser = vcd::Parser::new(&file[..]);
    let header = parser.parse_header().unwrap();
    assert_eq!(header.timescale, Some((1, vcd::TimescaleUnit::NS)));
    let signal = |name| header.find_var(&["lcd", name]).unwrap();
    assert!(
        "rs rw e e2 d0 d7 scl sda cs sclk sid reset"
            .split(' ')
            .all(|name| signal(name).size == 1)
    );
    let commands: Vec<_> = parser.map(Result::unwrap).collect();
    let rise = [
        vcd::Command::Timestamp(1234),
        vcd::Command::ChangeScalar(signal("rs").code, vcd::Value::V1),
    ];
    assert!(commands.windows(2).any(|pair| pair == rise));
}

#[test]
fn a_full_disk_is_reported_when_the_vcd_file_ends() {
    let panel = Panel::new(Model::MI10065A_G);
    panel.start_vcd(Disk(Arc::default(), 100));
    panel.spi(1_000_000).write(&[0xE3; 500]).unwrap();
    assert!(panel.finish_vcd().is_err());
}
