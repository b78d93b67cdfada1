//! Mistakes get a message that says what to do.

use std::fs;
use std::process::Stdio;

use crate::program::Folder;

#[track_caller]
pub(crate) fn refuses(arguments: &str, input: &[u8], advice: &str) {
    let folder = Folder::new();
    let output = folder.run(arguments, input);
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(
        matches!(output.status.code(), Some(1 | 2)),
        "{arguments}: {message}"
    );
    assert!(
        message.starts_with("error: ") && message.contains(advice),
        "{arguments}: {message}"
    );
    assert!(output.stdout.is_empty(), "{arguments}");
    assert_eq!(fs::read(folder.path("input")).unwrap(), input);
}

#[test]
fn wrong_names_and_flags() {
    for (arguments, advice) in [
        ("show", "--help"),
        ("demo clok", "line-shift"),
        ("demo --module mi1602", "mi1602m"),
        ("demo --bus i2c", "pcf8574"),
        ("demo --frames 0", "--frames"),
        ("demo --frames many", "--frames"),
        ("demo --dump text", "--dump"),
        ("text", "--module"),
        ("text --module mi1602m --rom b00", "a02"),
        ("text --module mi1602m --dump hex", "dots"),
        ("text --module mi1602m --encoding morse", "utf-16le"),
    ] {
        refuses(arguments, b"", advice);
    }
}

#[test]
fn wrong_pairings() {
    for (arguments, advice) in [
        (
            "text --module mi1602m --bus serial",
            "gpio4, gpio8, pcf8574, mcp23008",
        ),
        ("text --module ms-10-2004f --bus spi", "serial"),
        ("text --module mi10065a-g --bus gpio4", "one of: spi"),
        ("text --module mi10065a-g --rom a00", "leave out --rom"),
        ("demo menu --module mi1602m", "--module mi10065a-g"),
        ("demo line-shift --module mi4004d", "--module ms-10-2004f"),
        ("demo dashboard --bus gpio8", "one of: spi"),
        ("text --module aip31068-16x2 --bus gpio4", "one of: i2c"),
        ("text --module mi1602m --contrast 9", "potentiometer"),
        ("text --module mini12864 --supply 5", "leave out --supply"),
        ("demo --vcd all.vcd", "--module"),
    ] {
        refuses(arguments, b"", advice);
    }
}

#[test]
fn wrong_files() {
    for (arguments, advice) in [
        ("text --module mi1602m absent.txt", "cannot read absent.txt"),
        ("text --module mi1602m .", "is a folder"),
        (
            "text --module mi1602m --png absent/a.png",
            "cannot write absent/a.png",
        ),
        ("demo log --vcd absent/a.vcd", "cannot write absent/a.vcd"),
        ("demo log --gif .", "cannot write ."),
        ("demo log --png same --gif ./same", "another file"),
        ("text --module mi1602m --vcd input input", "another file"),
        ("text --module mi1602m --png input", "another file"),
    ] {
        refuses(arguments, b"precious", advice);
    }
    refuses("text --module mi1602m", b"\xFF\xFE\0\0a\0\0\0", "UTF-32");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk() {
    for flag in ["--png", "--vcd", "--gif"] {
        refuses(
            &format!("demo --module hd44780-8x2 --frames 1 {flag} /dev/full"),
            b"",
            "cannot write /dev/full",
        );
    }
}

#[cfg(not(feature = "sdl"))]
#[test]
fn a_window_without_the_feature() {
    refuses("demo --window", b"", "--features sdl");
    refuses("text --module mi1602m --window", b"", "--features sdl");
}

#[test]
fn a_reader_that_has_left_is_no_error() {
    for arguments in ["", "list", "text --module mi1602m --dump dots"] {
        let folder = Folder::new();
        // A pipe whose only reader has ended.
        let mut reader = folder
            .command("--version")
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .spawn()
            .unwrap();
        let pipe = reader.stdin.take().unwrap();
        reader.wait().unwrap();
        let output = folder.command(arguments).stdout(pipe).output().unwrap();
        assert!(
            output.status.success() && output.stderr.is_empty(),
            "{output:?}"
        );
    }
}
