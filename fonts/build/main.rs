//! Packs the text art and the ROM maps into tables, so that only those reach firmware.

mod art;
mod roms;
mod source;

use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use source::Result;

fn main() -> ExitCode {
    for input in ["glyphs", "roms"] {
        println!("cargo::rerun-if-changed={input}");
    }
    match generate() {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn generate() -> Result<()> {
    for name in ["A00", "A02", "KS0073"] {
        write(name, &roms::expression(name)?)?;
    }
    let glyphs = art::read_folder("glyphs")?;
    let all: Vec<_> = glyphs
        .iter()
        .map(|(c, rows)| (c, art::pack(*rows)))
        .collect();
    write("glyphs", &format!("&{all:?}"))
}

fn write(name: &str, code: &str) -> Result<()> {
    let folder = env::var_os("OUT_DIR").ok_or("OUT_DIR is not set: build with cargo")?;
    let path = Path::new(&folder).join(format!("{name}.rs"));
    fs::write(&path, code).map_err(|error| format!("{}: {error}", path.display()))
}
