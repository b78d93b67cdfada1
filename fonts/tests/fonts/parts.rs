//! The parts, against `FULL`, against each other and against Unicode.

use std::iter::successors;

use lcd_fonts::{ALL, BASIC, FULL, Font, parts::*, rom};
use unicode_normalization::UnicodeNormalization;

static PARTS: [&Font; 8] = [
    &LATIN,
    &LATIN_EXTENDED,
    &VIETNAMESE,
    &GREEK,
    &CYRILLIC,
    &KATAKANA,
    &SYMBOLS,
    &DRAWING,
];

/// Every character that has a glyph or a look-alike.
fn known() -> impl Iterator<Item = char> {
    let blocks = [
        '\0'..='\u{3100}',
        '\u{4E00}'..='\u{5400}',
        '\u{A700}'..='\u{A7FF}',
    ];
    let high = ['\u{FD00}'..='\u{10FFF}', '\u{1F300}'..='\u{1FAFF}'];
    (blocks.into_iter().chain(high).flatten())
        .filter(|&c| ALL.glyph(c).is_some() || ALL.look_alike(c).is_some())
}

fn chain(font: &Font, character: char) -> Vec<char> {
    let chain = successors(Some(character), |&c| font.look_alike(c));
    chain.take(10).collect()
}

#[test]
fn all_keeps_what_full_has() {
    for character in FULL.chars() {
        assert_eq!(ALL.glyph(character), FULL.glyph(character), "{character}");
        assert_eq!(ALL.twin(character), FULL.twin(character), "{character}");
        // These two are narrowed before a look-alike is asked for.
        if FULL.look_alike(character).is_some() && !"「」".contains(character) {
            let loss = |font: &Font| font.loss(character, &rom::A00);
            assert_eq!(ALL.look_alike(character), FULL.look_alike(character));
            assert_eq!(loss(&ALL), loss(&FULL), "{character}");
        }
    }
}

#[test]
fn the_parts_together_are_all_even_after_full() {
    static TOGETHER: Font = Font::combine(&PARTS);
    static NESTED: Font = Font::combine(&[&BASIC, &FULL, &TOGETHER]);
    for font in [&TOGETHER, &NESTED] {
        assert!(font.chars().eq(ALL.chars()));
        for character in known().filter(|&c| ALL.half_width(c).is_none()) {
            let view = |font: &Font| (font.glyph(character), font.twin(character));
            assert_eq!(view(font), view(&ALL), "{character}");
            assert_eq!(
                font.cell_rows(character),
                ALL.cell_rows(character),
                "{character}"
            );
        }
        assert!(font.cells("e\u{302}\u{323}ガ").eq(['ệ', 'ｶ', 'ﾞ']));
    }
}

#[test]
fn a_part_holds_all_that_its_look_alikes_lead_to_and_no_other_script() {
    for character in known() {
        for part in PARTS.iter().filter(|it| it.look_alike(character).is_some()) {
            assert_eq!(chain(part, character), chain(&ALL, character));
            assert_eq!(
                part.cell_rows(character),
                ALL.cell_rows(character),
                "{character}"
            );
        }
    }
    assert!(
        "ệЖξｱ┼½"
            .chars()
            .skip(1)
            .all(|c| VIETNAMESE.glyph(c).is_none())
    );
    assert!("ệłξｱ┼½".chars().all(|c| CYRILLIC.glyph(c).is_none()));
    assert_eq!(LATIN.half_width('カ'), None);
}

#[test]
fn every_letter_leads_to_ascii() {
    let is_letter = |c: char| c.is_alphabetic() && matches!(c, 'À'..='ʯ' | 'Ά'..='ԯ' | 'Ḁ'..='ῼ');
    for letter in known().filter(|&c| is_letter(c)) {
        assert!(chain(&ALL, letter).last().unwrap().is_ascii(), "{letter}");
    }
}

#[test]
fn no_look_alike_changes_a_number() {
    let is_dash_or_line = |c: char| {
        matches!(c, '\u{2010}'..='―' | '─'..='╿' | '⎺'..='⎼')
            || "\u{AD}−˗֊־᐀᠆⁃➖⸗⸚⸺⸻⹀⹝﹘▔\u{10EAD}".contains(c)
    };
    let is_same_sign = |c: char| "÷⁄∕∶➕➗￨".contains(c);
    for character in known().filter(|&c| !c.is_ascii() && !is_dash_or_line(c) && !is_same_sign(c)) {
        let Some(&last) = chain(&ALL, character)[1..].last() else {
            continue;
        };
        let is_a_form_of_it = matches!(character, 'Ⅰ'..='Ⅹ' | '﹐'..='﹫' | '！'..='～');
        if is_a_form_of_it && character.nfkc().eq([last]) {
            continue;
        }
        let is_part_of_a_number = "0123456789+-.,/:%".contains(last);
        assert!(
            !character.is_numeric() && !is_part_of_a_number,
            "{character} shows as {last}"
        );
    }
    // Nor may an exponent drop to the line, or a currency read as thousands or millions.
    assert!("⁺⁻ⁿᵏ‰".chars().all(|c| ALL.look_alike(c).is_none()));
    for currency in ('₠'..='⃀').chain(['฿']) {
        assert!(!"kKMGBT".contains(*chain(&ALL, currency).last().unwrap()));
    }
}

#[test]
fn composition_is_nfc() {
    let is_known = |c: char| ALL.glyph(c).is_some() || ALL.look_alike(c).is_some();
    for letter in known().filter(|c| c.is_alphabetic() && c.nfc().eq([*c])) {
        let decomposed = String::from_iter(letter.nfd());
        if decomposed
            .chars()
            .all(|c| is_known(c) || lcd_fonts::is_zero_width(c))
        {
            let expected = ALL.half_width(letter).map_or(letter, |(kana, _)| kana);
            assert!(ALL.cells(&decomposed).eq([expected]), "{letter}");
        }
    }
    for (base, mark) in [
        ('q', '\u{301}'),
        ('é', '\u{301}'),
        ('ł', '\u{3FF}'),
        ('a', 'b'),
    ] {
        assert_eq!(ALL.compose(base, mark), None, "{base} {mark}");
    }
}
