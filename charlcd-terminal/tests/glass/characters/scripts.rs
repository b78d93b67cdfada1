//! The larger fonts, letters of the user's own, and ROMs beyond the first three.

use std::panic::{AssertUnwindSafe, catch_unwind};

use charlcd_terminal::rom::{self, Rom, Run};
use charlcd_terminal::ui::Align;
use charlcd_terminal::{AnyModule, Glyph, Region, TextScreen, UserGlyph, module};
use lcd_fonts::{ALL, BASIC, Font, Letter, parts};
use lcd_panel_sim::Model;

use crate::direct::text;
use crate::rig::{Link, Pair};

macro_rules! with_font {
    ($name:ident, $font:expr) => {
        pair!(Model::$name, module::$name.with_font(&$font))
    };
}

macro_rules! with_rom {
    ($rom:expr) => {
        pair!(
            Model::MI1602M.with_rom(&$rom),
            module::MI1602M.with_rom(&$rom)
        )
    };
}

#[test]
fn every_glyph_of_the_largest_font_reaches_the_glass_at_seven_and_eight_rows() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        let is_drawn = |&c: &char| {
            let in_rom = rom::A00.code(c).or(rom::A00.code(ALL.twin(c).unwrap_or(c)));
            in_rom.is_none() && ALL.half_width(c).is_none() && c != '\u{FFFD}'
        };
        for row in Vec::from_iter(ALL.chars().filter(is_drawn)).chunks(8) {
            rig.write(&format!("\x0c{}", String::from_iter(row)));
            for (column, &character) in row.iter().enumerate() {
                let expected = rig.cut(ALL.glyph(character).unwrap().rows());
                assert_eq!(rig.cell(column, 0), expected, "{character}");
            }
        }
    }
    case(with_font!(MI1602M, ALL));
    case(with_font!(MI4002G, ALL));
}

#[test]
fn vietnamese_reads_the_same_however_it_is_typed() {
    static FONT: Font = Font::combine(&[&parts::VIETNAMESE, &parts::SYMBOLS]);
    let mut rig = with_font!(MI1602M, FONT).rig();
    for typed in [
        "Nhiệt độ ✓",
        "Nhie\u{323}\u{302}t đo\u{302}\u{323} ✓",
        "Nhiê\u{323}t đọ\u{302} ✔\u{FE0F}",
    ] {
        rig.write(&format!("\x0c{typed}"));
        rig.frame(|screen| screen.field(Region::row(1), Align::Left).write_str(typed));
        assert_eq!(text(&rig.panel), "Nhiệt độ ✓\nNhiệt độ ✓");
    }
}

#[test]
fn without_a_slot_a_letter_is_plain_and_a_number_is_not_changed() {
    let mut rig = with_font!(MI1602M, ALL).rig();
    rig.write("⅓⅔⅛⁻₂₃₄₅\nệșә╔═≠₆");
    assert_eq!(text(&rig.panel), "⅓⅔⅛⁻₂₃₄₅\nese+-#?");
}

#[test]
fn any_character_can_be_a_letter_of_one_s_own() {
    const OWN: [char; 6] = ['ア', '温', '한', '\u{E100}', '😀', '\u{20BB7}'];
    static FONT: Font = BASIC.with_letters(&[
        Letter::new(OWN[0], &["....#"]),
        Letter::new(OWN[1], &["...#."]).with_look_alike('T'),
        Letter::new(OWN[2], &["...##"]),
        Letter::new(OWN[3], &["..#.."]),
        Letter::new(OWN[4], &["..#.#"]),
        Letter::new(OWN[5], &["..##."]),
    ]);
    let mut rig = with_font!(MI1602M, FONT).rig();
    rig.write(&(String::from_iter(OWN) + "\n度"));
    for (column, top_row) in (0..OWN.len()).zip(1..) {
        assert_eq!(rig.cell(column, 0), [top_row, 0, 0, 0, 0, 0, 0, 0]);
    }
    assert_eq!(rig.panel.lines()[1].trim_end(), "?");

    // The ninth glyph finds no slot, and only one has a look-alike.
    rig.write("\\~");
    rig.frame(|screen| {
        screen.define_glyph(UserGlyph::G0, Glyph::FULL);
        screen.write_str("\u{E000}");
    });
    assert_eq!(rig.panel.lines()[0].chars().nth(1), Some('T'));
}

#[test]
fn russian_needs_no_cgram_on_the_cyrillic_rom() {
    let pair = with_rom!(rom::CYRILLIC);
    let mut rig = pair.rig();
    let (panel, mut direct) = pair.direct_on(Link::Gpio4);
    let letters = Vec::from_iter(('А'..='я').chain(['Ё', 'ё']).filter(|&c| c != 'Ь'));
    for row in letters.chunks(16).map(String::from_iter) {
        rig.write(&format!("\x0c{row}"));
        rig.shows(&[&row]);
        assert_eq!(rig.panel.counters().cgram_data, 0);
        direct.clear().unwrap();
        direct.write_str(&row).unwrap();
        assert_eq!(text(&panel), text(&rig.panel));
    }
    // The ROM has only a Latin `b` for the soft sign, and only a large ring for the degree.
    rig.write("\x0cЬ°");
    let shapes = ['b', '○'].map(|c| ALL.glyph(c).unwrap().rows());
    assert_eq!([rig.cell(0, 0), rig.cell(1, 0)], shapes);
}

#[test]
fn the_st7032_s_rom_has_western_letters_and_no_block() {
    let mut rig = with_rom!(rom::ST7032).rig();
    rig.write("Çà 21°C ≠ Ω™");
    assert_eq!(text(&rig.panel), "Çà 21°C ≠ Ω™");
    assert_eq!(rig.panel.counters().cgram_data, 0);
    rig.write("\x0c█");
    assert_eq!(
        (rig.cell(0, 0), rig.panel.counters().cgram_data),
        ([0x1F; 8], 8)
    );
}

static VARIANT: Rom = rom::A00.variant("variant", &[(0x41, "Ж"), (0x80, "Aқ█")]);
static RANGES: Rom = Rom::new("ranges", &[Run::new(0x20, ' '..='~')]);

#[test]
fn a_described_rom_serves_the_terminal_the_direct_driver_and_the_simulator() {
    let pair = with_rom!(VARIANT);
    let (panel, mut direct) = pair.direct_on(Link::Gpio4);
    direct.write_str("BAЖқ█ｱ").unwrap();
    let mut rig = pair.rig();
    rig.write("BAЖқ█ｱ");
    for panel in [&panel, &rig.panel] {
        assert_eq!(text(panel), "BAЖқ█ｱ");
        assert_eq!(panel.glass().cell(3, 0), ALL.glyph('қ').unwrap().rows());
        assert_eq!(panel.counters().cgram_data, 0);
    }
}

#[test]
fn a_raw_code_goes_to_the_glass_whatever_the_map_says() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        // The glass has the A00 ROM, which the driver may not know.
        let raw = String::from_iter([0xF4, 0x5C, 0xFF, 0x41, 0x0F].map(rom::raw));
        let mut rig = pair.rig();
        rig.write(&raw);
        rig.frame(|screen| screen.field(Region::row(1), Align::Left).write_str(&raw));
        assert_eq!(text(&rig.panel), "Ω¥█A?\nΩ¥█A?");
        let (panel, mut direct) = pair.direct_on(Link::Gpio4);
        direct.write_str(&raw).unwrap();
        assert_eq!(text(&panel), "Ω¥█A?");
    }
    case(pair!(MI1602M));
    case(pair!(Model::MI1602M, module::MI1602M.without_font()));
    case(pair!(Model::MI1602M, module::MI1602M.with_rom(&RANGES)));
    case(pair!(Model::MI1602M, module::MI1602M.with_rom(&VARIANT)));
}

#[test]
fn a_marquee_that_moves_by_dots_draws_in_the_module_s_font() {
    let mut rig = with_font!(MI1602M, ALL).rig();
    let mut marquee = charlcd_terminal::ui::Marquee::new();
    let window = Region::row(0).with_columns(0..4);
    rig.frame(|screen| marquee.draw_by_dots(screen, window, "ệt độ cao"));
    assert_eq!(rig.cell(0, 0), ALL.glyph('ệ').unwrap().rows());
}

#[test]
fn a_test_can_expect_own_letters_and_raw_codes() {
    static FONT: Font = ALL.with_letters(&[
        Letter::new('🔑', &["###..", "#.###", "###.#"]),
        Letter::new('ア', &["....#", "#...."]),
        Letter::new('ő', &["##.##", ".###.", "#...#", ".###."]),
    ]);
    // A00 has no character at 0xE9, and the A02's letters stand a row lower.
    const JAPANESE: module::Mi1602m = module::MI1602M.with_font(&FONT);
    let model = Model::MI1602M.with_font(&FONT);
    for pair in [
        pair!(model, JAPANESE),
        pair!(model.with_dot_rows(7), JAPANESE),
        pair!(model.with_rom(&rom::A02), JAPANESE.with_rom(&rom::A02)),
    ] {
        let mut rig = pair.rig();
        rig.write("🔑 アo\u{30B}\n\u{F0E9}\u{F041}");
        assert_eq!(rig.panel.lines()[0].trim_end(), "🔑 アő");
        rig.shows(&["🔑 アő", "\u{F0E9}\u{F041}"]);

        let glass = rig.panel.glass();
        let passes = |rows| catch_unwind(AssertUnwindSafe(|| glass.assert_lines(rows))).is_ok();
        assert!(passes(["🔑 アo\u{30B}", "\u{F0E9}A"]));
        assert!(!passes(["ア 🔑ő", "\u{F0E9}A"]));
        assert!(!passes(["🔑 アő", "\u{F0EA}A"]));
    }
}

#[test]
fn a_test_can_expect_typography_as_it_was_written() {
    let rows = ["l’eau −5°C – „a“", "1\u{202F}000 Ａ１ ╔═╗"];
    let mut rig = with_font!(MI1602M, ALL).rig();
    rig.write(&rows.join("\n"));
    rig.shows(&rows);

    // What a font could draw, or nothing stands for, is not excused.
    rig.write("\x0co?'");
    let glass = rig.panel.glass();
    let passes = |row| catch_unwind(AssertUnwindSafe(|| glass.assert_lines([row, ""]))).is_ok();
    assert_eq!(
        ["o?’", "ő?’", "o語’", "o?„"].map(passes),
        [true, false, false, false]
    );
}
