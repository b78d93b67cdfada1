//! Which languages and signs the parts show, and how faithfully.

use std::ops::RangeInclusive;

use lcd_fonts::Fidelity::{Exact, LookAlike, Missing};
use lcd_fonts::{ALL, BASIC, FULL, Font, parts, rom};
use unicode_normalization::UnicodeNormalization;

/// What the locales of modern coverage in CLDR 48 have beyond Latin Extended-A, by script. The
/// letters of the alphabets come first, then the auxiliary letters and the signs.
static LOCALES: [(&Font, &str, &str); 5] = [
    (&parts::LATIN, "șțəẁẃẅỳ", "ʻʼʳˢᵈᵉ⁊‧"),
    (
        &parts::LATIN_EXTENDED,
        "ɓɔɗɛƙƴǹḿṅṣẹịọụ",
        "ǎǔǥǧǩǯǿȟɑʒḃḋḍḓḟḥḷḽṁṇṋṗṛṡṫṭṱẽ",
    ),
    (
        &parts::CYRILLIC,
        "абвгдежзийклмнопрстуфхцчшщъыьэюяёђѓєѕіїјљњћќўџґғҙқҡңҫүұһӑӗәөӳ",
        "ѐѝѣѫҗӊ",
    ),
    (
        &parts::GREEK,
        "αβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋΐΰ",
        "ἀἁἂἃἄἅἆἇἐἑἒἓἔἕἠἡἢἣἤἥἦἧἰἱἲἳἴἵἶἷὂὃὄὐὑὒὓὔὕὖὗὢὣὤὥὦὧὰὲὴὶὸὺὼᾶῆῒῖῗῢῦῧῶ",
    ),
    (&parts::SYMBOLS, "†‡…‰⁒№™", "‐‑–—‘’‚“”„‟′″−⟨⟩\u{202F}"),
];

fn in_both_cases_and_forms(text: &str) -> String {
    let capitals = text.chars().filter(|c| c.to_uppercase().len() == 1);
    let both = text.to_owned() + &String::from_iter(capitals).to_uppercase();
    both.chars().chain(both.nfd()).collect()
}

#[track_caller]
fn assert_exact(font: &Font, text: &str) {
    for font in [font, &ALL] {
        assert_eq!(Vec::from_iter(font.inexact(text, None)), []);
    }
}

#[track_caller]
fn assert_readable(font: &Font, text: &str) {
    for font in [font, &ALL] {
        let missing = font.inexact(text, None).filter(|&(_, how)| how == Missing);
        assert_eq!(Vec::from_iter(missing), []);
    }
}

fn text(ranges: &[RangeInclusive<char>]) -> String {
    ranges.iter().cloned().flatten().collect()
}

#[test]
fn each_part_has_the_alphabets_of_its_script() {
    for (font, alphabets, others) in LOCALES {
        assert_exact(font, &in_both_cases_and_forms(alphabets));
        assert_readable(font, &in_both_cases_and_forms(others));
    }
    assert_exact(&parts::LATIN, &text(&['¡'..='ſ']));
    assert_exact(&parts::KATAKANA, "ガスｶﾞｽ「円」");
}

#[test]
fn a_vietnamese_letter_is_the_same_however_it_is_typed() {
    let letters = in_both_cases_and_forms("àáâãèéêìíòóôõùúýăđĩũơư") + &text(&['Ạ'..='ỹ']);
    for letter in letters.nfc() {
        let mut spellings = vec![vec![letter], letter.nfd().collect()];
        if let [base, first, second] = spellings[1][..] {
            spellings.push(vec![base, second, first]);
            for [joined, last] in [[first, second], [second, first]] {
                spellings.push([base, joined].into_iter().nfc().chain([last]).collect());
            }
        }
        for spelling in spellings.into_iter().map(String::from_iter) {
            assert_exact(&parts::VIETNAMESE, &spelling);
            for font in [&parts::VIETNAMESE, &ALL] {
                assert!(font.cells(&spelling).eq([letter]), "{spelling:?}");
            }
        }
    }
}

#[test]
fn what_instruments_show_is_there() {
    let blocks = ['⁴'..='₎', '⅐'..='⅟', '↉'..='↉', '←'..='↙', '¼'..='¾'];
    assert_exact(&parts::SYMBOLS, &text(&blocks));
    assert_exact(
        &parts::SYMBOLS,
        "⁰¹²³ⁱ№™‰‱≈≠≤≥±×÷√∞∆∑\u{B5}\u{2126}\u{212B}℃℉ℓ⌀",
    );
    assert_exact(
        &parts::SYMBOLS,
        "¢£¥€₩₪₫₴₸₹₺₼₽₾₿฿✓✔✗✘❌⚠\u{FE0F}❤\u{FE0F}♥★○●",
    );
    assert_readable(&parts::SYMBOLS, "❣❥💕💙💚💛💜🤍🤎🧡🗴🗶");
    assert_readable(&parts::SYMBOLS, &text(&['₠'..='⃀', 'ₐ'..='ₜ', '￠'..='￦']));
}

#[test]
fn every_part_has_every_space_dash_and_quote_and_full_width_ascii() {
    let spaces = ('\u{A0}'..='\u{3000}').filter(|c| c.is_whitespace());
    let dashes = "֊־᐀᠆‐‑‒–—―⸗⸚⸺⸻⹀〜〰゠︱︲﹘﹣－−";
    let quotes = "«»‘’‚‛“”„‟‹›⹂『』〝〞〟﹁﹂﹃﹄＂＇";
    let all = String::from_iter(spaces) + dashes + quotes + &text(&['！'..='～']);
    for (font, ..) in LOCALES {
        assert_readable(font, &all);
    }
}

#[test]
fn all_that_a_vt100_or_curses_draws_has_a_glyph_and_an_ascii_fallback() {
    let set = "◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·→←↑↓█░☃╭╮╯╰";
    assert_exact(&parts::DRAWING, set);
    for character in set.chars().chain('─'..='▟').chain(['▮']) {
        let chain = std::iter::successors(Some(character), |&c| parts::DRAWING.look_alike(c));
        assert!(chain.last().unwrap().is_ascii(), "{character}");
    }
    let light = "╔═╦╗┏━┳┓╟╫║┃".chars().flat_map(|c| ALL.look_alike(c));
    assert_eq!(String::from_iter(light), "┌─┬┐┌─┬┐├┼││");
}

#[test]
fn fidelity_follows_the_rom_and_the_font() {
    assert_eq!(BASIC.fidelity('ä', Some(&rom::A00)), Exact);
    assert_eq!(BASIC.fidelity('ä', None), Missing);
    assert_eq!(BASIC.fidelity('a', None), Exact);
    assert_eq!(BASIC.fidelity('{', Some(&rom::CYRILLIC)), Missing);
    assert_eq!(BASIC.fidelity('—', Some(&rom::A00)), LookAlike('-'));
    assert_eq!(ALL.fidelity('ᾄ', None), LookAlike('ά'));
    assert_eq!(ALL.fidelity('ヰ', None), LookAlike('ｲ'));
    assert_eq!(ALL.fidelity('\u{FFFD}', None), Missing);
    let raw = [Some(&rom::A00), None].map(|on| ALL.fidelity(rom::raw(0xE7), on));
    assert_eq!(raw, [Exact, Missing]);
}

#[test]
fn a_lost_mark_is_reported_and_an_invisible_character_is_not() {
    let text = "\u{FEFF}a\u{200D}\te\u{323}\u{302}\n\u{301}カ\u{3099}";
    let found = |font: &'static Font| Vec::from_iter(font.inexact(text, None));
    let stray = ("\u{301}", Missing);
    assert_eq!(found(&ALL), [stray]);
    assert_eq!(found(&FULL), [("e\u{323}\u{302}", LookAlike('ê')), stray]);
}
