//! The MS-10-2004F's own instructions, on the driver with no buffer.

use std::time::Duration;

use charlcd_terminal::direct::Blink;
use charlcd_terminal::module::Ms102004f;
use charlcd_terminal::{DotScroll, Glyph, Lines, Shift, Switch, UserGlyph};
use lcd_panel_sim::{Dots, Panel};

use crate::direct::text;
use crate::rig::{DirectLcd, Link};

/// Four rows of text, under many answers to what the data sheet leaves open.
fn modules() -> impl Iterator<Item = (Panel, DirectLcd<Ms102004f>)> {
    let links = [Link::Gpio4, Link::Serial, Link::Pcf8574]
        .into_iter()
        .cycle();
    links.zip(0..48).map(|(link, seed)| {
        let (panel, mut lcd) = pair!(MS_10_2004F).variant(seed).direct_on(link);
        lcd.write_str("one\ntwo\nthree\nfour").unwrap();
        (panel, lcd)
    })
}

#[test]
fn chosen_lines_shift_and_home_brings_them_back() {
    for (panel, mut lcd) in modules() {
        for _ in 0..2 {
            lcd.shift_lines(Lines::row(1) | Lines::row(3), Shift::Right)
                .unwrap();
        }
        assert_eq!(text(&panel), "one\n  two\nthree\n  four");
        lcd.home().unwrap();
        lcd.shift_lines(Lines::row(0), Shift::Right).unwrap();
        assert_eq!(text(&panel), " one\ntwo\nthree\nfour");
    }
}

#[test]
fn chosen_lines_scroll_by_dots() {
    for (panel, mut lcd) in modules() {
        let still = panel.dots();
        lcd.set_dot_scroll(Lines::row(2), DotScroll::new(3).unwrap())
            .unwrap();
        panel.assert_dots_at(0, 0, still.crop(0, 0, 100, 14));
        panel.assert_dots_at(0, 14, still.crop(3, 14, 90, 7));
        lcd.set_dot_scroll(Lines::row(0), DotScroll::new(1).unwrap())
            .unwrap();
        panel.assert_dots_at(0, 0, still.crop(1, 0, 90, 7));
        panel.assert_dots_at(0, 7, still.crop(0, 7, 100, 21));
        lcd.set_dot_scroll(Lines::NONE, DotScroll::new(0).unwrap())
            .unwrap();
        lcd.write_str("!").unwrap();
        assert_eq!(text(&panel), "one\ntwo\nthree\nfour!");
    }
}

#[test]
fn the_glass_inverts_mirrors_and_sleeps() {
    for (panel, mut lcd) in modules() {
        let plain = panel.dots();
        lcd.set_inverted(Switch::On).unwrap();
        lcd.set_mirrored(Switch::On).unwrap();
        let changed = Dots::from_fn(100, 28, |x, y| !plain.get(99 - x, y));
        assert_eq!(panel.dots(), changed);
        lcd.sleep().unwrap();
        assert!(panel.glass().character_registers()[0].power_down);
        lcd.wake().unwrap();
        assert_eq!(panel.dots(), changed);
        lcd.set_inverted(Switch::Off).unwrap();
        lcd.set_mirrored(Switch::Off).unwrap();
        lcd.write_str("!").unwrap();
        assert_eq!(text(&panel), "one\ntwo\nthree\nfour!");
    }
}

#[test]
fn the_inverting_cursor_shows_only_while_the_cursor_is_on() {
    for (panel, mut lcd) in modules() {
        lcd.set_inverting_cursor(Switch::On).unwrap();
        assert_eq!(panel.glass().cursors(), []);
        lcd.set_cursor(Switch::On).unwrap();
        let cursor = panel.glass().cursors()[0];
        assert_eq!((cursor.column, cursor.row, cursor.inverting), (4, 3, true));
    }
}

#[test]
fn single_dots_and_rows_of_a_glyph_blink() {
    let (panel, mut lcd) = pair!(MS_10_2004F).direct_on(Link::Serial);
    let mut blinks = [Blink::Steady; 8];
    (blinks[0], blinks[1]) = (Blink::LeftDot, Blink::Row);
    lcd.define_blinking_glyph(UserGlyph::G0, Glyph::from_rows([0x1F; 8]), blinks)
        .unwrap();
    lcd.write_str("\x00").unwrap();
    let fewest_lit = || {
        let lit = (0..20).map(|_| {
            panel.wait(Duration::from_millis(100));
            panel.glass().instant_dots().count_lit()
        });
        lit.min()
    };
    assert_eq!(
        (panel.dots().count_lit(), fewest_lit()),
        (35, Some(35 - 1 - 5))
    );
    lcd.set_blinking(Switch::Off).unwrap();
    assert_eq!(fewest_lit(), Some(35));
    panel.assert_no_violations();
}
