//! Random output of a program on a tty, compared with the `vt100` crate.

use std::ops::RangeInclusive;

use charlcd_terminal::AnyModule;
use charlcd_terminal::lcd_ui::Vt100;
use fastrand::Rng;

use super::{escapes, seeds};
use crate::rig::{Link, Pair};

/// `vt100`, with what it lacks spelt in what it has.
struct Reference {
    parser: vt100::Parser,
    columns: u16,
    rows: u16,
    margins: RangeInclusive<u16>,
    inserts: bool,
}

impl Reference {
    fn send(&mut self, text: &str) {
        self.parser.process(text.as_bytes());
    }

    /// Outside the margins `vt100` moves as no terminal does, so such tokens are left out.
    fn can_judge(&self, token: &str) -> bool {
        let (row, _) = self.parser.screen().cursor_position();
        self.margins.contains(&row) || !(token == "\x1bM" || ends_in(token, "ABEF"))
    }

    fn feed(&mut self, token: &str) {
        let is_past_the_edge = self.parser.screen().cursor_position().1 == self.columns;
        if is_past_the_edge && ends_in(token, "ABd") {
            self.send(&format!("\x1b[{}G", self.columns));
        }
        match token {
            "\t" if is_past_the_edge => {}
            "\x1bD" => self.send("\n"),
            "\x1bE" => self.send("\r\n"),
            "\x1b[4h" | "\x1b[4l" => self.inserts = token.ends_with('h'),
            _ if self.inserts && token.starts_with(char::is_alphanumeric) => {
                for character in token.chars() {
                    if self.parser.screen().cursor_position().1 == self.columns {
                        self.send("\r\n");
                    }
                    self.send(&format!("\x1b[@{character}"));
                }
            }
            _ => self.send(token),
        }
    }

    fn token(&mut self, rng: &mut Rng) -> String {
        let count = rng.choice(["", "0", "1", "2", "3", "7", "300"]).unwrap();
        let all = 0..=self.rows - 1;
        match rng.u8(..24) {
            0..=4 => format!(
                "\x1b[{count}{}",
                rng.choice(b"@PXLMST").map(|&b| char::from(b)).unwrap()
            ),
            5 | 6 => rng
                .choice(["\x1bM", "\x1bD", "\x1bE", "\x0b", "\x0c"])
                .unwrap()
                .into(),
            7 => rng
                .choice(["\x1b[4h", "\x1b[4l", "\x1b[4l"])
                .unwrap()
                .into(),
            8 if !self.inserts => format!("=\x1b[{}b", rng.choice([count, "999"]).unwrap()),
            // `vt100` goes to the top margin, where the others go home.
            9 if self.rows > 1 => {
                let top = rng.u16(..self.rows - 1);
                self.margins = top..=rng.u16(top + 1..self.rows);
                format!("\x1b[{};{}r\x1b[H", top + 1, self.margins.end() + 1)
            }
            10 => format!("\x1b[?6h\x1b[{count};2H\x1b[X\x1b[?6l"),
            // `vt100` keeps this cursor where `ESC 7` does.
            11 => format!("\x1b[?1049h\x1b[Hother\x1b[{count}S\x1b[?1049l\x1b7"),
            12 if rng.u8(..4) == 0 => {
                (self.margins, self.inserts) = (all, false);
                "\x1bc".into()
            }
            _ => escapes::token(rng),
        }
    }
}

fn ends_in(token: &str, letters: &str) -> bool {
    token.starts_with("\x1b[") && token.ends_with(|last| letters.contains(last))
}

#[test]
fn a_tty_s_glass_agrees_with_vt100() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        for seed in seeds() {
            let mut rng = Rng::with_seed(seed);
            let mut rig = pair.on(Link::Gpio8);
            let mut vt100 = Vt100::tty().with_alternate_screen([0; 320]);
            let (columns, rows) = (rig.columns as u16, rig.rows as u16);
            let (height, width) = (rows.try_into().unwrap(), columns.try_into().unwrap());
            let mut reference = Reference {
                parser: vt100::Parser::new(height, width, 0),
                columns,
                rows,
                margins: 0..=rows - 1,
                inserts: false,
            };
            let mut history = String::new();
            for _ in 0..100 {
                let token = reference.token(&mut rng);
                if !reference.can_judge(&token) {
                    continue;
                }
                history += &token;
                reference.feed(&token);
                rig.frame(|screen| vt100.write_bytes(screen, token.as_bytes()));

                let screen = reference.parser.screen();
                let pad = |line: String| format!("{line:0$}", rig.columns);
                let lines: Vec<_> = screen.rows(0, columns).map(pad).collect();
                let (row, column) = screen.cursor_position();
                let at = (column.min(columns - 1).into(), row.into());
                let expected = (lines, (!screen.hide_cursor()).then_some(at));
                assert_eq!(
                    (rig.panel.lines(), rig.cursor()),
                    expected,
                    "after {history:?}"
                );
            }
        }
    }
    case(pair!(HD44780_8X2));
    case(pair!(HD44780_20X4));
    case(pair!(MI4004D));
}
