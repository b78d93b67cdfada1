//! Huge counts, on a display that counts the work that it is given.

use std::ops::Range;

use charlcd_terminal::lcd_ui::Vt100;
use charlcd_terminal::lcd_ui::console::Console;
use charlcd_terminal::lcd_ui::grid::{Surface, Video};
use charlcd_terminal::ui::TextScreen;
use charlcd_terminal::{Position, Size};

use crate::rig::sample;

const COLUMNS: usize = 40;
const ROWS: usize = 4;

struct Counter {
    cells: [[char; COLUMNS]; ROWS],
    calls: usize,
}

impl Surface for Counter {
    fn size(&self) -> Size {
        Size::new(COLUMNS as u8, ROWS as u8)
    }

    fn put(&mut self, at: Position, character: char, _: Video) {
        self.calls += 1;
        self.cells[usize::from(at.row)][usize::from(at.column)] = character;
    }

    fn copy_cell(&mut self, from: Position, to: Position) {
        let row = self.cells[usize::from(from.row)];
        self.put(to, row[usize::from(from.column)], Video::Normal);
    }

    fn is_blank(&self, _: Position) -> bool {
        unreachable!("only word wrap asks")
    }

    fn scroll_up(&mut self, rows: Range<u8>) {
        self.cells[rows.start.into()..rows.end.into()].rotate_left(1);
        self.erase(rows.end - 1, 0..COLUMNS as u8);
    }
}

struct Screen(Console, Counter);

impl TextScreen for Screen {
    type Surface = Counter;

    fn parts(&self) -> (&Console, &Counter) {
        (&self.0, &self.1)
    }

    fn parts_mut(&mut self) -> (&mut Console, &mut Counter) {
        (&mut self.0, &mut self.1)
    }
}

fn after(text: &str) -> Screen {
    let cells = [['.'; COLUMNS]; ROWS];
    let mut screen = Screen(Console::new(), Counter { cells, calls: 0 });
    Vt100::tty().write_bytes(&mut screen, text.as_bytes());
    screen
}

const SETTINGS: [&str; 7] = [
    "",
    "\x1b[4;40H",
    "\x1b[4h\x1b[1;7H",
    "\x1b[?7l",
    "\x1b[2;3r",
    "\x1b[1;2r\x1b[4;9H",
    "\x1b[?69h\x1b[3;9s\x1b[1;20H",
];

#[test]
fn a_huge_count_costs_what_the_screen_s_size_does() {
    for setting in SETTINGS {
        for last in '@'..='~' {
            let calls = after(&format!("{setting}=\x1b[4000000000{last}")).1.calls;
            // A repeat fills the screen and a row or two, and blanks each row that it scrolls in.
            let screens = if last == 'b' { 4 } else { 1 };
            let most = screens * COLUMNS * ROWS + 2 * COLUMNS;
            assert!(calls <= most, "{calls} for {last} after {setting:?}");
        }
    }
}

#[test]
fn a_long_repeat_leaves_what_the_characters_would() {
    for setting in SETTINGS {
        for count in sample::one_in(7, 0, 150..260).chain([1000, 65_535]) {
            let repeated = after(&format!("{setting}=\x1b[{count}b!"));
            let spelt = after(&format!("{setting}={}!", "=".repeat(count)));
            assert_eq!(repeated.1.cells, spelt.1.cells, "{count} after {setting:?}");
        }
    }
}
