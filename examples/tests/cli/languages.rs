//! Text in any script, and the note on what could not be shown.

use crate::program::{Folder, GRAPHIC, output};

fn note(module: &str, input: &str) -> String {
    let arguments = format!("text --dump text --module {module}");
    Folder::new().succeed(&arguments, input).1
}

#[test]
fn every_script_shows_with_no_note() {
    for module in ["mi1602m", "ms-10-2004f", GRAPHIC] {
        for (input, shown) in [
            ("Nhiệt độ", "Nhiệt độ"),
            ("Nhie\u{323}\u{302}t", "Nhiệt"),
            // The first has the dots of a Maltese letter.
            ("ћљўқ șțə", "ħљўқ șțə"),
            ("m² ½ ≈ ✓ ⚠", "m² ½ ≈ ✓ ⚠"),
        ] {
            let dump = output(&format!("text --dump text --module {module}"), input);
            assert!(dump.starts_with(shown), "{module}: {dump}");
        }
    }
}

#[test]
fn russian_needs_no_slot_with_its_rom() {
    let text = "Жёлтый экран,\nдюжина фляг";
    assert_eq!(note("mi1602m --rom cyrillic", text), "");
    assert!(note("mi1602m", text).contains("no free CGRAM slot"));
}

#[test]
fn what_is_not_exact_is_named_once_with_its_line() {
    for module in ["mi1602m", GRAPHIC] {
        let input = "fine\n語 ╔\n語 \x1B]0;本\x07q\u{301}";
        assert_eq!(
            note(module, input),
            format!(
                "note: {module} could not show these characters of standard input exactly:\n  \
                 line 2: 語 (U+8A9E) is not in the font\n  \
                 line 2: ╔ (U+2554) shows as ┌\n  \
                 line 3: q\u{301} (U+0071 U+0301) shows as q\n"
            )
        );
    }
}

#[test]
fn only_the_letters_that_found_no_slot_are_named() {
    let letters = "àáâãèéêëìí";
    let (dump, note) = Folder::new().succeed("text --dump text --module mi1602m", letters);
    let named: Vec<_> = letters.chars().filter(|&c| note.contains(c)).collect();
    let lost: Vec<_> = letters.chars().filter(|&c| !dump.contains(c)).collect();
    assert_eq!((named.len(), named), (2, lost));
}

#[test]
fn a_character_that_seven_dot_rows_lose_is_named() {
    assert!(
        note("ms-10-2004f", "_▁▂")
            .ends_with(":\n  line 1: ▁ (U+2581) needs an eighth row of dots\n")
    );
    assert_eq!(note("mi1602m", "_▁▂"), "");
}

#[test]
fn the_note_on_a_file_full_of_them_is_cut_short() {
    let note = note("mi1602m", &String::from_iter('\u{4E00}'..'\u{5E00}'));
    assert!(note.lines().count() == 202 && note.ends_with("and more\n"));
}
