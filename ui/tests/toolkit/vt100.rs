//! What only the VT100 obeys.

use lcd_ui::{MemoryScreen, Vt100};

/// Writes `text` in the second cell of the second row of a full screen.
fn after(text: &str) -> MemoryScreen<4, 3> {
    let mut screen = MemoryScreen::new();
    let mut vt100 = Vt100::tty().with_alternate_screen(vec![0; Vt100::room_for(&screen)]);
    let stream = format!("abcdefghijkl\x1b[2;2H{text}");
    for byte in stream.bytes() {
        vt100.write_bytes(&mut screen, &[byte]);
    }
    screen
}

#[test]
fn cells_move_in_all_four_directions_by_any_count() {
    after("\x1b[P").assert_lines(["abcd", "egh", "ijkl"]);
    after("\x1b[2P").assert_lines(["abcd", "eh", "ijkl"]);
    after("\x1b[@").assert_lines(["abcd", "e fg", "ijkl"]);
    after("\x1b[999@").assert_lines(["abcd", "e", "ijkl"]);
    after("\x1b[M").assert_lines(["abcd", "ijkl", ""]);
    after("\x1b[L").assert_lines(["abcd", "", "efgh"]);
    after("\x1b[2S").assert_lines(["ijkl", "", ""]);
    after("\x1b[T").assert_lines(["", "abcd", "efgh"]);
    after("\x1b[?69h\x1b[2;3s\x1b[S").assert_lines(["afgd", "ejkh", "i  l"]);
}

#[test]
fn parameters_go_past_255() {
    after("\x1b[?1049h*").assert_lines(["", " *", ""]);
    after("\x1b[?25;1049h*\x1b[?1049l+").assert_lines(["abcd", "e+gh", "ijkl"]);
    after("*\x1b[259b").assert_lines(["****", "****", "*"]);
}

#[test]
fn what_comes_before_a_byte_decides_its_meaning() {
    after("\x1b(0q").assert_lines(["abcd", "e─gh", "ijkl"]);
    after("\x1b$(0q").assert_lines(["abcd", "eqgh", "ijkl"]);
    after("\x1b(0\x1b[!pq").assert_lines(["abcd", "eqgh", "ijkl"]);
    after("\x1b(0\x1b[1!pq").assert_lines(["abcd", "e─gh", "ijkl"]);
    after("\x1b]P1ff0000*\x1b]R+").assert_lines(["abcd", "e*+h", "ijkl"]);
    after("\x1b[8m*\x1b[0;38;5;8m+").assert_lines(["abcd", "e +h", "ijkl"]);
}
