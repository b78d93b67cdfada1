//! Runs the program in a folder of its own.

use std::fs::{self, File};
use std::io::BufReader;
use std::path::PathBuf;
use std::process::{Command, Output};

use tempfile::TempDir;

pub(crate) const PROGRAM: &str = env!("CARGO_BIN_EXE_lcd-preview");
pub(crate) const PRODUCTS: [&str; 5] =
    ["MI1602M", "MI4002G", "MI4004D", "MS-10-2004F", "MI10065A-G"];
pub(crate) const GRAPHIC: &str = "mi10065a-g";
pub(crate) const GRAPHIC_MODULES: [&str; 4] =
    [GRAPHIC, "mini12864", "jlx12864-st7567", "enh-dg128064"];
/// Each with its columns and rows.
pub(crate) const CHARACTER_MODULES: [(&str, usize, usize); 23] = [
    ("mi1602m", 16, 2),
    ("mi4002g", 40, 2),
    ("mi4004d", 40, 4),
    ("ms-10-2004f", 20, 4),
    ("hd44780-8x2", 8, 2),
    ("hd44780-16x1", 16, 1),
    ("hd44780-16x1-split", 16, 1),
    ("hd44780-16x2", 16, 2),
    ("hd44780-16x4", 16, 4),
    ("hd44780-20x2", 20, 2),
    ("hd44780-20x4", 20, 4),
    ("hd44780-24x2", 24, 2),
    ("aip31068-8x2", 8, 2),
    ("aip31068-16x2", 16, 2),
    ("aip31068-20x2", 20, 2),
    ("aip31068-20x4", 20, 4),
    ("st7032-8x2", 8, 2),
    ("st7032-16x2", 16, 2),
    ("st7032-20x2", 20, 2),
    ("st7036-16x2", 16, 2),
    ("st7036-16x3", 16, 3),
    ("st7036-20x2", 20, 2),
    ("ws0010-16x2", 16, 2),
];

pub(crate) fn buses(module: &str) -> &'static [&'static str] {
    const BUSES: [&str; 7] = [
        "gpio4", "gpio8", "pcf8574", "mcp23008", "mcp23017", "74hc595", "serial",
    ];
    match module {
        "ms-10-2004f" => &BUSES,
        _ if GRAPHIC_MODULES.contains(&module) => &["spi"],
        _ if module.starts_with("aip31068") => &["i2c"],
        _ if module.starts_with("st703") => &["i2c", "gpio4", "gpio8"],
        _ => &BUSES[..6],
    }
}

/// All of `cases` with `FULL_SWEEP=1`, and otherwise one in `stride`.
pub(crate) fn sample<T>(cases: impl Iterator<Item = T>, stride: usize) -> impl Iterator<Item = T> {
    cases.step_by(std::env::var_os("FULL_SWEEP").map_or(stride, |_| 1))
}

#[derive(Clone, PartialEq)]
pub(crate) struct Image {
    pub(crate) width: usize,
    pub(crate) rgb: Vec<u8>,
}

pub(crate) struct Folder(TempDir);

impl Folder {
    pub(crate) fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(PROGRAM);
        command
            .args(arguments.split_whitespace())
            .current_dir(&self.0);
        command
    }

    /// Runs with `input` as the file `input`, which is also standard input.
    pub(crate) fn run(&self, arguments: &str, input: impl AsRef<[u8]>) -> Output {
        fs::write(self.path("input"), input).unwrap();
        let stdin = File::open(self.path("input")).unwrap();
        self.command(arguments).stdin(stdin).output().unwrap()
    }

    /// Standard output and standard error of a run that must succeed.
    #[track_caller]
    pub(crate) fn succeed(&self, arguments: &str, input: impl AsRef<[u8]>) -> (String, String) {
        let output = self.run(arguments, input);
        let stderr = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.success(), "{arguments}: {stderr}");
        (String::from_utf8(output.stdout).unwrap(), stderr)
    }

    pub(crate) fn png(&self, name: &str) -> Image {
        let file = BufReader::new(File::open(self.path(name)).unwrap());
        let mut reader = png::Decoder::new(file).read_info().unwrap();
        let mut rgb = vec![0; reader.output_buffer_size().unwrap()];
        let width = reader.next_frame(&mut rgb).unwrap().width as usize;
        Image { width, rgb }
    }
}

/// The output of a run that must succeed and say nothing on standard error.
#[track_caller]
pub(crate) fn output(arguments: &str, input: impl AsRef<[u8]>) -> String {
    let (stdout, stderr) = Folder::new().succeed(arguments, input);
    assert_eq!(stderr, "", "{arguments}");
    stdout
}

/// The rows inside the frames that a demo prints.
#[track_caller]
pub(crate) fn glass(arguments: &str) -> Vec<String> {
    let inside = |line: &str| Some(line.strip_prefix('│')?.strip_suffix('│')?.to_owned());
    output(arguments, "").lines().filter_map(inside).collect()
}
