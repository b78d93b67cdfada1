//! Text as logs and serial lines really send it.

use charlcd_terminal::{AnyModule, Controls, module};
use lcd_panel_sim::Model;

use crate::rig::Pair;

#[test]
fn what_shows_nothing_uses_no_row() {
    let endings = [
        "\x1b[0m",
        "\r",
        "\0",
        "\x07",
        "\t",
        "\x08",
        "\x7f",
        "\u{feff}",
        "\u{200b}",
        "\x1b[K",
        "\x1b[2K",
        "\x1b[J",
        "\x1b[?25l",
        "\x1b7",
        "\x1b[3C",
        "\x1b[1G",
        "\x1b[9;1H",
        "\x1b(B",
        "\x1b]0;title\x07",
        "\x1b[",
        "\x1b[?2004h",
    ];
    for ending in endings {
        let mut rig = pair!(MI1602M).rig();
        rig.write(&format!("a\nb\n{ending}"));
        rig.shows(&["a", "b"]);
        rig.write("\x18\rc");
        rig.shows(&["b", "c"]);
    }
}

#[test]
fn a_pending_scroll_is_applied_once_and_before_the_cursor_leaves() {
    for (text, shown) in [
        ("\n", ["b", ""]),
        ("\tc", ["b", "        c"]),
        ("\x1b[Ac", ["c", ""]),
        ("\x1b7x\x1b8y", ["b", "y"]),
        ("\x1b7\x1b[H>\x1b8y", [">", "y"]),
        ("\x1b[1Jc", ["", "c"]),
    ] {
        let mut rig = pair!(MI1602M).rig();
        rig.write(&format!("a\nb\n{text}"));
        rig.shows(&shown);
    }
}

#[test]
fn clear_and_init_end_a_half_received_escape_or_character() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let cut_off: [&[u8]; 7] = [
            b"\x1b]",
            b"\x1bP1",
            b"\x1b",
            b"\x1b[1;",
            b"\x1b(",
            b"\xC5",
            b"\x1b]\xF0\x9F",
        ];
        for bytes in cut_off {
            let (mut cleared, mut restarted) = (pair.rig(), pair.rig());
            cleared.frame(|screen| screen.write_bytes(bytes));
            cleared.frame(|screen| screen.clear());
            restarted.frame(|screen| screen.write_bytes(bytes));
            restarted.lcd.init().unwrap();
            for mut rig in [cleared, restarted] {
                rig.write("OK");
                rig.shows(&["OK"]);
            }
        }
    }
    named_modules!(case);
}

#[test]
fn a_first_flush_or_a_recovery_keeps_a_half_received_character() {
    let pair = pair!(MI1602M);
    let panel = lcd_panel_sim::Panel::new(pair.model);
    let mut lcd = (pair.driver)(&panel, crate::rig::Link::Gpio4);
    lcd.frame(|screen| screen.write_bytes(b"\xC5")).unwrap();
    lcd.recover().unwrap();
    lcd.frame(|screen| screen.write_bytes(b"\x81")).unwrap();
    panel.assert_lines(["Ł", ""]);
}

#[test]
fn plain_controls_move_the_cursor_and_leave_escapes_as_text() {
    let mut rig = pair!(
        Model::HD44780_20X4,
        module::HD44780_20X4.with_controls(Controls::PLAIN)
    )
    .rig();
    rig.write("junk\x0cab\x08X\tT\n30°C\r2\n\x1b[1m\x07!\n");
    rig.shows(&["aX      T", "20°C", "[1m!"]);
}

#[test]
fn the_default_font_shows_a_word_processor_s_punctuation() {
    let mut rig = pair!(Model::MI4002G, module::MI4002G).rig();
    rig.write("Don’t\u{a0}“go”\u{202f}‘1–2’ — „−3\u{2009}m");
    rig.shows(&["Don't \"go\" '1-2' - \"-3 m"]);
}
