//! Source that stands in two places must be the same in both.

use std::fs;
use std::path::Path;

fn read(path: &str) -> String {
    let text = fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path));
    text.expect(path).replace("\r\n", "\n")
}

/// Each block in `language`, with the text that leads up to it.
fn blocks<'a>(page: &'a str, language: &str) -> Vec<(&'a str, &'a str)> {
    let pieces: Vec<_> = page.split("```").collect();
    let pairs = pieces.chunks_exact(2);
    pairs
        .filter_map(|pair| Some((pair[0], pair[1].strip_prefix(language)?.trim_start())))
        .collect()
}

#[test]
fn the_rp2040_runs_the_boiler_of_the_app_scene() {
    let (scene, firmware) = ("src/scene/boiler.rs", "firmware/rp2040/src/boiler.rs");
    assert!(
        read(scene) == read(firmware),
        "{scene} and {firmware} differ: copy the one that you changed over the other"
    );
}

#[test]
fn every_block_of_the_tutorial_is_the_file_that_it_names() {
    let page = read("../docs/tutorial.md");
    let sources = blocks(&page, "rust");
    assert_eq!(sources.len(), 6);
    for (lead, code) in sources {
        let name = lead.rsplit('`').find(|word| word.ends_with(".rs")).unwrap();
        assert_eq!(code, read(&format!("tutorial/{name}")), "{name}");
    }
    let dependencies = blocks(&page, "toml")[0].1.replace("../lcd/", "../../");
    assert!(read("tutorial/Cargo.toml").ends_with(&dependencies));
}
