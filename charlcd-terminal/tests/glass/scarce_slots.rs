//! Which letters get a slot when there are too few.

use charlcd_terminal::ui::Bar;
use charlcd_terminal::{Glyph, Region, UserGlyph, module};
use lcd_panel_sim::Model;

/// Accented letters that no ROM has, one for each slot.
const EIGHT: &str = "őűĀēīŌūĉ";
/// Letters that nothing resembles.
const UNLIKE: &str = "ЖЗИЙЛФЦЩ";

/// The characters of the first row that show a stand-in.
fn lacking(text: &str) -> String {
    let mut rig = pair!(MI4002G).rig();
    rig.write(text);
    let characters: Vec<_> = text.chars().collect();
    let places = rig.lcd.fallbacks();
    places
        .map(|at| characters[usize::from(at.column)])
        .collect()
}

#[test]
fn russian_keeps_the_letters_that_have_no_look_alike() {
    let mut rig = pair!(HD44780_20X4).rig();
    rig.write("Выключить двигатели");
    rig.shows(&["Bыkлючить дBиraтeли"]);
}

#[test]
fn reading_order_does_not_count() {
    assert_eq!(lacking(&format!("ő{UNLIKE}")), "ő");
    assert_eq!(lacking(&format!("{UNLIKE}ő")), "ő");
}

#[test]
fn of_equal_letters_the_rarest_goes_without() {
    assert_eq!(lacking("Ш ЖЖЗЗИИЙЙЛЛФФЦЦЩЩ"), "Ш");
    assert_eq!(lacking("őőűĀĀēēīīŌŌūūĉĉĝĝ"), "ű");
}

#[test]
fn ascii_outranks_a_letter_with_a_look_alike() {
    let mut rig = pair!(MI1602M).rig();
    rig.write(EIGHT);
    rig.write("~\\");
    assert!(rig.panel.lines()[0].trim_end().ends_with("~\\"));
    assert_eq!(rig.lcd.fallbacks().count(), 2);
}

#[test]
fn curly_quotes_rank_last_however_often_they_show() {
    assert_eq!(lacking(&format!("““”””{EIGHT}")), "““”””");
}

#[test]
fn a_dash_or_an_apostrophe_needs_no_slot() {
    assert_eq!(lacking(&format!("’–{EIGHT}")), "");
}

#[test]
fn a_small_change_does_not_reshuffle_the_glass() {
    let mut rig = pair!(MI4002G).rig();
    rig.write(&format!("{EIGHT}ĝ\n"));
    let before = rig.panel.lines()[0].clone();
    for change in ["\rĝ", "\r1", "\rő", "\rĥ", "\r "] {
        rig.write(change);
        assert_eq!(rig.panel.lines()[0], before, "{change:?}");
        assert_eq!(rig.panel.counters().cgram_data, 0);
    }
}

#[test]
fn a_stand_in_never_changes_a_number() {
    for number in ["½", "¼", "¾", "²", "³", "¹"] {
        let mut rig = pair!(MI4002G).rig();
        for (name, row) in UserGlyph::ALL.into_iter().zip(1..) {
            let mut screen = rig.lcd.screen();
            screen.define_glyph(name, Glyph::from_rows([row; 8]));
            write!(screen, "{name}");
        }
        rig.write(&format!("\n10{number}h"));
        assert_eq!(rig.panel.lines()[1].trim_end(), "10?h");
    }
}

#[test]
fn the_default_font_s_letters_keep_their_slots_when_the_first_widget_comes() {
    let mut rig = pair!(Model::MI1602M, module::MI1602M).rig();
    rig.write("~\\");
    rig.frame(|screen| Bar::new(2, 0..=5).draw(screen, Region::cell(0, 1)));
    assert_eq!(rig.panel.lines()[0].trim_end(), "~\\");
    assert_eq!(rig.cell(0, 1), [0b11000; 8]);
}
