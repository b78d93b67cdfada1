//! Turns the workloads' mono fonts into tables of columns, for the firmware to keep in flash.

use std::{env, error::Error, fs, path::Path};

use embedded_graphics::mono_font::ascii::{FONT_5X8, FONT_6X10, FONT_10X20};
use ks0724_graphics::font::Font;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let ascii = [' '..='~'];
    for (name, mono) in [
        ("5x8", FONT_5X8),
        ("6x10", FONT_6X10),
        ("10x20", FONT_10X20),
    ] {
        let mut table = vec![0; Font::mono_table_len(&mono, &ascii)];
        Font::from_mono(&mono, &ascii, &mut table)?;
        fs::write(Path::new(&env::var("OUT_DIR")?).join(name), table)?;
    }
    Ok(())
}
