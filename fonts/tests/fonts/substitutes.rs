//! Twins, look-alikes, composition and half-width forms, against Unicode where it has a say.

use std::iter::successors;

use lcd_fonts::{BASIC, FULL, is_zero_width};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

#[test]
fn twins_lead_to_the_character_that_roms_hold() {
    let twins = "\u{410}\u{391}ГПФЁ\u{A0}\u{B5}─"
        .chars()
        .map(|c| FULL.twin(c).unwrap());
    assert_eq!(twins.collect::<String>(), "AAΓΠΦË μ-");
    assert_eq!(FULL.twin('é'), None);
    assert_eq!(FULL.twin('—'), None);
    for character in FULL.chars() {
        if let Some(twin) = FULL.twin(character) {
            assert_eq!(FULL.glyph(twin), FULL.glyph(character), "{character}");
            assert_eq!(FULL.twin(twin), None, "{character}");
        }
    }
}

#[test]
fn look_alikes_are_the_plain_forms() {
    let text = "őŁ─”„’–—−！Ａ～\u{2009}\u{3000}═║╔┼șά「\u{FFFD}";
    let plain = text.chars().map(|c| FULL.look_alike(c).unwrap());
    assert_eq!(plain.collect::<String>(), "oL-\"\"'---!A~  -|++şα｢?");
    for character in ('\0'..='\u{9F}').chain(['漢', '😀', '\u{100E9}', char::MAX]) {
        assert_eq!(FULL.look_alike(character), None, "{character:?}");
    }
}

#[test]
fn three_look_alikes_reach_ascii_or_katakana() {
    for character in (char::MIN..=char::MAX).filter(|&c| FULL.look_alike(c).is_some()) {
        let chain: Vec<_> = successors(Some(character), |&c| FULL.look_alike(c))
            .take(5)
            .collect();
        assert!(chain.len() <= 4, "{chain:?}");
        assert!(
            matches!(chain.last(), Some(' '..='~' | '｡'..='ﾟ')),
            "{chain:?}"
        );
        assert!(
            chain[1..].iter().all(|&c| FULL.glyph(c).is_some()),
            "{chain:?}"
        );
    }
}

#[test]
fn no_look_alike_changes_a_number() {
    // Each of these means what its look-alike means, or is a line of a drawing.
    let is_same = |c: char| matches!(c, '！'..='～' | '\u{2010}'..='―' | '\u{AD}' | '−' | '÷' | '⁄' | '─'..='╿' | '▔');
    for character in (char::MIN..=char::MAX).filter(|&c| !is_same(c)) {
        let last = successors(FULL.look_alike(character), |&c| FULL.look_alike(c)).last();
        assert!(
            !last.is_some_and(|last| character.is_numeric() || "0123456789+-.,/:".contains(last)),
            "{character} shows as {last:?}"
        );
    }
}

#[test]
fn the_small_font_has_the_large_one_s_plain_punctuation() {
    let plain = "‘’“”„–—−\u{A0}\u{202F}\u{2009}".chars();
    let plain: String = plain.map(|c| BASIC.look_alike(c).unwrap()).collect();
    assert_eq!(plain, "''\"\"\"---   ");
    for character in (char::MIN..=char::MAX).filter(|&c| BASIC.look_alike(c).is_some()) {
        assert_eq!(BASIC.look_alike(character), FULL.look_alike(character));
    }
}

#[test]
fn every_european_letter_has_a_look_alike() {
    for letter in FULL
        .chars()
        .filter(|c| c.is_alphabetic() && ('\u{80}'..'\u{500}').contains(c))
    {
        assert!(FULL.look_alike(letter).is_some(), "{letter}");
    }
}

#[test]
fn composition_is_nfc_wherever_the_result_has_a_glyph() {
    for base in FULL
        .chars()
        .filter(|c| *c != '\u{2126}')
        .chain(['\0', '\u{10061}'])
    {
        for mark in ('\u{2FF}'..='\u{401}').chain(['a', '\u{10301}']) {
            let expected = match [base, mark].into_iter().nfc().collect::<Vec<_>>()[..] {
                [letter] if FULL.glyph(letter).is_some() => Some(letter),
                _ => None,
            };
            assert_eq!(FULL.compose(base, mark), expected, "{base} {mark:?}");
        }
    }
}

#[test]
fn half_width_forms_normalise_back_to_the_original() {
    let sound_alikes = "ヮヰヱヵヶヸヹ゛゜";
    for character in char::MIN..=char::MAX {
        let form = FULL.half_width(character);
        let covered =
            matches!(character, 'ァ'..='ー' | '\u{3099}'..='゜' | '、' | '。' | '「' | '」');
        assert_eq!(form.is_some(), covered, "{character:?}");
        if let Some((letter, mark)) = form {
            assert!(('｡'..='ﾟ').contains(&letter), "{character}");
            let back: String = [letter].into_iter().chain(mark).nfkc().collect();
            assert_eq!(
                back != character.to_string(),
                sound_alikes.contains(character),
                "{back}"
            );
        }
    }
}

#[test]
fn marks_and_invisible_characters_take_no_cell() {
    let invisible = "\u{FEFF}\u{200B}\u{200D}\u{200E}\u{202E}\u{2060}\u{2069}\u{FE0F}\u{E0100}";
    for character in ('\u{300}'..='\u{36F}').chain(invisible.chars()) {
        assert!(is_zero_width(character), "{character:?}");
    }
    for character in FULL
        .chars()
        .chain("\n\u{370}\u{200A}‐\u{202F}゛\u{10301}".chars())
    {
        assert!(!is_zero_width(character), "{character:?}");
    }
    for mark in ('\u{1AB0}'..='\u{1ACE}')
        .chain('\u{1DC0}'..='\u{1DFF}')
        .chain('\u{20D0}'..='\u{20F0}')
    {
        assert_eq!(is_zero_width(mark), is_combining_mark(mark), "{mark:?}");
    }
}
