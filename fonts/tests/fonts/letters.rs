//! Letters of the user's own.

use std::panic::catch_unwind;

use lcd_fonts::{ALL, BASIC, FULL, Font, Glyph, Letter};

const fn dots(row: u8) -> Glyph {
    Glyph::from_rows([row, 1, 2, 4, 8, 16, 21, 10])
}

static LOWER: Font = FULL.with_letters(&[
    Letter::from_glyph('温', dots(1)).with_look_alike('T'),
    Letter::from_glyph('ő', dots(2)),
    Letter::from_glyph('T', dots(3)),
    Letter::from_glyph('カ', dots(4)),
]);
static UPPER: Font = LOWER.with_letters(&[
    Letter::from_glyph(char::MAX, dots(5)),
    Letter::from_glyph('ő', dots(6)),
]);

#[test]
fn own_letters_come_before_the_font_s_at_every_level() {
    let glyphs = ['温', 'T', 'カ', char::MAX, 'ő'].map(|c| UPPER.glyph(c));
    assert_eq!(glyphs, [1, 3, 4, 5, 6].map(|row| Some(dots(row))));
    assert_eq!(LOWER.glyph('ő'), Some(dots(2)));
    assert_eq!(UPPER.glyph('Ж'), FULL.glyph('Ж'));
    assert_eq!(UPPER.glyph('度'), None);
    assert_eq!(UPPER.chars().count(), FULL.chars().count() + 3);
    assert_eq!(UPPER.chars().last(), Some(char::MAX));
}

#[test]
fn the_font_s_substitutes_go_on_working() {
    assert_eq!(
        ['温', 'ő', 'カ'].map(|c| UPPER.look_alike(c)),
        [Some('T'), Some('o'), None]
    );
    assert_eq!(['温', '\u{422}'].map(|c| UPPER.twin(c)), [None, Some('T')]);
    assert_eq!(UPPER.glyph('\u{422}'), Some(dots(3)));
    assert!(UPPER.cells("o\u{30B}カキ").eq(['ő', 'カ', 'ｷ']));
}

#[test]
fn a_cell_has_redrawn_ascii_and_the_ascii_that_a_font_lacks() {
    static SMALL: Font = BASIC.with_letters(&[Letter::new('0', &["#...."])]);
    assert_eq!(SMALL.cell_columns('0'), [1, 0, 0, 0, 0, 0]);
    assert_eq!(UPPER.cell_columns('T')[4], 0b0100_0011);
    for character in ['1', '—', '\u{FFFD}'] {
        assert_eq!(SMALL.cell_columns(character), ALL.cell_columns(character));
        assert_eq!(SMALL.cell_rows(character), ALL.cell_rows(character));
    }
}

#[test]
fn each_slip_has_a_message_of_its_own() {
    const BLANK: Letter = Letter::new('é', &[]);
    let slips: [(fn(), &str); 9] = [
        (|| _ = Letter::new('é', &["####"]), "five dots wide"),
        (|| _ = Letter::new('é', &["#####"; 9]), "at most eight rows"),
        (|| _ = Letter::new('é', &["#█ ##"]), "`#` and `.`"),
        (|| _ = Letter::new('\n', &[]), "must take a cell"),
        (|| _ = Letter::new('\u{301}', &[]), "must take a cell"),
        (|| _ = Letter::new('\u{E007}', &[]), "is taken"),
        (|| _ = BLANK.with_look_alike('è'), "printable ASCII"),
        (|| _ = FULL.with_letters(&[BLANK, BLANK]), "same character"),
        (
            || _ = Font::combine(Box::leak(Box::new([&LOWER]))),
            "combine the fonts first",
        ),
    ];
    for (slip, expected) in slips {
        let panic = catch_unwind(slip).unwrap_err();
        let message = (panic.downcast_ref::<String>().map(String::as_str))
            .or(panic.downcast_ref::<&str>().copied());
        assert!(message.unwrap().contains(expected), "{message:?}");
    }
}
