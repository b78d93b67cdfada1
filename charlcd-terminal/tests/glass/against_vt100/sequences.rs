//! Each of the VT100's sequences, on the glass.

use charlcd_terminal::lcd_ui::Vt100;
use charlcd_terminal::ui::{Bar, Region};
use charlcd_terminal::{Switch, module};
use lcd_panel_sim::Model;

use crate::rig::look;

/// Asserts the rows of a 16x4, with `/` between them, after an input in which `^` is `ESC`.
#[track_caller]
fn check(vt100: &Vt100, cases: &[(&str, &str)]) {
    for (input, shown) in cases {
        let (mut whole, mut trickled) = (pair!(HD44780_16X4).rig(), pair!(HD44780_16X4).rig());
        let new = || vt100.clone().with_alternate_screen([0; 128]);
        let bytes = input.replace('^', "\x1b").into_bytes();
        whole.frame(|screen| new().write_bytes(screen, &bytes));
        trickled.trickle(&mut new(), &bytes);
        for rig in [whole, trickled] {
            let lines = rig.panel.lines();
            let rows: Vec<_> = lines.iter().map(|line| line.trim_end()).collect();
            assert_eq!(rows.join("/").trim_end_matches('/'), *shown, "{input:?}");
        }
    }
}

#[track_caller]
fn check_both(cases: &[(&str, &str)]) {
    check(&Vt100::logger(), cases);
    check(&Vt100::tty(), cases);
}

#[test]
fn characters_are_inserted_deleted_erased_and_repeated() {
    check_both(&[
        ("abcdef\r^[2P", "cdef"),
        ("abc\r^[2@x", "x abc"),
        ("abcdef\r^[C^[3X", "a   ef"),
        ("=^[4b", "====="),
        ("e\u{301}^[2b", "ééé"),
        ("a\r^[4b", "a"),
        ("ac\x08^[4hbe\u{301}^[4lC", "abéC"),
        ("0123456789abcdef\r^[4h=^[2b", "===0123456789abc"),
        ("a^[8mb^[38;5;0mc^[mD^[48;5;8mE", "a  DE"),
    ]);
}

#[test]
fn lines_are_inserted_deleted_and_scrolled_within_the_margins() {
    for (input, shown) in [
        ("^[H^Mx", "x/a/b/c"),
        ("^[2H^[Lx", "a/x/b/c"),
        ("^[2H^[2M", "a/d"),
        ("^[2;3rx^[3H^Dy", "x/c/y/d"),
        ("^[2;3r^[2H^M", "a//b/d"),
        ("^[2;3r^[9S", "a///d"),
        ("^[2;3r^[T", "a//b/d"),
        ("^[2;3r^[1L^[4H^[M^D^E", "a/b/c/d"),
        ("^[3;2r^[3;3r^[9;9rx", "a/b/c/dx"),
        ("^[2H^l^[4H^E^m^E", "c/d"),
        ("^[2;3r^[?6hx^[9;3Hy^[1dz^[2Gw", "a/xw z/c y/d"),
    ] {
        check_both(&[(&format!("a\r\nb\r\nc\r\nd{input}"), shown)]);
    }
}

#[test]
fn left_and_right_margins_hold_text_and_scrolls() {
    for (input, shown) in [
        ("^[1;2H123456", "a123e/f456j"),
        ("^[1;2H123^7^[H^84", "a123e/f4hij"),
        ("^[1;3H\rx^[9Cy", "axcye/fghij"),
        ("^[1;2H^[P^[2;2H^[@", "acd e/f ghj"),
        ("^[S", "aghie/f   j"),
        ("^[1;2H^[1L", "a   e/fbcdj/ ghi"),
        ("^[4;2H\nx", "aghie/f   j// x"),
        ("^[?6h^[2;9Hx", "abcde/fghxj"),
        ("^[?69l^[S", "fghij"),
    ] {
        check_both(&[(&format!("abcde\r\nfghij^[?69h^[2;4s{input}"), shown)]);
    }
}

#[test]
fn autowrap_and_tab_stops_can_be_changed() {
    check_both(&[
        ("^[?7l0123456789abcdefghi^[?7hjk", "0123456789abcdej/k"),
        ("^[?7l^[15Gabe\u{301}", "              aé"),
        ("^[?1;1000;2004;1006;12;7l=^[99b", "================"),
        ("^[3g^[3G^H^[6G^H\r\ta\tb\tc", "  a  b         c"),
        ("^[9G^[g\r\ta", "               a"),
        ("^[4G^H\r^[2Ia^[2Zb", "   b    a"),
    ]);
}

#[test]
fn the_line_drawing_set_is_chosen_in_either_way() {
    check_both(&[
        ("^(0lqk^(Bq", "┌─┐q"),
        ("^)0x\x0emq^[2bj\x0fx", "x└───┘x"),
        // With no corner beside it, a line reads as the dash whose dots it has.
        ("^(0^7^(Bq^8^[Cq", "q-"),
        ("^(0A+,f^(A#", "A→←°£"),
    ]);
}

#[test]
fn resets_undo_every_mode() {
    let modes = "junk^[2;3r^[?69h^[2;4s^[?6h^[?7l^[4h^(0^[8m";
    let text = "^[H0123456789abcdefq";
    check_both(&[
        ("junk^cok", "ok"),
        ("junk^[?3lok", "ok"),
        ("^[3g^[?1049h^c\ta^[?1049l", "        a"),
        (&format!("{modes}^c{text}"), "0123456789abcdef/q"),
        (&format!("{modes}^[!p^[Hp"), "punk"),
        (&format!("{modes}^[!p{text}"), "0123456789abcdef/q"),
        ("^#8^[2;2H^[J", "EEEEEEEEEEEEEEEE/E"),
    ]);
}

#[test]
fn a_tty_s_newline_keeps_the_column_and_scrolls_at_once() {
    check(
        &Vt100::tty(),
        &[
            ("a\nb\x0bc\x0cd\n", " b/  c/   d"),
            ("^[20ha\nb", "a/b"),
            ("0123456789abcdef^[K^[Jg", "0123456789abcdef/g"),
            ("0123456789abcdef\x08 \x08", "0123456789abcde"),
        ],
    );
}

#[test]
fn a_logger_s_owed_scroll_waits_until_rows_move() {
    for (input, shown) in [
        ("^[P^[@^[X^(B^[4l^[?7h^[!p^H", "a/b/c/d"),
        ("^[?1049hx^[?1049l", "a/b/c/d"),
        ("^[?1049hx^[?1049le", "b/c/d/e"),
        ("^Mx", "b/c/x"),
        ("^Dx", "c/d//x"),
        ("^[1;2rx", "x/c/d"),
    ] {
        check(
            &Vt100::logger(),
            &[(&format!("a\nb\nc\nd\n{input}"), shown)],
        );
    }
}

#[test]
fn what_a_grid_cannot_show_is_swallowed() {
    let sequences = "^]P1ff8000 ^]R ^]0;títle\x07 ^]52;c;UFI=^\\ ^]112\x07 ^P+q544e^\\ ^_x^\\ ^[c ^[>c \
        ^Z ^[6n ^[?1006;1000h ^[<0;1;1M ^[1;2;3;4;5T ^[?2004h ^[>4;2m ^[?4m ^[?4h ^[7l ^[22;0;0t \
        ^[2~q ^[?1c ^[38;2;8;8;8m ^[38:5:8m ^[11m ^[5i ^[3J ^= ^> ^< ^%G ^(%5 ^#6 ^[0%m ^[?12$p \
        ^[61\"p ^[[ ^[?66585h \0 \x07";
    for sequence in sequences.split(' ') {
        // A `~` stands for a space within a sequence.
        let sequence = sequence.replace('~', " ");
        check_both(&[(&format!("a-c\x08\x08{sequence}b"), "abc")]);
    }
}

#[test]
fn the_primary_screen_comes_back_as_far_as_there_is_room() {
    let visit = "Łódź\r\nab\x1b[?1049h\x1b[Hless\r\n\n\n\x1b[?1049h\x1b[?1049lc";
    for (room, shown) in [
        (64, ["Łódź", "abc"]),
        (33, ["Łódź", "  c"]),
        (0, ["", "  c"]),
    ] {
        let module = pair!(
            Model::MI1602M,
            module::MI1602M
                .with_font(&charlcd_terminal::font::FULL)
                .with_scrollback::<4>()
        );
        let mut rig = module.rig();
        assert_eq!(Vt100::room_for(&rig.lcd.screen()), 64);
        rig.trickle(
            &mut Vt100::tty().with_alternate_screen(vec![0; room]),
            visit,
        );
        // The alternate screen has left nothing in the scrollback.
        rig.frame(|screen| screen.page_up());
        rig.shows(&shown);
    }
    check_both(&[
        ("a^[?47hb", " b"),
        ("a^[?1047hb^[?1047lc", "a c"),
        ("a^[?1048hbc^[?1048ld^[?1049le", "ade"),
    ]);
}

/// Each screen is what tmux 3.3a showed.
#[test]
fn the_cursor_of_the_primary_screen_can_be_restored_again() {
    check_both(&[
        ("^[?1049h^[?1049l^[2Hcd^[?1049le", "e/cd"),
        ("^[3G^[?1049h^[?1049l^[2Hcd^[?1049le^[2H^[?1049lf", "  f/cd"),
        ("^[3G^[?1049h^[?1049l^[2Hcd^7^[?1049le^8f", "  e/cdf"),
        ("^[3G^[?1049h^[?47l^[2Hcd^[?1049le", "  e/cd"),
        ("^[3G^[?1049h^[?1049l^[2H^[?47h^[?1049le", "  e"),
        ("^[3G^[?1049h^[?1049l^c^[2Hcd^[?1049le", "  e/cd"),
        ("^[3G^[?1049h^[?1049l^[2Hcd^[?1047le", "/cde"),
        ("^[3G^[?1049l^[2Hcd^[?1049le", "/cde"),
        ("^[3G^[?47hx^[?1049le", "   e"),
    ]);
}

#[test]
fn a_bar_comes_back_with_the_primary_screen() {
    let mut rig = pair!(MI1602M).rig();
    rig.frame(|screen| Bar::new(37, 0..=100).draw(screen, Region::row(1)));
    let before = look(&rig.panel);
    let mut vt100 = Vt100::logger().with_alternate_screen([0; 64]);
    rig.trickle(&mut vt100, "\x1b[?1049hŁódź żółć");
    rig.trickle(&mut vt100, "\x1b[?1049l");
    assert_eq!(look(&rig.panel), before);
}

#[test]
fn a_flash_inverts_the_module_that_can() {
    let (mut flashed, mut inverted) = (pair!(MS_10_2004F).rig(), pair!(MS_10_2004F).rig());
    let normal = look(&flashed.panel);
    inverted.frame(|screen| screen.set_inverted(Switch::On));
    // Neither a reset of the mode nor a flash undoes what the firmware has set.
    inverted.trickle(&mut Vt100::logger(), "\x1b[?5l\x1b[?5h\x1b[?5l");
    let mut vt100 = Vt100::logger();
    flashed.trickle(&mut vt100, "\x1b[?5h");
    assert_eq!(look(&flashed.panel), look(&inverted.panel));
    assert_ne!(look(&flashed.panel), normal);
    flashed.trickle(&mut vt100, "\x1b[?5l");
    assert_eq!(look(&flashed.panel), normal);
    check_both(&[("a^[?5hb", "ab")]);
}

#[test]
fn a_logger_acts_from_the_last_cell_of_a_full_row() {
    check(
        &Vt100::logger(),
        &[
            ("0123456789abcdef^Dx", "0123456789abcdef/               x"),
            ("\n0123456789abcdef^Mx", "               x/0123456789abcdef"),
            ("0123456789abcdef^[X", "0123456789abcde"),
            ("0123456789abcdef^[Px", "0123456789abcdex"),
        ],
    );
}

#[test]
fn a_logger_keeps_its_last_line_across_the_alternate_screen() {
    let cases = [
        ("1\n2\n3\n4\n^[?47hX\r^[?47lx", "2/3/4/x"),
        ("1\n2\n3\n4\n^[?1049hX^[?1049lx", "2/3/4/x"),
    ];
    check(&Vt100::logger(), &cases);
}

#[test]
fn a_reset_makes_a_bell_of_a_glyph_again() {
    check(&Vt100::logger(), &[("^[LG7ff;^ca\x07b", "ab")]);
}

#[test]
fn only_text_is_inspected() {
    let (mut rig, mut text) = (pair!(MI1602M).rig(), String::new());
    let bytes = b"ab\x1b]0;\xc3\xa9\x07\r\n\x1b(0q\x1b(Be\xcc\x81\xff\x1b[LGo";
    rig.frame(|screen| Vt100::logger().write_and_inspect(screen, bytes, |c| text.push(c)));
    assert_eq!(text, "ab─e\u{301}\u{fffd}Go");
}
