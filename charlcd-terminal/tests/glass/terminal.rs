//! Geometry, controls and escapes.

use std::fmt::Write;

use charlcd_terminal::ui::{Align, Field};
use charlcd_terminal::{AnyModule, CursorStyle, LongLines, Region, Switch, module};
use lcd_panel_sim::Model;

use crate::rig::{Link, Pair};

fn letters(count: usize) -> String {
    (0..count)
        .map(|index| char::from(b'A' + (index * 7 % 26) as u8 + 32 * (index / 26 % 2) as u8))
        .collect()
}

fn rows_of(text: &str, columns: usize) -> Vec<&str> {
    text.as_bytes()
        .chunks(columns)
        .map(|row| std::str::from_utf8(row).unwrap())
        .collect()
}

#[test]
fn every_cell_lands_where_it_should_on_every_bus() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        for (link, seed) in pair.sampled_links() {
            let mut rig = pair.variant(seed).on(link);
            rig.shows(&[""]);
            let text = letters(rig.columns * rig.rows);
            rig.write(&text);
            rig.shows(&rows_of(&text, rig.columns));
            for cell in (0..rig.columns * rig.rows).rev() {
                let (column, row) = (cell % rig.columns, cell / rig.columns);
                rig.write(&format!("\x1b[{};{}H#", row + 1, column + 1));
                let expected = format!("{}{}", &text[..cell], "#".repeat(text.len() - cell));
                rig.shows(&rows_of(&expected, rig.columns));
            }
        }
    }
    // Even a plain `cargo test` proves every layout.
    named_modules!(case);
    generic_modules!(case, true);
}

#[test]
fn long_text_wraps_and_then_scrolls_with_one_cursor() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        rig.write("\x1b[?25h");
        let text = letters(rig.columns * rig.rows + 1);
        let panel = rig.panel.clone();
        let seen = panel.glass_during(|| {
            text.chars()
                .for_each(|letter| rig.lcd.write_char(letter).unwrap())
        });
        assert!(seen.iter().all(|glass| glass.cursors().len() <= 1));
        rig.shows(&rows_of(&text[rig.columns..], rig.columns));
        let cursors = panel.glass().cursors();
        assert_eq!(
            cursors
                .iter()
                .map(|at| (at.column, at.row))
                .collect::<Vec<_>>(),
            [(1, rig.rows - 1)]
        );
    }
    every_module!(case);
}

#[test]
fn forty_five_characters_take_three_rows_of_twenty() {
    let mut rig = pair!(HD44780_20X4).rig();
    let text = letters(45);
    rig.write(&text);
    rig.shows(&[&text[..20], &text[20..40], &text[40..], ""]);
}

#[test]
fn neither_a_full_row_nor_a_last_newline_wastes_a_row() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        let full = letters(rig.columns);
        rig.write(&format!("{full}\r\n2nd"));
        rig.shows(&[&full, "2nd"][usize::from(rig.rows == 1)..]);

        rig.write("\x0ca\nb\nc\nd\ne\n");
        rig.shows(&["a", "b", "c", "d", "e"][5 - rig.rows..]);
    }
    every_module!(case);
}

#[test]
fn text_may_be_split_at_any_byte() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let text = "Ł\x1b[31mo\u{301}d\x1b]0;t\x07ź\r\n\x1b[2C€ガ🔔".as_bytes();
        let mut whole = pair.rig();
        whole.frame(|screen| screen.write_bytes(text));
        for split in 0..text.len() {
            let mut rig = pair.rig();
            rig.frame(|screen| screen.write_bytes(&text[..split]));
            rig.frame(|screen| screen.write_bytes(&text[split..]));
            rig.panel.assert_dots(whole.panel.dots());
        }
    }
    every_module!(case);
}

#[test]
fn text_in_a_region_changes_no_cell_outside() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        rig.write(&".".repeat(rig.columns * rig.rows));
        let is_cut = rig.frame(|screen| {
            let mut field = Field::new(screen, Region::new(1..7, 0..2), Align::Left);
            write!(field, "abcdefgh\x1b[Hijklmnop\n\n\nq");
            field.is_cut()
        });
        assert!(is_cut);
        let inside = ["abcdef", "gh?[Hi", "......", "......"];
        rig.shows(&inside.map(|row| format!(".{row:.<0$}", rig.columns - 1))[..rig.rows]);
    }
    every_module!(case);
}

#[test]
fn a_redrawn_frame_sends_one_address_and_one_byte() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        rig.write("RPM 1200");
        rig.frame(|screen| {
            screen.clear();
            write!(screen, "RPM {}", 1201);
        });
        let counters = rig.panel.counters();
        assert_eq!(
            (counters.instructions, counters.data, counters.clears),
            (1, 1, 0)
        );
        rig.shows(&["RPM 1201"]);
    }
    every_module!(case);
}

#[test]
fn escapes_never_show_and_never_eat_later_text() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let long = "1;".repeat(5_000);
        let escapes = [
            "\x1b[31m".to_owned(),
            "\x1b[38;2;1;2;3m\x1b[38:5:7m".to_owned(),
            "\x1b[?1049h\x1b[>4;2m\x1b[2 q\x1b(B\x1b=".to_owned(),
            "\x1b]0;títle\x07\x1b]8;;x\x1b\\\x1bPq#0\x1b\\".to_owned(),
            format!("\x1b[{long}z\x1b]{long}\x07"),
            format!("\x1b]{long}\x18\x1b[12\x18\x1b\x1b[3J"),
            "\0\x07\x7f\u{85}\u{feff}".to_owned(),
        ];
        for escape in escapes {
            let mut rig = pair.rig();
            rig.write(&format!("{escape}hot {escape}tea"));
            rig.shows(&["hot tea"]);
        }
        let mut rig = pair.rig();
        rig.write("\x1b]never ended\n\x1b[1é");
        assert!(rig.panel.lines().concat().trim() == "é");
    }
    every_module!(case);
}

#[test]
fn controls_move_the_cursor() {
    let mut rig = pair!(HD44780_20X4).rig();
    rig.write("junk\x0cabc\x08\x08X\tT\t\t\tE\nreturn\rR");
    rig.shows(&["aXc     T          E", "Return"]);
}

#[test]
fn no_control_acts_in_literal_text() {
    let mut rig = pair!(MI1602M).rig();
    rig.write("ok ");
    rig.frame(|screen| screen.write_literal("a\n\x1b[2J\x0c\u{9b}"));
    rig.shows(&["ok a??[2J??"]);
}

#[test]
fn long_lines_can_be_cut() {
    let mut rig = pair!(HD44780_8X2).rig();
    rig.lcd.screen().set_long_lines(LongLines::Cut);
    rig.write("abcdefgexyzo\u{301}\nnext");
    rig.shows(&["abcdefge", "next"]);
}

#[test]
fn a_status_row_stays_while_the_rest_scrolls() {
    let mut rig = pair!(MI4004D).rig();
    rig.write("status");
    rig.lcd.screen().set_scroll_region(1..4);
    rig.write("1\n2\n3\n4\n5\n");
    rig.frame(|screen| write!(Field::new(screen, Region::row(0), Align::Left), "busy"));
    rig.write("6\n");
    rig.shows(&["busy", "4", "5", "6"]);
    rig.write("\x0cnew");
    rig.shows(&["busy", "new"]);
}

#[test]
fn moving_the_cursor_calls_off_a_waiting_scroll() {
    let mut rig = pair!(MI1602M).rig();
    rig.write("one\ntwo\n");
    rig.lcd.screen().set_position(0, 0);
    rig.write("ONE");
    rig.shows(&["ONE", "two"]);
}

#[test]
fn the_scrollback_pages_under_a_status_row() {
    let mut rig = pair!(
        Model::HD44780_20X4,
        module::HD44780_20X4.with_scrollback::<5>()
    )
    .rig();
    rig.write("status\x1b[?25h");
    rig.lcd.screen().set_scroll_region(1..4);
    (1..=10).for_each(|line| writeln!(rig.lcd, "{line}").unwrap());
    rig.frame(|screen| screen.page_up());
    rig.shows(&["status", "5", "6", "7"]);
    assert_eq!(rig.panel.glass().cursors(), []);
    rig.write("11\n");
    rig.shows(&["status", "5", "6", "7"]);
    rig.frame(|screen| screen.page_up());
    rig.shows(&["status", "4", "5", "6"]);
    rig.frame(|screen| screen.page_down());
    rig.shows(&["status", "7", "8", "9"]);
    rig.frame(|screen| screen.page_down());
    rig.shows(&["status", "9", "10", "11"]);
}

#[test]
fn the_cursor_has_styles_but_no_underline_on_seven_rows() {
    fn style<M: AnyModule>(pair: Pair<M>, style: CursorStyle) -> (bool, bool) {
        let mut rig = pair.rig();
        rig.lcd.screen().set_cursor_style(style);
        rig.frame(|screen| screen.set_cursor(Switch::On));
        let cursor = rig.panel.glass().cursors()[0];
        rig.write("\x1b[?25l");
        assert_eq!(rig.panel.glass().cursors(), []);
        (cursor.underline, cursor.blink)
    }
    assert_eq!(style(pair!(MI1602M), CursorStyle::Underline), (true, false));
    assert_eq!(style(pair!(MI1602M), CursorStyle::Blink), (false, true));
    assert_eq!(
        style(pair!(MI1602M), CursorStyle::UnderlineAndBlink),
        (true, true)
    );
    assert_eq!(
        style(pair!(MS_10_2004F), CursorStyle::Underline),
        (false, true)
    );
}

#[test]
fn the_display_switches_off_and_keeps_its_text() {
    let mut rig = pair!(MI4004D).rig();
    rig.write("a\n\n\nb");
    rig.frame(|screen| screen.set_display(Switch::Off));
    assert_eq!(rig.panel.dots().count_lit(), 0);
    rig.frame(|screen| screen.set_display(Switch::On));
    rig.shows(&["a", "", "", "b"]);
}

#[test]
fn one_write_is_one_flush() {
    let mut rig = pair!(MI1602M).on(Link::Pcf8574);
    let (first, second) = (1, 2);
    writeln!(rig.lcd, "{first}, {second}!").unwrap();
    rig.shows(&["1, 2!"]);
    assert_eq!(rig.panel.counters().transactions, 1);
}
