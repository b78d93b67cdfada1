//! Unicode on each ROM.

mod scripts;

use charlcd_terminal::ui::Bar;
use charlcd_terminal::{AnyModule, Region, font, module, rom};
use lcd_panel_sim::Model;

use crate::rig::Pair;

/// With the default font too, since these must work without choosing one.
macro_rules! every_rom {
    ($case:ident) => {
        every_module!($case);
        $case(pair!(Model::MI1602M, module::MI1602M));
        $case(pair!(Model::MS_10_2004F, module::MS_10_2004F));
        $case(pair!(
            Model::MI1602M.with_rom(&rom::A02),
            module::MI1602M.with_rom(&rom::A02)
        ));
    };
}

#[test]
fn a_degree_sign_is_one_cell_from_the_rom() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        rig.write("30°C");
        rig.shows(&["30°C"]);
        assert_eq!(rig.panel.counters().cgram_data, 0);
    }
    every_rom!(case);
}

#[test]
fn printable_ascii_shows_as_itself() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        for row in (b' '..=b'~').collect::<Vec<_>>().chunks(rig.columns) {
            let row = std::str::from_utf8(row).unwrap();
            rig.write(&format!("\x0c{row}"));
            rig.shows(&[row]);
        }
    }
    every_rom!(case);
}

#[test]
fn a_full_bar_cell_is_solid() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        rig.write("█");
        rig.frame(|screen| Bar::new(1, 0..=1).draw(screen, Region::cell(1, 0)));
        assert_eq!([rig.cell(0, 0), rig.cell(1, 0)], [rig.cut([0x1F; 8]); 2]);
    }
    every_rom!(case);
}

#[test]
fn every_character_of_the_font_shows_its_glyph() {
    fn case<M: AnyModule>(pair: Pair<M>, rom: &rom::Rom) {
        let mut rig = pair.rig();
        for character in font::FULL
            .chars()
            .filter(|&character| character != '\u{fffd}')
        {
            rig.write(&format!("\x0c{character}"));
            let narrow = font::FULL
                .half_width(character)
                .map_or(character, |(narrow, _)| narrow);
            let twin = font::FULL.twin(narrow).unwrap_or(narrow);
            let from_rom = rom
                .code(narrow)
                .or(rom.code(twin))
                .and_then(|code| rom.character(code));
            let shown = from_rom.unwrap_or(narrow);
            let mut shape = rig.shape(shown);
            if *rom == rom::A02 && !('▀'..='▟').contains(&shown) {
                shape.rotate_right(1);
                shape[0] = if ('─'..='╿').contains(&shown) {
                    shape[1]
                } else {
                    0
                };
            }
            assert_eq!(rig.cell(0, 0), shape, "{character} on {rom:?}");
        }
    }
    case(pair!(MI1602M), &rom::A00);
    case(pair!(MS_10_2004F), &rom::KS0073);
    let module = pair!(
        Model::MI1602M.with_rom(&rom::A02),
        module::MI1602M.with_rom(&rom::A02).with_font(&font::FULL)
    );
    case(module, &rom::A02);
}

#[test]
fn an_accent_joins_its_letter_even_in_the_last_column() {
    let mut rig = pair!(HD44780_8X2).rig();
    rig.write("\u{feff}Ło\u{301}dz\u{301} xye");
    rig.write("\u{328}\n\u{301}q\u{301}");
    rig.shows(&["Łódź xyę", "q"]);
}

#[test]
fn full_width_katakana_comes_from_the_rom() {
    let mut rig = pair!(MI1602M).rig();
    rig.write("ガスカ\u{3099}");
    rig.shows(&["ｶﾞｽｶﾞ"]);
    assert_eq!(rig.panel.counters().cgram_data, 0);
}

#[test]
fn what_has_no_glyph_shows_a_look_alike_or_the_replacement() {
    let mut rig = pair!(MI1602M).rig();
    rig.write("Ａ漢😀\u{e008}");
    rig.shows(&["A???"]);

    let mut rig = pair!(Model::MI1602M, module::MI1602M).rig();
    rig.write("Łäß");
    assert_eq!(rig.panel.lines()[0].trim_end(), "?äβ");
}

#[test]
fn without_a_font_letters_take_no_slot_and_widgets_still_draw() {
    let mut rig = pair!(Model::MI1602M, module::MI1602M.without_font()).rig();
    rig.write("30°C ä\\Ł");
    rig.shows(&["30°C ä??"]);
    assert_eq!(rig.panel.counters().cgram_data, 0);

    rig.frame(|screen| Bar::new(2, 0..=5).draw(screen, Region::cell(0, 1)));
    assert_eq!(rig.cell(0, 1), [0b11000; 8]);
}

#[test]
fn bad_bytes_are_replaced_as_the_standard_library_does() {
    let mut rng = fastrand::Rng::with_seed(1);
    let alphabet = b"a\x80\xBF\xC0\xC3\xA9\xE0\xED\xA0\xE2\xF0\xF4\x90\xFF";
    let (mut by_bytes, mut by_text) = (pair!(MI1602M).rig(), pair!(MI1602M).rig());
    for _ in 0..2_000 {
        let bytes: Vec<u8> = (0..6).map(|_| *rng.choice(alphabet).unwrap()).collect();
        by_bytes.frame(|screen| screen.write_bytes(&bytes));
        by_bytes.write(".");
        by_text.write(&format!("{}.", String::from_utf8_lossy(&bytes)));
        assert_eq!(by_bytes.panel.lines(), by_text.panel.lines(), "{bytes:x?}");
    }
}

#[test]
fn drawn_letters_stand_on_the_rom_s_baseline() {
    fn case<M: AnyModule>(pair: Pair<M>, baseline: usize) {
        let mut rig = pair.rig();
        rig.write("Łódź ŠőL");
        rig.shows(&["Łódź ŠőL"]);
        assert!(rig.panel.counters().cgram_data > 0);
        for column in [0, 1, 2, 3, 5, 7] {
            let lowest = rig.cell(column, 0).iter().rposition(|&row| row != 0);
            assert_eq!(lowest, Some(baseline), "column {column}");
        }
    }
    let model = Model::MI1602M.with_rom(&rom::A02);
    case(pair!(MI4002G), 6);
    case(
        pair!(
            model,
            module::MI1602M.with_rom(&rom::A02).with_font(&font::FULL)
        ),
        7,
    );
}
