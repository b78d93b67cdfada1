//! Packs the text art and the other data files into tables, so that only those reach firmware.

mod art;
mod columns;
mod compositions;
#[path = "../src/storage/layout.rs"]
mod layout;
mod look_alikes;
mod parts;
mod repertoire;
mod roms;
mod source;

use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use look_alikes::LookAlikes;
use repertoire::Repertoire;
use source::Result;

/// The printable ASCII that one ROM or another lacks, and the full block.
const BASIC: &str = "\\`|~█";

fn main() -> ExitCode {
    println!("cargo::rerun-if-changed=data");
    match generate() {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn generate() -> Result<()> {
    let roms: Result<String> = ["A00", "A02", "KS0073", "CYRILLIC", "ST7032", "ASCII"]
        .into_iter()
        .map(roms::table)
        .collect();
    write("roms", &roms?)?;

    let mut glyphs = art::read_folder("data/full/glyphs")?;
    // The tables that run beside the glyphs count on these being whole.
    let mut required = (' '..='~').chain('\u{A0}'..='ſ');
    let look_alikes = LookAlikes::read("data/full/look-alikes.txt", &mut glyphs)?;
    if let Some(missing) = required.find(|c| !glyphs.contains_key(c)) {
        return Err(format!("data/full/glyphs: `{missing}` must be drawn"));
    }
    let twins = &look_alikes.twins;
    write(
        "full",
        &(art::tables(&glyphs, twins) + &art::twin_table(&glyphs, twins)?),
    )?;
    write("columns", &columns::table(&glyphs))?;
    write("look_alikes", &look_alikes.tables(&glyphs)?)?;
    write(
        "compositions",
        &compositions::tables("data/full/compositions.txt", &glyphs, &look_alikes)?,
    )?;

    let repertoire = Repertoire::read(&glyphs, &look_alikes)?;
    let (common, others) = parts::modules("data/parts.txt", &repertoire)?;
    write("common_part", &common)?;
    write("parts", &others)?;

    glyphs.retain(|&character, _| BASIC.contains(character));
    let rows: Vec<_> = glyphs.values().flatten().copied().collect();
    let rows = source::byte_table("ROWS", &rows);
    write("basic", &(art::tables(&glyphs, &[]) + &rows))
}

fn write(name: &str, code: &str) -> Result<()> {
    let folder = env::var_os("OUT_DIR").ok_or("OUT_DIR is not set: build with cargo")?;
    let path = Path::new(&folder).join(format!("{name}.rs"));
    fs::write(&path, code).map_err(|error| format!("{}: {error}", path.display()))
}
