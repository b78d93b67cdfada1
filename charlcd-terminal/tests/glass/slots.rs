//! The eight CGRAM slots.

use charlcd_terminal::ui::Bar;
use charlcd_terminal::{
    AnyModule, Glyph, Health, Position, Progress, Region, UserGlyph, font, module, rom,
};
use lcd_panel_sim::Model;

use crate::rig::{Link, Pair};

/// No ROM has any of these.
const NINE: &str = "őűĀēīŌūĉĝ";

fn shape(number: u8) -> [u8; 8] {
    [number + 1, 0x15, 0x0A, number, 0x11, 0x04, 0x1B, 0x0E]
}

#[test]
fn defining_a_glyph_leaves_the_cursor_where_it_is() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        let last = rig.columns.min(16) - 1;
        rig.frame(|screen| screen.set_position(last as u8, 0));
        rig.frame(|screen| screen.define_glyph(UserGlyph::G3, Glyph::from_rows(shape(0))));
        rig.frame(|screen| write!(screen, "{}", UserGlyph::G3));
        assert_eq!(rig.cell(last, 0), rig.cut(shape(0)));
    }
    every_module!(case);
}

#[test]
fn eight_user_glyphs_fit_in_a_string_and_08_is_still_backspace() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        for (name, number) in UserGlyph::ALL.into_iter().zip(0..) {
            rig.lcd
                .screen()
                .define_glyph(name, Glyph::from_rows(shape(number)));
        }
        rig.write(&format!(
            "x\x08{}",
            String::from_iter(UserGlyph::ALL.map(UserGlyph::to_char))
        ));
        (0..8).for_each(|number| assert_eq!(rig.cell(number.into(), 0), rig.cut(shape(number))));
    }
    every_module!(case);
}

#[test]
fn the_ninth_glyph_falls_back_until_a_slot_frees() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        let ninth = Position::new((8 % rig.columns) as u8, (8 / rig.columns) as u8);
        let text = |rig: &crate::rig::Rig<M>| rig.panel.lines().concat().trim_end().to_owned();
        rig.write(NINE);
        assert_eq!(text(&rig), "őűĀēīŌūĉg");
        assert_eq!(rig.lcd.fallbacks().collect::<Vec<_>>(), [ninth]);

        rig.write(&format!("\x0c{NINE}"));
        assert_eq!(rig.writes(), 0);

        rig.write("\x1b[H-");
        assert_eq!(text(&rig), "-űĀēīŌūĉĝ");
        assert_eq!(rig.lcd.fallbacks().count(), 0);

        // A newcomer does not take the slot of a letter that is on the glass.
        rig.write("\x1b[Hő");
        assert_eq!(text(&rig), "oűĀēīŌūĉĝ");
    }
    every_module!(case);
}

#[test]
fn a_widget_takes_a_slot_from_a_letter() {
    let mut rig = pair!(MI1602M).rig();
    rig.write(&NINE.replace('ĝ', ""));
    rig.frame(|screen| Bar::new(2, 0..=5).draw(screen, Region::cell(0, 1)));
    assert_eq!(rig.cell(0, 1), [0b11000; 8]);
    let fallbacks: Vec<_> = rig.lcd.fallbacks().collect();
    assert!(matches!(fallbacks[..], [Position { row: 0, .. }]));
}

#[test]
fn a_letter_a_user_glyph_and_a_bar_of_one_shape_share_a_slot() {
    let mut rig = pair!(MI1602M).rig();
    rig.frame(|screen| {
        screen.define_glyph(UserGlyph::G0, font::FULL.glyph('▄').unwrap());
        write!(screen, "▄{}", UserGlyph::G0);
        Bar::new(1, 0..=2)
            .with_origin(charlcd_terminal::ui::Origin::Bottom)
            .draw(screen, Region::cell(2, 0));
    });
    rig.shows(&["▄▄▄"]);
    assert_eq!(rig.panel.counters().cgram_data, 8);
}

#[test]
fn each_half_of_the_40x4_has_its_own_eight() {
    let mut rig = pair!(MI4004D).rig();
    rig.write("őűĀēīŌūĉ\n\nĝĥĵŝŭŵŷĳ");
    rig.shows(&["őűĀēīŌūĉ", "", "ĝĥĵŝŭŵŷĳ"]);
    rig.write("\n\n\n.");
    rig.shows(&["ĝĥĵŝŭŵŷĳ", "", "", "."]);
}

#[test]
fn an_animation_is_redefined_in_place() {
    let mut rig = pair!(MI1602M).rig();
    rig.lcd
        .screen()
        .define_glyph(UserGlyph::G0, Glyph::from_rows(shape(0)));
    rig.write("\u{e000}a\u{e000}");
    rig.frame(|screen| screen.define_glyph(UserGlyph::G0, Glyph::from_rows(shape(1))));
    assert_eq!([rig.cell(0, 0), rig.cell(2, 0)], [shape(1); 2]);
    assert_eq!(rig.panel.counters().data, 0);
}

#[test]
fn the_default_font_sends_a_glyph_once_and_only_when_it_shows() {
    let mut rig = pair!(Model::MI1602M, module::MI1602M).rig();
    rig.write("~\rab");
    assert_eq!(rig.panel.counters().cgram_data, 0);

    // One CGRAM address serves both glyphs.
    rig.write("~\\~");
    rig.shows(&["ab~\\~"]);
    assert_eq!(rig.writes(), (1 + 16) + (1 + 3));

    rig.write("\x0c");
    rig.write("\\");
    rig.shows(&["\\"]);
    assert_eq!(rig.panel.counters().cgram_data, 0);
}

#[test]
fn the_default_font_serves_each_half_of_the_40x4_and_survives_a_power_loss() {
    let mut rig = pair!(Model::MI4004D, module::MI4004D).on(Link::Polled4);
    rig.write("~\n\n\\\n~");
    rig.shows(&["~", "", "\\", "~"]);
    assert_eq!(rig.panel.counters().cgram_data, 3 * 8);
    assert_eq!(rig.lcd.check().unwrap(), Health::Intact);

    rig.panel.power_cycle();
    rig.lcd.recover().unwrap();
    rig.shows(&["~", "", "\\", "~"]);
}

#[test]
fn the_default_font_shows_a_letter_that_scrolled_away_unsent() {
    let mut rig = pair!(Model::MI1602M, module::MI1602M.with_scrollback::<2>()).rig();
    rig.write("~\na\nb");
    assert_eq!(rig.panel.counters().cgram_data, 0);
    rig.frame(|screen| screen.set_rows_back(1));
    rig.shows(&["~", "a"]);
}

#[test]
fn the_default_font_stands_on_the_baseline_of_the_rom() {
    static LOW: rom::Rom = rom::A02.variant("Low", &[(b'~', "¤")]);
    let mut rig = pair!(Model::MI1602M, module::MI1602M.with_rom(&LOW)).rig();
    rig.write("~█");
    let [a, b, c, d, e, f, g, _] = rig.shape('~');
    assert_eq!(rig.cell(0, 0), [0, a, b, c, d, e, f, g]);
    assert_eq!(rig.cell(1, 0), Glyph::FULL.rows());
}

#[test]
fn a_widget_can_join_the_default_font_at_any_point_of_a_sliced_upload() {
    for slices in 0..32 {
        let mut rig = pair!(Model::MI1602M, module::MI1602M).rig();
        rig.lcd.screen().write_str("~\\");
        for _ in 0..slices {
            let progress = rig.lcd.flush_within(1).unwrap();
            assert!(!matches!(progress, Progress::More { wait_us: 1.. }));
        }
        Bar::new(2, 0..=5).draw(&mut rig.lcd.screen(), Region::cell(0, 1));
        rig.lcd.flush().unwrap();
        assert_eq!(
            [rig.cell(0, 0), rig.cell(1, 0)],
            ['~', '\\'].map(|letter| rig.shape(letter))
        );
        assert_eq!(rig.cell(0, 1), [0b11000; 8]);
        assert_eq!(rig.panel.counters().cgram_data, 3 * 8);
    }
}
