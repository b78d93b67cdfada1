//! An expander's wiring as `--pins` spells it, for the driver and for the simulator.

use std::str::FromStr;

use charlcd_terminal::bus::ExpanderPin::{self, P0, P1, P2, P3, P4, P5, P6, P7};
use charlcd_terminal::bus::PinMap;
use embedded_hal::digital::PinState;
use lcd_panel_sim::Backpack;
use lcd_panel_sim::Line::{self, Backlight, D4, D5, D6, D7, E, E2, Rs, Rw};

use super::bus::Enables;

const PINS: [ExpanderPin; 8] = [P0, P1, P2, P3, P4, P5, P6, P7];
const LIT_WHEN_LOW: &str = "bl-low";
const NAMES: [(&str, Option<Line>); 11] = [
    ("rs", Some(Rs)),
    ("rw", Some(Rw)),
    ("e", Some(E)),
    ("e2", Some(E2)),
    ("d4", Some(D4)),
    ("d5", Some(D5)),
    ("d6", Some(D6)),
    ("d7", Some(D7)),
    ("bl", Some(Backlight)),
    (LIT_WHEN_LOW, Some(Backlight)),
    ("nc", None),
];

#[derive(Clone, Copy)]
pub(crate) struct Pins {
    lines: [Option<Line>; 8],
    lit: PinState,
    pub(super) map: PinMap,
}

impl Pins {
    pub(super) fn enables(&self) -> Enables {
        if self.lines.contains(&Some(E2)) {
            Enables::Two
        } else {
            Enables::One
        }
    }

    pub(super) fn rewire(&self, board: Backpack) -> Backpack {
        let board = board.with_pins(self.lines);
        match self.lit {
            PinState::High => board.with_active_high_backlight(),
            PinState::Low => board.with_active_low_backlight(),
        }
    }
}

impl FromStr for Pins {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (mut lines, mut lit) = (Vec::new(), PinState::High);
        for word in text.to_ascii_lowercase().split(',').map(str::trim) {
            let Some(&(_, line)) = NAMES.iter().find(|(name, _)| *name == word) else {
                let names = NAMES.map(|(name, _)| name).join(", ");
                return Err(format!("`{word}` is none of {names}"));
            };
            if line.is_some() && lines.contains(&line) {
                return Err(format!("{word} is on two pins"));
            }
            if word == LIT_WHEN_LOW {
                lit = PinState::Low;
            }
            lines.push(line);
        }
        let lines = <[_; 8]>::try_from(lines).map_err(
            |_| "name all eight pins from P0 to P7, as in rs,rw,e,bl,d4,d5,d6,d7; an unused one is nc",
        )?;
        let pin = |line| Some(PINS[lines.iter().position(|&it| it == Some(line))?]);
        let [Some(rs), Some(e), Some(d4), Some(d5), Some(d6), Some(d7)] =
            [Rs, E, D4, D5, D6, D7].map(pin)
        else {
            return Err("rs, e and d4 to d7 each need a pin".into());
        };
        let mut map = PinMap::new(rs, e, [d4, d5, d6, d7]);
        map = pin(Rw).map_or(map, |pin| map.with_read_write(pin));
        map = pin(E2).map_or(map, |pin| map.with_second_enable(pin));
        map = pin(Backlight).map_or(map, |pin| map.with_backlight(pin, lit));
        Ok(Self { lines, lit, map })
    }
}
