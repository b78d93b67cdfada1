//! `--vcd`, decoded as a logic analyser would.

use std::collections::HashMap;
use std::fs;

use vcd::{Command, Parser, TimescaleUnit, Value};

use crate::program::Folder;

const SIGNALS: [&str; 18] = [
    "rs", "rw", "e", "e2", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "scl", "sda", "cs",
    "sclk", "sid", "reset",
];
/// The first line is overwritten, so it reaches the wires only if each line is flushed.
const TEXT: &str = "Hello\n\x0Cabcde\n";

type Levels = HashMap<&'static str, bool>;

/// The levels of all signals just before each time that `clock` goes to `level`.
fn sample(arguments: &str, text: &str, clock: &str, level: bool) -> Vec<Levels> {
    let folder = Folder::new();
    folder.succeed(&format!("text --vcd a.vcd {arguments}"), text);
    let file = fs::read(folder.path("a.vcd")).unwrap();
    let mut parser = Parser::new(&file[..]);
    let header = parser.parse_header().unwrap();
    assert_eq!(header.timescale, Some((1, TimescaleUnit::NS)));
    let names = HashMap::from(SIGNALS.map(|name| {
        let signal = header.find_var(&["lcd", name]).unwrap();
        assert_eq!(signal.size, 1);
        (signal.code, name)
    }));

    let (mut levels, mut samples) = (Levels::new(), Vec::new());
    for command in parser {
        let Command::ChangeScalar(code, value) = command.unwrap() else {
            continue;
        };
        let Some(&name) = names.get(&code) else {
            continue;
        };
        if name == clock && (value == Value::V1) == level && levels.get(name) == Some(&!level) {
            samples.push(levels.clone());
        }
        levels.insert(name, value == Value::V1);
    }
    samples
}

/// Most significant bit first.
fn byte(bits: impl Iterator<Item = bool>) -> u8 {
    bits.fold(0, |byte, bit| byte << 1 | u8::from(bit))
}

/// The data that is written through `enable`, over the top `width` data lines.
fn parallel(arguments: &str, text: &str, enable: &str, width: usize) -> String {
    let mut writes = sample(arguments, text, enable, false);
    // A PCF8574 powers up with RS and E high, so data counts from the first instruction.
    writes.drain(..writes.iter().position(|levels| !levels["rs"]).unwrap());
    writes.retain(|levels| levels["rs"] && !levels["rw"]);
    let lines = || SIGNALS[4..12].iter().rev().take(width);
    let character = |parts: &[Levels]| {
        byte(
            parts
                .iter()
                .flat_map(|levels| lines().map(|line| levels[line])),
        )
    };
    visible(writes.chunks(8 / width).map(character))
}

fn visible(bytes: impl Iterator<Item = u8>) -> String {
    bytes.filter(u8::is_ascii_graphic).map(char::from).collect()
}

#[test]
fn the_parallel_wires_carry_each_line() {
    for (bus, width) in [("gpio4", 4), ("gpio8", 8), ("pcf8574", 4), ("mcp23008", 4)] {
        assert_eq!(
            parallel(&format!("--module mi1602m --bus {bus}"), TEXT, "e", width),
            "Helloabcde"
        );
        let large = format!("--module mi4004d --bus {bus}");
        assert_eq!(parallel(&large, "top\n\nlow\n", "e", width), "top");
        assert_eq!(parallel(&large, "top\n\nlow\n", "e2", width), "low");
    }
}

#[test]
fn the_i2c_wires_address_the_backpack() {
    for (bus, address) in [("pcf8574", 0x27), ("mcp23008", 0x20)] {
        let bits = sample(&format!("--module mi1602m --bus {bus}"), TEXT, "scl", true);
        assert_eq!(byte(bits[..7].iter().map(|levels| levels["sda"])), address);
    }
}

#[test]
fn the_serial_wires_carry_each_line() {
    let bits = sample("--module ms-10-2004f --bus serial", TEXT, "sclk", true);
    // Least significant bit first: a start byte that holds RS, then a byte for each nibble.
    let (mut is_data, mut nibbles) = (false, Vec::new());
    for bits in bits.chunks(8) {
        match byte(bits.iter().rev().map(|levels| levels["sid"])) {
            start @ 0x10.. => is_data = start == 0x5F,
            nibble if is_data => nibbles.push(nibble),
            _ => {}
        }
    }
    assert_eq!(
        visible(nibbles.chunks(2).map(|pair| pair[1] << 4 | pair[0])),
        "Helloabcde"
    );
}

#[test]
fn the_spi_wires_carry_the_columns_of_a_letter() {
    let mut bits = sample("--module mi10065a-g", "T\n", "sclk", true);
    bits.retain(|levels| levels["rs"] && !levels["cs"] && levels["reset"]);
    let columns = bits
        .chunks(8)
        .map(|bits| byte(bits.iter().map(|levels| levels["sid"])));
    assert_eq!(
        columns.filter(|&dots| dots != 0).collect::<Vec<_>>(),
        [0x01, 0x01, 0x7F, 0x01, 0x01]
    );
}
