//! Controls, escapes and bytes at the cursor.

use lcd_ui::{LogView, MemoryScreen, Region, TextScreen, Vt100};

#[test]
fn every_reader_of_escapes_swallows_the_same_bytes() {
    for escape in [
        "\x1b=",
        "\x1b(B",
        "\x1b%/G",
        "\x1b[m",
        "\x1b[1;38;2;7;7;7;4:3m",
        "\x1b[?2004h",
        "\x1b[?2J",
        "\x1b[>0c",
        "\x1b[2 q",
        "\x1b[99999999z",
        "\x1b[2\x18",
        "\x1b[2\x1b[m",
        "\x1b]0;tïtle\x07",
        "\x1bP1$r\x1b\\",
    ] {
        let text = format!("a{escape}b");
        let [mut console, mut emulated, mut logged] = [(); 3].map(|()| MemoryScreen::<4, 1>::new());
        console.write_str(&text);
        Vt100::tty().write_bytes(&mut emulated, text.as_bytes());
        let mut log = LogView::<16>::new();
        log.write_str(&text);
        log.draw(&mut logged, Region::ALL);
        for screen in [console, emulated, logged] {
            assert_eq!(screen.to_string(), "ab  \n", "{escape:?}");
        }
    }
}

#[test]
fn escapes_move_and_erase() {
    for (text, shown) in [
        ("\x1b[2;3H*", ["abcd", "ef*h"]),
        ("\x1b[;999f*", ["abc*", "efgh"]),
        ("\x1b[A\x1b[2D\x1b[K", ["a", "efgh"]),
        ("\x1b[2G\x1b[1J", ["", "  gh"]),
        ("\x1b7\x1b[H*\x1b8+", ["efgh", "+"]),
        ("\x1b[H\x1b[s\x1b[B*\x1b[u+", ["+bcd", "*fgh"]),
    ] {
        let mut screen = MemoryScreen::<4, 2>::new();
        write!(screen, "abcdefgh{text}");
        screen.assert_lines(shown);
    }
}

#[test]
fn bad_bytes_are_replaced_as_the_standard_library_does() {
    let mut rng = fastrand::Rng::with_seed(1);
    let some = [
        b'a', 0xA1, 0xA4, 0xBF, 0xC0, 0xC3, 0xE0, 0xE4, 0xED, 0xF0, 0xF4, 0xF5,
    ];
    for _ in 0..2_000 {
        let mut bytes: Vec<_> = (0..6).map(|_| rng.choice(some).unwrap()).collect();
        bytes.push(b'.');
        let (mut console, mut emulated) =
            (MemoryScreen::<7, 1>::new(), MemoryScreen::<7, 1>::new());
        let mut vt100 = Vt100::tty();
        for piece in bytes.chunks(rng.usize(1..8)) {
            console.write_bytes(piece);
            vt100.write_bytes(&mut emulated, piece);
        }
        console.assert_lines([String::from_utf8_lossy(&bytes)]);
        emulated.assert_lines([String::from_utf8_lossy(&bytes)]);
    }
}

#[test]
fn a_saved_cursor_loses_no_log_line() {
    for (before, shown) in [("a\nb\n", ["b", "c"]), ("a\n12345678", ["12345678", "c"])] {
        let mut screen = MemoryScreen::<8, 2>::new();
        screen.write_str(before);
        let saved = screen.save_cursor();
        screen.set_position(7, 0);
        screen.write_str("*");
        screen.restore_cursor(saved);
        screen.write_str("c");
        screen.assert_lines(shown);
    }
}
