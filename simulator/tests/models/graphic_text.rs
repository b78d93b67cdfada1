//! Reading a few characters from a graphic module, whichever way up they were drawn.

use std::panic::{AssertUnwindSafe, catch_unwind};

use lcd_fonts::ALL;
use lcd_panel_sim::Register::{Data, Instruction};
use lcd_panel_sim::{Model, Panel};

const WIDTH: usize = 100;
const HEIGHT: usize = 64;

/// A panel that shows `rows` after this many quarter `turns`, and these other dots.
fn showing(rows: &[String], turns: usize, other_dots: &[(usize, usize)]) -> Panel {
    let is_lit = |x: usize, y: usize| {
        let (right, bottom) = (WIDTH - 1 - x, HEIGHT - 1 - y);
        let (across, down) = [(x, y), (y, right), (right, bottom), (bottom, x)][turns];
        let cell = (rows.get(down / 8)).and_then(|row| row.chars().nth(across / 6));
        cell.is_some_and(|cell| ALL.cell_rows(cell)[down % 8] & (0x20 >> (across % 6)) != 0)
            || other_dots.contains(&(x, y))
    };
    let panel = Panel::new(Model::MI10065A_G);
    panel.inject(Instruction, &[0xC8, 0x2F, 0xAF]);
    for page in 0..HEIGHT / 8 {
        let column = |x| (0..8).map(|y| u8::from(is_lit(x, page * 8 + y)) << y).sum();
        panel.inject(Instruction, &[0xB0 | page as u8, 0x10, 0x00]);
        panel.inject(Data, &(0..WIDTH).map(column).collect::<Vec<_>>());
    }
    panel
}

fn alone(character: char, column: usize, row: usize) -> Vec<String> {
    let mut rows = vec![String::new(); row];
    rows.push(format!("{:column$}{character}", ""));
    rows
}

fn passes(panel: &Panel, rows: &[String]) -> bool {
    catch_unwind(AssertUnwindSafe(|| panel.assert_lines(rows))).is_ok()
}

#[test]
fn any_character_alone_is_right_any_way_up() {
    for (index, character) in ('!'..='~').chain("─│┼█▁▌°".chars()).enumerate() {
        for (column, row) in [(3, 2), (index % 10, index % 8), (index % 3, index % 7)] {
            let rows = alone(character, column, row);
            for turns in 0..4 {
                showing(&rows, turns, &[]).assert_lines(&rows);
            }
            if character.is_ascii() {
                let read = showing(&rows, 0, &[]).lines();
                assert_eq!(read[row].trim_end(), rows[row]);
            }
        }
    }
}

#[test]
fn a_sign_beside_a_drawing_is_right() {
    let (rows, slope) = (alone('=', 3, 2), [(70, 40), (71, 41), (72, 43)]);
    let drawn = [String::new(), String::new(), format!("{:11}⍰⍰", "")];
    let expected = [&rows[..], &drawn].concat();
    showing(&rows, 0, &slope).assert_lines(expected);
}

#[test]
fn no_other_way_up_excuses_a_wrong_screen() {
    for turns in 0..4 {
        for (shown, other) in [('=', '"'), ('6', '9'), ('-', '|'), ('.', '\''), ('n', 'u')] {
            // In a corner, a dot lies beyond the last cells of another way up.
            for (column, row) in [(0, 0), (3, 2)] {
                let panel = showing(&alone(shown, column, row), turns, &[]);
                assert!(!passes(&panel, &[]));
                assert!(!passes(&panel, &alone(other, column, row)));
                assert!(!passes(&panel, &alone(shown, column + 1, row)));
            }
        }
    }
}
