//! The ROM maps, in both directions.

use lcd_fonts::rom::{A00, A02, ASCII, CYRILLIC, KS0073, Rom, Run, ST7032, is_common_ascii};
use lcd_fonts::{ALL, BASIC, FULL};

#[test]
fn every_mapped_code_leads_back_to_itself_and_has_a_glyph() {
    for (rom, count) in [
        (&A00, 183),
        (&A02, 240),
        (&KS0073, 229),
        (&CYRILLIC, 153),
        (&ST7032, 236),
        (&ASCII, 95),
    ] {
        let mapped: Vec<_> = (0..=255)
            .filter_map(|c| Some((c, rom.character(c)?)))
            .collect();
        assert_eq!(mapped.len(), count, "{rom:?}");
        for (code, character) in mapped {
            assert!(code >= 0x10, "{rom:?} maps CGRAM");
            assert_eq!(rom.code(character), Some(code), "{rom:?} {character}");
            assert!(ALL.glyph(character).is_some(), "{rom:?} {character}");
        }
    }
}

#[test]
fn aliases_go_one_way() {
    let aliases = |rom: &Rom| -> Vec<_> {
        (char::MIN..=char::MAX)
            .filter_map(|c| Some((c, rom.code(c)?)))
            .filter(|&(character, code)| rom.character(code) != Some(character))
            .collect()
    };
    let (micro, ohm) = ('\u{B5}', '\u{2126}');
    assert_eq!(
        aliases(&A00),
        [
            ('°', 0xDF),
            (micro, 0xE4),
            ('·', 0xA5),
            ('ß', 0xE2),
            (ohm, 0xF4)
        ]
    );
    assert_eq!(
        aliases(&A02),
        [(micro, 0xB5), ('Ø', 0xD8), ('φ', 0xF8), (ohm, 0x9A)]
    );
    assert_eq!(aliases(&KS0073), [('°', 0x80), (micro, 0x8F), (ohm, 0xB5)]);
}

#[test]
fn basic_draws_the_ascii_and_the_block_that_a_rom_lacks() {
    for (rom, lacks) in [(&A00, "\\~"), (&A02, "█"), (&KS0073, "`|")] {
        let missing = (' '..='~').chain(['█']).filter(|&c| rom.code(c).is_none());
        assert_eq!(missing.collect::<String>(), lacks, "{rom:?}");
        assert!(lacks.chars().all(|c| BASIC.glyph(c).is_some()));
    }
}

#[test]
fn moved_characters_are_where_the_data_sheets_put_them() {
    let codes =
        |rom: &Rom, text: &str| -> Vec<_> { text.chars().flat_map(|c| rom.code(c)).collect() };
    assert_eq!(codes(&A00, "A¥→ｱ█"), [0x41, 0x5C, 0x7E, 0xB1, 0xFF]);
    assert_eq!(codes(&A02, "\\Б🔔ÿ"), [0x5C, 0x80, 0x98, 0xFF]);
    assert_eq!(
        codes(&KS0073, "$@[^_~█"),
        [0xA2, 0xA0, 0xFA, 0x1D, 0xC4, 0xCE, 0x1F]
    );
    assert_eq!(
        codes(&ST7032, "Ω¥é°ｱ≠█\\"),
        [0x1E, 0x5C, 0x82, 0xF2, 0xB1, 0xFD]
    );
    assert_eq!(codes(&CYRILLIC, "Щёлк¢{"), [0xE2, 0xB5, 0xBB, 0xBA, 0x5C]);
}

#[test]
fn the_cyrillic_rom_has_all_of_russian() {
    for letter in ('А'..='я').chain(['Ё', 'ё']) {
        let shown = CYRILLIC.character(CYRILLIC.code(letter).unwrap()).unwrap();
        let is_twin = shown.is_ascii() && FULL.look_alike(letter) == Some(shown);
        assert!(shown == letter || is_twin, "{letter} shows as {shown}");
    }
}

#[test]
fn the_quick_answers_agree_with_the_map() {
    static WHOLE: Rom = Rom::new("whole", &[Run::new(0x20, ' '..='~')]);
    static MOVED: Rom = Rom::new(
        "moved",
        &[Run::single(0xA0, 'q'), Run::new(0x20, ' '..='~')],
    );
    for rom in [&A00, &A02, &KS0073, &CYRILLIC, &ST7032, &WHOLE, &MOVED] {
        let mut common = (0..=255).filter(|&byte| is_common_ascii(byte));
        let is_in_place = common.all(|byte| byte.is_ascii() && rom.code(byte.into()) == Some(byte));
        assert_eq!(
            (rom.has_common_ascii(), is_in_place),
            (rom != &MOVED, rom != &MOVED)
        );
        assert_eq!(rom.solid_block(), rom.code('█'));
    }
}

#[test]
fn a_described_run_stops_at_the_last_code() {
    static ODD: Rom = Rom::new(
        "odd",
        &[Run::new(0xFE, 'a'..=char::MAX), Run::new(0x20, 'Z'..='A')],
    );
    assert_eq!(ODD.name(), "odd");
    assert_eq!(
        ['a', 'b', 'c', 'Z'].map(|c| ODD.code(c)),
        [Some(0xFE), Some(0xFF), None, None]
    );
    assert_eq!(
        [0xFF, 0x00, 0x20].map(|c| ODD.character(c)),
        [Some('b'), None, None]
    );
}

#[test]
fn a_variant_overrules_its_base_and_keeps_the_quick_answers_true() {
    static WIDER: Rom = ASCII.variant("wider", &[(0x7E, "→←é█"), (0x80, "è"), (0xFF, "█")]);
    static NO_BLOCK: Rom = A00.variant("no block", &[(0xFF, "\u{FFFD}")]);
    static MOVED: Rom = WIDER.variant("moved", &[(0x30, "O")]);
    let codes = ['→', 'é', 'è', '~', '}'].map(|c| WIDER.code(c));
    assert_eq!(
        codes,
        [Some(0x7E), Some(0x80), Some(0x80), None, Some(0x7D)]
    );
    assert_eq!(WIDER.character(0x80), Some('é'));
    assert_eq!(
        (NO_BLOCK.character(0xFF), NO_BLOCK.code('\u{FFFD}')),
        (None, None)
    );

    let quick = [&WIDER, &NO_BLOCK, &MOVED].map(|rom| (rom.solid_block(), rom.has_common_ascii()));
    assert_eq!(
        quick,
        [(Some(0x81), true), (None, true), (Some(0x81), false)]
    );
    assert!(WIDER == WIDER && WIDER != MOVED);
}

#[test]
#[should_panic = "runs past the code 0xFF"]
fn a_row_that_is_too_long_is_refused() {
    let _ = ASCII.variant("long", &[(0xFE, "абв")]);
}

#[test]
fn a_described_character_comes_before_the_raw_code_of_the_same_number() {
    static ICONS: Rom = Rom::new("Icons", &[Run::single(0x98, '\u{F0F3}')]);
    static MORE: Rom = A00.variant("More", &[(0x98, "\u{F0F3}")]);
    for rom in [&ICONS, &MORE] {
        assert_eq!(rom.code('\u{F0F3}'), Some(0x98));
        assert_eq!(rom.code_in_text('\u{F0F3}'), Some(0x98));
        assert_eq!(rom.code('\u{F0F4}'), None);
        assert_eq!(rom.code_in_text('\u{F0F4}'), Some(0xF4));
    }
}
