//! Random text and the console's own escapes: compared with the `vt100` crate, and with a logger's
//! [`Vt100`].

use charlcd_terminal::lcd_ui::Vt100;
use charlcd_terminal::ui::TextScreen;
use charlcd_terminal::{AnyModule, LongLines, font, module};
use fastrand::Rng;
use lcd_panel_sim::Model;

use super::seeds;
use crate::rig::{Link, Pair, look, sample};

/// `vt100`, told about the places where it and xterm, or xterm and this terminal, differ.
struct Reference {
    parser: vt100::Parser,
    columns: u16,
    bottom: u16,
    /// What still shows while a scroll waits.
    before_scroll: Option<Vec<String>>,
    saved_a_wrap: bool,
}

impl Reference {
    fn feed(&mut self, token: &str) {
        // The one departure from xterm: a newline on the last row waits for something to show.
        let keeps_waiting = !token.starts_with(|first: char| first.is_alphanumeric())
            && !["\n", "\x1b[1J", "\x1b[2J"].contains(&token);
        let waiting = self.before_scroll.take().filter(|_| keeps_waiting);
        let wrapped_when_saved = self.saved_a_wrap && token == "\x1b8";
        let (row, column) = self.parser.screen().cursor_position();
        // xterm waits to wrap in the last column; `vt100` waits one past it.
        if column == self.columns && moves_or_erases(token) {
            self.parser.process(format!("\x1b[{column}G").as_bytes());
        }
        match token {
            "\x1b7" => self.saved_a_wrap = column == self.columns,
            "\n" if row == self.bottom => self.before_scroll = Some(self.lines()),
            _ => {}
        }
        match token {
            "\n" => self.parser.process(b"\r\n"),
            "\t" if column == self.columns => {}
            _ => self.parser.process(token.as_bytes()),
        }
        if self.parser.screen().cursor_position().0 == self.bottom && !wrapped_when_saved {
            self.before_scroll = self.before_scroll.take().or(waiting);
        }
    }

    fn lines(&self) -> Vec<String> {
        let now = || self.parser.screen().rows(0, self.columns).collect();
        self.before_scroll.clone().unwrap_or_else(now)
    }
}

fn moves_or_erases(token: &str) -> bool {
    token == "\x08"
        || (token.starts_with("\x1b[") && token.ends_with(|last| "ABCDEFGHfdJK".contains(last)))
}

pub(super) fn token(rng: &mut Rng) -> String {
    let mut number = || {
        if rng.bool() {
            rng.u8(..6).to_string()
        } else {
            rng.choice(["", "17", "300"]).unwrap().into()
        }
    };
    let (first, second) = (number(), number());
    match rng.u8(..16) {
        0..=5 => (0..rng.u8(1..24)).map(|_| rng.alphanumeric()).collect(),
        6..=8 => "\n".into(),
        9 => rng.choice(["\r", "\t", "\x08"]).unwrap().into(),
        10 | 11 => format!(
            "\x1b[{first}{}",
            rng.choice("ABCDEFGd".chars().collect::<Vec<_>>()).unwrap()
        ),
        12 => format!("\x1b[{first};{second}{}", rng.choice(['H', 'f']).unwrap()),
        13 => format!(
            "\x1b[{}{}",
            rng.choice(["", "0", "1", "2"]).unwrap(),
            rng.choice(['J', 'K']).unwrap()
        ),
        14 => rng
            .choice(["\x1b7", "\x1b8", "\x1b[?25h", "\x1b[?25l", "\x1b[?1;25h"])
            .unwrap()
            .into(),
        _ => rng
            .choice([
                "\x1b[1;31m",
                "\x1b]2;title\x07",
                "\x1b[12\x18",
                "\x1b(B",
                "\x07",
            ])
            .unwrap()
            .into(),
    }
}

#[test]
fn the_glass_agrees_with_vt100() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        for seed in sample::one_in(7, pair.turn(), 0..40) {
            let mut rng = Rng::with_seed(seed);
            let mut rig = pair.on(Link::Gpio8);
            let (columns, rows) = (rig.columns as u16, rig.rows as u16);
            let size = |cells: u16| cells.try_into().unwrap();
            let parser = vt100::Parser::new(size(rows), size(columns), 0);
            let mut reference = Reference {
                parser,
                columns,
                bottom: rows - 1,
                before_scroll: None,
                saved_a_wrap: false,
            };
            rig.write("\x1b[?25h");
            let mut history = String::new();
            for _ in 0..60 {
                let token = token(&mut rng);
                history += &token;
                reference.feed(&token);
                rig.write(&token);
                let lines: Vec<_> = rig
                    .panel
                    .lines()
                    .iter()
                    .map(|line| line.trim_end().to_owned())
                    .collect();
                let expected: Vec<_> = reference
                    .lines()
                    .iter()
                    .map(|line| line.trim_end().to_owned())
                    .collect();
                assert_eq!(lines, expected, "after {history:?}");

                let screen = reference.parser.screen();
                let (row, column) = screen.cursor_position();
                let at = (column.min(columns - 1).into(), row.into());
                let expected = (!screen.hide_cursor()).then_some(at);
                assert_eq!(rig.cursor(), expected, "after {history:?}");
            }
        }
    }
    named_modules!(case);
    case(pair!(HD44780_8X2));
    case(pair!(HD44780_20X4));
}

/// More that the console takes: what is not ASCII or not UTF-8, and sequences that are cut short.
const ODDITIES: [&[u8]; 22] = [
    b"\x0c",
    b"\x0b",
    b"\0",
    b"\x0e",
    b"\x7f",
    b"\x1b[s",
    b"\x1b[u",
    b"\x1b[7m",
    b"\x1b[38;5;8m",
    b"\x1b[3J",
    b"\x1b[5`",
    b"\x1b[2\nC",
    b"\x1b[4:3m",
    b"\x1b]0;no end\n",
    b"\x1bPzz\x1b\\",
    b"\xff",
    b"\xe2\x82",
    "\x1b[1é".as_bytes(),
    "\u{301}".as_bytes(),
    "Łe".as_bytes(),
    "ガ".as_bytes(),
    "\u{85}\u{200b}".as_bytes(),
];

#[test]
fn a_logger_s_vt100_shows_what_the_console_does() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        for seed in seeds() {
            let mut rng = Rng::with_seed(seed);
            let mut rigs = [pair.on(Link::Gpio8), pair.on(Link::Gpio8)];
            let mut vt100 = Vt100::logger();
            let long_lines = [LongLines::Cut, LongLines::Wrap][usize::from(seed % 4 > 0)];
            for rig in &mut rigs {
                rig.lcd.screen().set_long_lines(long_lines);
                rig.lcd.screen().set_scroll_region((seed % 3) as u8..3);
            }
            let [console, emulated] = &mut rigs;
            let mut history = Vec::new();
            for _ in 0..80 {
                let bytes = match rng.u8(..3) {
                    0 => rng.choice(ODDITIES).unwrap().to_vec(),
                    _ => token(&mut rng).into_bytes(),
                };
                history.extend(&bytes);
                let (head, tail) = bytes.split_at(rng.usize(..=bytes.len()));
                let rows_back = rng.u16(..12).saturating_sub(8);
                let by_console = console.frame(|screen| {
                    screen.write_bytes(&bytes);
                    screen.set_rows_back(rows_back);
                    screen.save_cursor()
                });
                let by_vt100 = emulated.frame(|screen| {
                    vt100.write_bytes(screen, head);
                    vt100.write_bytes(screen, tail);
                    screen.set_rows_back(rows_back);
                    screen.save_cursor()
                });
                let history = history.escape_ascii();
                assert_eq!(by_vt100, by_console, "after {history}");
                assert_eq!(
                    look(&emulated.panel),
                    look(&console.panel),
                    "after {history}"
                );
            }
        }
    }
    case(pair!(HD44780_8X2));
    case(pair!(HD44780_16X1));
    case(pair!(
        Model::HD44780_20X4,
        module::HD44780_20X4
            .with_font(&font::FULL)
            .with_scrollback::<4>()
    ));
}
