//! `text` on the glass.

use std::io::Write;
use std::process::Stdio;

use lcd_fonts::FULL;

use crate::program::{CHARACTER_MODULES, Folder, GRAPHIC, GRAPHIC_MODULES, buses, output, sample};

const DUMP: &str = "text --module mi1602m --dump text";

#[test]
fn every_module_scrolls_on_every_bus() {
    let lines = ["gone", "Łódź", "21°C", "a\\b~", "last"];
    for (module, columns, rows) in CHARACTER_MODULES {
        let expected: String = lines[lines.len() - rows..]
            .iter()
            .map(|line| format!("{line:columns$}\n"))
            .collect();
        for bus in sample(buses(module).iter(), 2) {
            let arguments = format!("text --module {module} --bus {bus} --dump text");
            assert_eq!(
                output(&arguments, lines.join("\n") + "\n"),
                expected,
                "{arguments}"
            );
        }
    }
}

#[test]
fn a_graphic_module_is_read_back_as_text() {
    for module in GRAPHIC_MODULES {
        let columns = if module == GRAPHIC { 16 } else { 21 };
        let lines: Vec<_> = (0..10).map(|line| format!("Łódź {line}")).collect();
        let expected = lines[2..].iter().map(|line| format!("{line:columns$}\n"));
        let arguments = format!("text --module {module} --dump text");
        assert_eq!(
            output(&arguments, lines.join("\n")),
            String::from_iter(expected)
        );
    }
}

#[test]
fn an_st7032_starts_at_either_supply_and_takes_a_contrast() {
    let dump = |options| {
        output(
            &format!("text --module st7032-16x2 --dump text {options}"),
            "on",
        )
    };
    assert!(dump("--supply 5").starts_with("on") && dump("--supply 3.3").starts_with("on"));
    assert_eq!(dump("--contrast 0").trim(), "");
}

#[test]
fn text_comes_from_a_file_a_dash_or_a_pipe() {
    let expected = format!("{:16}\n{:16}\n", "b", "c");
    for source in ["input", "-"] {
        assert_eq!(output(&format!("{DUMP} {source}"), "a\nb\nc"), expected);
    }
    let folder = Folder::new();
    let mut child = folder
        .command(DUMP)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(b"a\nb\nc\n").unwrap();
    assert_eq!(
        child.wait_with_output().unwrap().stdout,
        expected.as_bytes()
    );
}

#[test]
fn no_text_leaves_the_glass_blank() {
    assert_eq!(output(DUMP, ""), format!("{0:16}\n{0:16}\n", ""));
}

#[test]
fn without_a_dump_the_glass_is_printed_in_a_frame() {
    let expected =
        "╭MI1602M 16x2────╮\n│Hello           │\n│                │\n╰────────────────╯\n";
    assert_eq!(output("text --module MI1602M", "Hello"), expected);
}

#[test]
fn dots_are_the_font_with_no_gaps() {
    let glyph = FULL.glyph('Ł').unwrap().rows();
    for (module, width, height, pitch) in [
        ("mi1602m", 80, 16, 5),
        ("ms-10-2004f", 100, 28, 5),
        (GRAPHIC, 100, 65, 6),
    ] {
        let is_lit =
            |x: usize, y: usize| y < 7 && x < 2 * pitch && (glyph[y] << (x % pitch)) & 0x10 != 0;
        let row = |y| {
            (0..width)
                .map(move |x| if is_lit(x, y) { '#' } else { '.' })
                .chain(['\n'])
        };
        let expected: String = (0..height).flat_map(row).collect();
        assert_eq!(
            output(&format!("text --module {module} --dump dots"), "ŁŁ\n"),
            expected
        );
    }
}

#[test]
fn the_rom_changes_driver_and_glass_together() {
    for rom in ["a00", "A02", "ks0073"] {
        assert!(output(&format!("{DUMP} --rom {rom}"), "$\\~ä°").starts_with("$\\~ä° "));
    }
    // Twelve letters that the European ROM has, and that are too many for CGRAM.
    let letters = "àáâãèéêëìíîï";
    assert!(output(&format!("{DUMP} --rom a02"), letters).starts_with(letters));
    assert!(!Folder::new().succeed(DUMP, letters).0.starts_with(letters));
}

#[test]
fn long_lines_escapes_and_noise_do_not_lose_the_text_after_them() {
    let mut random = fastrand::Rng::with_seed(7);
    let noise = std::iter::repeat_with(|| random.u8(..))
        .take(sample(0..200_000, 20).count())
        .collect();
    let long: Vec<_> = sample(0..300_000, 4).map(|_| b'x').collect();
    let escape = [b"\x1B]0;", &long[..]].concat();
    for mut input in [long, escape, noise] {
        input.extend(b"\x18\x1B[0m\x1B[?25l\x0Cend\n");
        for arguments in [DUMP, "text --module mi10065a-g --dump dots"] {
            assert_eq!(
                Folder::new().succeed(arguments, &input).0,
                output(arguments, "end\n")
            );
        }
    }
}

#[test]
fn lines_that_end_in_cr_alone_overwrite_with_a_note() {
    let (glass, note) = Folder::new().succeed(DUMP, "one\r2\r");
    assert!(
        glass.starts_with("2ne ") && note.contains("CR but no LF"),
        "{glass}{note}"
    );
}
