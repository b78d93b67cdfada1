//! The screen that the other tests rely on.

use std::panic::catch_unwind;

use lcd_ui::{MemoryScreen, TextScreen};

#[test]
fn assert_lines_fails_on_any_difference_and_shows_the_screen() {
    let mut screen = MemoryScreen::<4, 2>::new();
    screen.write_str("ab\ncdef");
    screen.assert_lines(["ab", "cdef"]);
    screen.assert_lines(["ab  ", "cdef"]);

    let wrong: [&[&str]; 7] = [
        &[],
        &["ab"],
        &["ab", "cdef", ""],
        &["a", "cdef"],
        &[" ab", "cdef"],
        &["ab", "cdeF"],
        &["ab", "cdefg"],
    ];
    for lines in wrong {
        let failure = catch_unwind(|| screen.assert_lines(lines)).unwrap_err();
        let message = failure.downcast_ref::<String>().unwrap();
        assert!(message.ends_with(":\nab  \ncdef\n"), "{message}");
    }
}

#[test]
fn a_font_joins_accents_and_narrows_katakana() {
    let mut plain = MemoryScreen::<4, 1>::new();
    let mut with_font = plain.clone().with_font(&lcd_fonts::FULL);
    plain.write_str("z\u{301}ガ");
    with_font.write_str("z\u{301}ガ");
    plain.assert_lines(["zガ"]);
    with_font.assert_lines(["źｶﾞ"]);
}
