//! `text` as a terminal for programs.

use crate::program::{Folder, GRAPHIC, output};

/// The rows that `input` leaves, without their trailing spaces and blank rows.
fn screen(options: &str, input: &str) -> String {
    let dump = output(&format!("text --dump text --module {options}"), input);
    let rows: Vec<_> = dump.lines().map(str::trim_end).collect();
    rows.join("\n").trim_end().to_owned()
}

#[test]
fn the_whole_vt100_acts_by_default_on_both_kinds() {
    for (input, expected) in [
        ("abcdef\r\x1B[2P", "cdef"),
        ("abc\r\x1B[2@x", "x abc"),
        ("a\x1B[H\x1BMc", "c\na"),
        ("\x1B(0lqk\x1B(B a-b", "┌─┐ a-b"),
        ("=\x1B[4b", "====="),
        ("junk\x1Bcok", "ok"),
        ("kept\x1B[?1049hpager\x1B[?1049l", "kept"),
        // Only the end of the stream shows that this is no sequence of /dev/lcd.
        ("down\r\x1B[L", "\ndown"),
    ] {
        for module in ["mi1602m", "ms-10-2004f", "st7032-16x2", GRAPHIC] {
            assert_eq!(screen(module, input), expected, "{input:?} on {module}");
        }
    }
}

#[test]
fn a_tty_keeps_the_column_and_scrolls_at_once() {
    assert_eq!(screen("mi1602m", "a\nb\n"), "a\nb");
    assert_eq!(screen("mi1602m --tty", "a\nb\n"), " b");
    // The cursor shows, and is no text.
    assert_eq!(screen("mini12864 --tty", "a\nb"), "a\n b");
    // A progress line is no mistake there, so there is no note.
    assert_eq!(screen("mi1602m --tty", "10%\r20%"), "20%");
}

#[test]
fn the_stream_can_define_a_glyph_and_switch_the_backlight() {
    let block = "\x1B[LG31f1f1f1f1f1f1f1f;\x03";
    assert_eq!(screen("mi1602m", block), "█");
    assert_eq!(screen("mi1602m --tty --dev-lcd", block), "█");
    assert_eq!(screen("mi1602m --tty", "b\r\x1B[L- a"), "- a\nb");

    let folder = Folder::new();
    let [lit, dark, lit_again] = ["a", "a\x1B[L-", "a\x1B[L-\x1B[L+"].map(|input| {
        folder.succeed("text --module mi1602m --bus pcf8574 --png a.png", input);
        folder.png("a.png")
    });
    assert!(lit != dark && lit == lit_again);
}
