//! The calls of the screen trait: cut numbers, reset, and generic code.

use charlcd_terminal::ui::{Align, BigDigits, Region, TextScreen};
use charlcd_terminal::{AnyModule, Direct, Switch, Terminal, module};
use lcd_panel_sim::{Model, Panel};

use crate::rig::{Link, Pair, look};

#[test]
fn a_number_that_would_be_cut_is_voided() {
    for (text, shown) in [
        ("1250", "###"),
        ("125", "125"),
        ("125.5", "125"),
        ("1.25", "1.2"),
        ("1,250", "###"),
        ("125,000", "###"),
        ("9:45", "9:#"),
        ("9:4:5", "9:#"),
        ("-125", "###"),
        ("T 21", "T #"),
        ("21°C", "21°"),
        ("125 4", "###"),
        ("125. 4", "###"),
        ("word", "wor"),
    ] {
        let mut rig = pair!(MI1602M).rig();
        rig.frame(|screen| {
            screen
                .field(Region::of(..3, ..1), Align::Left)
                .write_str(text)
        });
        rig.shows(&[shown]);
    }
    let mut rig = pair!(HD44780_8X2).rig();
    rig.frame(|screen| BigDigits::new(screen, Region::ALL).write_str("125"));
    rig.shows(&["########"; 2]);
    rig.frame(|screen| BigDigits::new(screen, Region::ALL).write_str("12:34"));
    rig.shows(&["########"; 2]);
}

#[test]
fn reset_undoes_all_that_could_hide_an_alarm() {
    let pair = pair!(
        Model::MS_10_2004F,
        module::MS_10_2004F.with_scrollback::<8>()
    );
    let (mut used, mut fresh) = (pair.on(Link::Pcf8574), pair.on(Link::Pcf8574));
    used.frame(|screen| {
        screen.set_scroll_region(2..4);
        screen.write_str("a\nb\nc\nd\ne\x1b[?25h\x1b]");
        screen.page_up();
        screen.set_long_lines(charlcd_terminal::LongLines::Cut);
        screen.set_inverted(Switch::On);
        screen.set_backlight(Switch::Off);
        screen.set_display(Switch::Off);
        screen.sleep();
    });
    used.frame(|screen| screen.reset());
    for rig in [&mut used, &mut fresh] {
        rig.write("The boiler is much too hot");
    }
    assert_eq!(look(&used.panel), look(&fresh.panel));
}

#[test]
fn a_function_can_be_generic_over_the_module() {
    fn greet<M: AnyModule + Copy>(module: M, model: Model) {
        let panel = Panel::new(model);
        let mut lcd = Terminal::from_module(module, Link::Gpio4.connect(&panel), panel.delay());
        lcd.frame(|screen| write!(screen, "a~")).unwrap();
        assert_eq!(panel.lines()[0].trim_end(), "a~");
        let (bus, delay) = lcd.release();
        Direct::from_module(module, bus, delay)
            .write_str("$")
            .unwrap();
        assert_eq!(panel.lines()[0].trim_end(), "$");
    }
    greet(module::MI4004D, Model::MI4004D);
    greet(module::MS_10_2004F, Model::MS_10_2004F);
}

#[test]
fn a_screen_takes_bools_and_open_ranges() {
    fn draw(screen: &mut impl TextScreen) {
        screen.set_backlight(false);
        screen.set_scroll_region(1..);
        let _ = ufmt::uwrite!(screen.writer(), "{}\n{}", 1_u8, 2_u8);
    }
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.on(Link::Pcf8574);
        rig.frame(|screen| draw(screen));
        rig.shows(if rig.rows == 2 {
            &["", "2", ""][..2]
        } else {
            &["", "1", "2"]
        });
        assert!(!rig.panel.backlight());
    }
    named_modules!(case);
}
