//! Word wrap at the cursor, in a field and in a pager.

use lcd_fonts::FULL;
use lcd_ui::{Align, MemoryScreen, Pager, Region, TextScreen};

#[test]
fn the_cursor_wraps_between_words_however_the_text_is_cut_up() {
    for (text, shown) in [
        ("the quick brown fox", ["brown", "fox"]),
        ("12345678 next", ["12345678", "next"]),
        ("one four \nnext", ["one four", "next"]),
        ("a unbreakable", ["unbreaka", "ble"]),
        ("  indented", ["  indent", "ed"]),
        ("at 20\u{a0}km/h", ["at", "20\u{a0}km/h"]),
        ("ab \x1b[1mŁo\u{301}dźka", ["ab", "Łódźka"]),
    ] {
        let [mut whole, mut typed] = [(); 2].map(|()| MemoryScreen::<8, 2>::new().with_font(&FULL));
        write!(whole.words(), "{text}");
        for character in text.chars() {
            write!(typed.words(), "{character}");
        }
        whole.assert_lines(shown);
        typed.assert_lines(shown);
    }
}

#[test]
fn a_field_a_pager_and_the_cursor_wrap_alike() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..1_000 {
        let word = |_| {
            rng.choice(["", " ", " ", "   ", "\n", "\n ", "\t"])
                .unwrap()
                .to_owned()
                + &"ő".repeat(rng.usize(1..10))
        };
        let text: String = (0..4).map(word).collect();
        let [mut field, mut pager, mut cursor] = [(); 3].map(|()| MemoryScreen::<12, 10>::new());
        let mut writer = field.field(Region::ALL, Align::Left).with_word_wrap();
        writer.write_str(&text);
        Pager::new().draw(&mut pager, Region::ALL, &text);
        cursor.words().write_str(&text);
        assert_eq!(field.to_string(), pager.to_string(), "{text:?}");
        assert_eq!(cursor.to_string(), pager.to_string(), "{text:?}");
    }
}

#[test]
fn wrapped_words_keep_their_alignment() {
    let mut screen = MemoryScreen::<20, 3>::new();
    for (columns, align) in [(0..9, Align::Center), (11..20, Align::Right)] {
        let mut field = screen
            .field(Region::of(columns, ..), align)
            .with_word_wrap();
        for piece in ["It", " is a long ", "message"] {
            field.write_str(piece);
        }
    }
    screen.assert_lines([
        " It is a     It is a",
        "  long          long",
        " message     message",
    ]);
}

#[test]
fn a_space_from_a_plain_write_ends_the_word_on_a_screen_with_no_font() {
    let mut screen = MemoryScreen::<8, 2>::new();
    write!(screen.words(), "x a\u{a0}b");
    screen.write_str("cd ");
    write!(screen.words(), "next");
    screen.assert_lines(["x a\u{a0}bcd", "next"]);
}
