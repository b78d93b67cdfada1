//! `text` on files as people save them.

use crate::program::Folder;

const TEXT: &str = "Café 21°C\r\n5 € für Zoë\r\n";
const ROWS: [&str; 2] = ["Café 21°C", "5 € für Zoë"];
const WINDOWS_1252: &[u8] = b"Caf\xE9 21\xB0C\r\n5 \x80 f\xFCr Zo\xEB\r\n";

/// Asserts the two rows of the glass, and that the one note, if any, holds `note`.
#[track_caller]
fn check(flags: &str, input: impl AsRef<[u8]>, rows: [&str; 2], note: Option<&str>) {
    let (glass, stderr) =
        Folder::new().succeed(&format!("text --module mi1602m --dump text {flags}"), input);
    assert_eq!(glass.lines().map(str::trim_end).collect::<Vec<_>>(), rows);
    assert_eq!(
        stderr.lines().count(),
        usize::from(note.is_some()),
        "{stderr}"
    );
    assert!(
        note.is_none_or(|note| stderr.contains(note) && stderr.contains("--encoding")),
        "{stderr}"
    );
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn utf8_and_marked_files_need_no_note() {
    let marked = format!("\u{FEFF}{TEXT}");
    check("", TEXT, ROWS, None);
    check("", &marked, ROWS, None);
    check("", utf16(&marked, u16::to_le_bytes), ROWS, None);
    check("", utf16(&marked, u16::to_be_bytes), ROWS, None);
    check(
        "",
        "Cafe\u{301} 21°C\n5 € fu\u{308}r Zoe\u{308}",
        ROWS,
        None,
    );
}

#[test]
fn a_guess_is_announced() {
    check("", WINDOWS_1252, ROWS, Some("windows-1252"));
    check("", b"caf\xE9", ["café", ""], Some("windows-1252"));
    check("", utf16(TEXT, u16::to_le_bytes), ROWS, Some("UTF-16LE"));
    check("", utf16(TEXT, u16::to_be_bytes), ROWS, Some("UTF-16BE"));
    check(
        "",
        utf16("иди", u16::to_le_bytes),
        ["иди", ""],
        Some("UTF-16LE"),
    );
    check(
        "",
        utf16("トウ\n", u16::to_be_bytes),
        ["ﾄｳ", ""],
        Some("UTF-16BE"),
    );
}

#[test]
fn a_stray_nul_does_not_make_utf16() {
    check("", b"a\0b\n", ["ab", ""], None);
}

#[test]
fn the_first_accent_may_come_late() {
    let input = [&[b' '; 200_000][..], b"\n", WINDOWS_1252].concat();
    check("", input, ROWS, Some("windows-1252"));
}

#[test]
fn a_stray_byte_in_utf8_shows_the_replacement() {
    let note = Some("not UTF-8, which show as ?");
    check("", b"a\xE9b\ncaf\xC3\xA9", ["a?b", "café"], note);
    check("", b"a\xFFb", ["a?b", ""], note);
    check("", b"cut \xE2\x82", ["cut ?", ""], note);
    check("", b"\xEF\xBB\xBFcaf\xE9", ["caf?", ""], note);
}

#[test]
fn a_named_encoding_overrides_the_guess() {
    check("--encoding windows-1252", WINDOWS_1252, ROWS, None);
    check("--encoding latin-1", "é", ["Ã©", ""], None);
    check(
        "--encoding iso-8859-2",
        b"\xA3\xF3d\xBC",
        ["Łódź", ""],
        None,
    );
    check(
        "--encoding utf-8",
        b"caf\xE9!",
        ["caf?!", ""],
        Some("not UTF-8"),
    );
    check(
        "--encoding utf-16be",
        utf16(TEXT, u16::to_be_bytes),
        ROWS,
        None,
    );
    check(
        "--encoding utf-16",
        utf16(&format!("\u{FEFF}{TEXT}"), u16::to_be_bytes),
        ROWS,
        None,
    );
}
