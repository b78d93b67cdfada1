//! The backlight and glyphs, from the byte stream.

use charlcd_terminal::Switch;
use charlcd_terminal::lcd_ui::Vt100;

use crate::rig::Link;

#[test]
fn the_stream_switches_the_backlight() {
    for mut vt100 in [Vt100::logger(), Vt100::tty().with_dev_lcd(Switch::On)] {
        let mut rig = pair!(MI1602M).on(Link::Pcf8574);
        for (input, is_lit) in [
            ("a\x1b[L-", false),
            ("\x1b[L+", true),
            ("\x1b[L-\x1b[L*b", true),
        ] {
            rig.trickle(&mut vt100, input);
            assert_eq!(rig.panel.backlight(), is_lit);
        }
        rig.shows(&["ab"]);
    }
}

#[test]
fn the_stream_defines_a_glyph_and_then_its_byte_shows_it() {
    let (mut rig, mut vt100) = (pair!(HD44780_16X2).rig(), Vt100::logger());
    rig.trickle(&mut vt100, "\0\x1b[LG0040e0E0e1f000400ffff;\0\x07\u{e000}");
    rig.trickle(&mut vt100, "\x1b[LG7ff11;\x1b]0;title\x07\x07");
    let bell = [4, 14, 14, 14, 31, 0, 4, 0];
    let cells = [0, 1, 2, 3].map(|column| rig.cell(column, 0));
    assert_eq!(cells, [bell, bell, [31, 17, 0, 0, 0, 0, 0, 0], [0; 8]]);

    // A definition that is cut short changes nothing, and eats no text.
    rig.trickle(&mut vt100, "\x1b[LG01f1f\nok");
    assert_eq!(rig.cell(0, 0), bell);
    assert_eq!(rig.panel.lines()[1].trim_end(), "ok");
}

#[test]
fn a_glyph_above_seven_and_half_a_row_are_dropped_as_linux_drops_them() {
    let (mut rig, mut vt100) = (pair!(HD44780_16X2).rig(), Vt100::logger());
    rig.trickle(&mut vt100, "a\x1b[LG81f1f;b\x1b[LG9;c");
    rig.shows(&["abc"]);
    rig.trickle(&mut vt100, "\x1b[LG11f11f;\x01\x1b[LG81111;\x1b[LG91111;");
    assert_eq!(rig.cell(3, 0), [31, 17, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn anything_else_inserts_a_line() {
    for (vt100, input, shown) in [
        (Vt100::logger(), "\x1b[Lc", "c"),
        (Vt100::logger(), "\x1b[LGo", "Go"),
        (Vt100::logger(), "\x1b[LGas", "Gas"),
        (Vt100::logger(), "\x1b[LŁ", "Ł"),
        (Vt100::logger(), "\x1b[L\x1b[Cc", " c"),
        (Vt100::logger(), "\x1b[1L- c", "- c"),
        (
            Vt100::logger().with_dev_lcd(Switch::Off),
            "\x1b[L- c",
            "- c",
        ),
        (Vt100::tty(), "\x1b[L- c", "- c"),
        (Vt100::tty(), "\x1b[L", ""),
    ] {
        let mut rig = pair!(MI1602M).on(Link::Pcf8574);
        rig.trickle(&mut { vt100 }, format!("a\r{input}"));
        rig.shows(&[shown, "a"]);
        assert!(rig.panel.backlight());
    }
}

#[test]
fn the_end_of_the_stream_leaves_nothing_waiting() {
    for (input, shown) in [
        (&b"\x1b[L"[..], ["ok", "a"]),
        (b"\x1b[LG", ["Gok", "a"]),
        (b"\x1b[LG01", ["ok", ""]),
        (b"\x1b]P1", ["ok", ""]),
        (b"\xc5", ["?ok", ""]),
    ] {
        let (mut rig, mut vt100) = (pair!(MI1602M).rig(), Vt100::logger());
        rig.trickle(&mut vt100, [b"a\r", input].concat());
        rig.frame(|screen| vt100.finish(screen));
        rig.write("ok");
        rig.shows(&shown);

        rig.trickle(&mut vt100, input);
        rig.frame(|screen| screen.clear());
        rig.trickle(&mut vt100, "-1;");
        rig.shows(&["-1;"]);
    }
}
