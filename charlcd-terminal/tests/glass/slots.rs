//! The eight CGRAM slots.

use charlcd_terminal::ui::Bar;
use charlcd_terminal::{AnyModule, Glyph, Position, Region, UserGlyph, font};

use crate::rig::Pair;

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
