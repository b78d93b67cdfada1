//! Turns levels on wires into the writes that a controller would take.

use std::collections::HashMap;

use lcd_panel_sim::{Line, Panel, Register};

/// A wire, and whether it went high.
pub type Level = (Line, bool);

/// A nibble or a byte, and where RS sent it.
pub type Write = (Register, u8);

const DATA: [Line; 4] = [Line::D4, Line::D5, Line::D6, Line::D7];

/// The levels on `panel`'s wires before `act`, and then each change that it makes.
pub fn record(panel: &Panel, act: impl FnOnce()) -> Vec<Level> {
    let sampled = DATA.into_iter().chain([Line::Rs, Line::Cs, Line::Sid]);
    let mut levels: Vec<Level> = sampled.map(|line| (line, panel.is_high(line))).collect();
    panel.start_recording();
    act();
    levels.extend(
        panel
            .take_recording()
            .iter()
            .map(|change| (change.line, change.high)),
    );
    levels
}

/// The nibbles of a 4-bit bus, taken as E falls.
pub fn nibbles(levels: &[Level]) -> Vec<Write> {
    let sample = |wires: &Wires| {
        let bits = DATA.iter().rev().map(|&line| wires.is_high(line));
        (wires.register(), to_byte(bits))
    };
    at_each_edge(levels, (Line::E, false), sample)
}

/// The bytes of a serial bus: SID is taken as SCLK rises under chip select, and RS with the last bit.
pub fn bytes(levels: &[Level]) -> Vec<Write> {
    let sample = |wires: &Wires| {
        (!wires.is_high(Line::Cs)).then(|| (wires.register(), wires.is_high(Line::Sid)))
    };
    let bits: Vec<_> = at_each_edge(levels, (Line::Sclk, true), sample)
        .into_iter()
        .flatten()
        .collect();
    assert_eq!(bits.len() % 8, 0, "the last byte is cut short");
    bits.chunks(8)
        .map(|byte| (byte[7].0, to_byte(byte.iter().map(|bit| bit.1))))
        .collect()
}

/// Panics unless the firmware's writes are the host's, and there are some.
pub fn assert_same(what: &str, firmware: &[Write], host: &[Write]) {
    assert!(!host.is_empty(), "{what}: the host sent none");
    for index in 0..firmware.len().max(host.len()) {
        let (sent, expected) = (firmware.get(index), host.get(index));
        assert!(
            sent == expected,
            "{what}, at {index}: the firmware sent {sent:02X?} and the host {expected:02X?}"
        );
    }
    println!("{} {what} equal the host's", host.len());
}

/// The level of each wire. One that was never driven counts as low.
#[derive(Default)]
struct Wires(HashMap<Line, bool>);

impl Wires {
    fn is_high(&self, line: Line) -> bool {
        self.0.get(&line) == Some(&true)
    }

    fn register(&self) -> Register {
        if self.is_high(Line::Rs) {
            Register::Data
        } else {
            Register::Instruction
        }
    }
}

fn at_each_edge<T>(levels: &[Level], edge: Level, sample: impl Fn(&Wires) -> T) -> Vec<T> {
    let (mut wires, mut samples) = (Wires::default(), Vec::new());
    for &(line, high) in levels {
        if (line, high) == edge && wires.is_high(line) != high {
            samples.push(sample(&wires));
        }
        wires.0.insert(line, high);
    }
    samples
}

fn to_byte(high_bit_first: impl Iterator<Item = bool>) -> u8 {
    high_bit_first.fold(0, |byte, bit| byte << 1 | u8::from(bit))
}
