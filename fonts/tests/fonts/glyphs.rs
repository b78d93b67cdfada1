//! What the fonts cover, and that their glyphs can be told apart.

use std::collections::HashMap;
use std::fs;

use lcd_fonts::{ALL, BASIC, FULL, Font, Glyph};

fn rows(character: char) -> [u8; 8] {
    ALL.glyph(character).unwrap().rows()
}

#[test]
fn full_covers_its_alphabets_and_signs() {
    let ranges = [
        ' '..='~',
        '\u{A0}'..='ſ',
        'Α'..='Ρ',
        'Σ'..='ώ',
        'А'..='я',
        '←'..='↙',
        '▀'..='▟',
    ];
    let scattered = "ΆΈΉΊΌΎΏΐЁёЄєІіЇїҐґ€─│┌┐└┘├┤┬┴┼╭╮╯╰\u{FFFD}";
    for character in ranges.into_iter().flatten().chain(scattered.chars()) {
        assert!(FULL.glyph(character).is_some(), "{character}");
    }
}

#[test]
fn chars_lists_exactly_the_glyphs_in_order() {
    let last = option_env!("FULL_SWEEP").map_or('\u{1FFFF}', |_| char::MAX);
    for font in [&BASIC, &FULL] {
        let drawn = (char::MIN..=last).filter(|&c| font.glyph(c).is_some());
        assert_eq!(font.chars().collect::<String>(), drawn.collect::<String>());
    }
}

/// Asserts that `font` has the art in `folder`, and counts the drawings.
fn compare_art(font: &Font, folder: &str) -> usize {
    let mut drawn = 0;
    for file in fs::read_dir(format!("{}/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap() {
        let text = fs::read_to_string(file.unwrap().path()).unwrap();
        let lines: Vec<Vec<_>> = (text.lines())
            .filter(|line| !line.is_empty() && !line.starts_with("//"))
            .map(|line| line.split_whitespace().collect())
            .collect();
        for strip in lines.chunks(9) {
            for (column, name) in strip[0].iter().enumerate() {
                let character = match name.strip_prefix("U+") {
                    Some(hex) => char::from_u32(u32::from_str_radix(hex, 16).unwrap()).unwrap(),
                    None => name.parse().unwrap(),
                };
                let art: Vec<_> = strip[1..].iter().map(|line| line[column]).collect();
                assert_eq!(font.glyph(character), Glyph::from_art(&art), "{name}");
                drawn += 1;
            }
        }
    }
    drawn
}

#[test]
fn packed_glyphs_equal_their_art() {
    let stored = |font: &Font| font.chars().filter(|&c| font.twin(c).is_none()).count();
    assert_eq!(compare_art(&FULL, "data/full/glyphs"), stored(&FULL));
    assert_eq!(
        compare_art(&ALL, "data/full/glyphs") + compare_art(&ALL, "data/extra/glyphs"),
        stored(&ALL)
    );
}

/// The pairs that look the same in their top `height` rows without being twins.
fn clashes(characters: impl Iterator<Item = char>, height: usize) -> Vec<(char, char)> {
    let mut seen = HashMap::new();
    characters
        .map(|c| ALL.twin(c).unwrap_or(c))
        .map(|c| (*seen.entry(rows(c)[..height].to_vec()).or_insert(c), c))
        .filter(|(first, second)| first != second)
        .collect()
}

#[test]
fn only_twins_share_a_bitmap() {
    assert_eq!(clashes(ALL.chars(), 8), []);
}

#[test]
fn all_but_boxes_and_blocks_differ_in_the_top_seven_rows() {
    assert_eq!(
        clashes(ALL.chars().filter(|c| !matches!(c, '⎺' | '─'..='▟')), 7),
        []
    );
}

#[test]
fn no_letter_is_the_twin_of_its_other_case() {
    for small in ALL.chars().filter(|c| c.is_lowercase()) {
        for capital in small.to_uppercase().filter(|&c| c != small) {
            if let Some(glyph) = ALL.glyph(capital) {
                assert_ne!(glyph.rows()[..7], rows(small)[..7], "{capital} and {small}");
            }
        }
    }
}

#[test]
fn ascii_leaves_the_cursor_row_free() {
    for character in ' '..='~' {
        assert_eq!(rows(character)[7], 0, "{character}");
    }
}

#[test]
fn lower_blocks_rise_a_row_at_a_time() {
    for (height, block) in (1..=8).zip('▁'..='█') {
        let expected = std::array::from_fn(|y| if y >= 8 - height { 0x1F } else { 0 });
        assert_eq!(rows(block), expected, "{block}");
    }
}

#[test]
fn basic_is_a_plain_subset_of_full() {
    assert_eq!(BASIC.chars().collect::<String>(), "\\`|~█");
    assert!(BASIC.chars().all(|c| BASIC.glyph(c) == FULL.glyph(c)));
    assert_eq!(BASIC.twin('\u{A0}'), None);
    assert_eq!(BASIC.look_alike('é'), None);
    assert_eq!(BASIC.compose('e', '\u{301}'), None);
    assert_eq!(BASIC.half_width('カ'), None);
}

#[test]
fn a_glyph_takes_only_five_dots_by_eight() {
    assert_eq!(Glyph::from_rows([0xFF; 8]), Glyph::FULL);
    assert_eq!(Glyph::from_art(&["#####"; 8]), Some(Glyph::FULL));
    assert_eq!(Glyph::from_art(&[]), Some(Glyph::BLANK));
    for bad in [
        &["#####"; 9][..],
        &["####"],
        &["######"],
        &["## ##"],
        &["##█"],
    ] {
        assert_eq!(Glyph::from_art(bad), None, "{bad:?}");
    }
}

#[test]
fn debug_shows_the_art() {
    assert_eq!(
        format!("{:?}", Glyph::from_rows([0x10, 0, 0, 0, 0, 0, 0, 0x03])),
        "Glyph(#.... ..... ..... ..... ..... ..... ..... ...##)"
    );
}
