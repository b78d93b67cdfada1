//! What each widget shows where room runs out.

use charlcd_terminal::Logger;
use charlcd_terminal::ui::{Align, BigDigits, Key, LogView, Pager, TextScreen};
use lcd_fonts::rom::{A00, A02, ASCII, CYRILLIC, KS0073, ST7032};
use log::{Level, LevelFilter, Log, Record};

use crate::rig::{Rig, corner};

on_both_kinds!(
    a_field_marks_a_cut_value,
    big_digits_are_whole_or_marked,
    a_big_comma_sits_on_the_baseline,
    a_logged_line_is_marked_where_it_is_cut,
    a_value_is_marked_where_it_goes_on_to_the_next_page,
    a_log_marks_a_value_whose_start_has_gone,
);

fn a_field_marks_a_cut_value(rig: &mut impl Rig) {
    for (text, width, shown) in [
        ("IP: 192.168.1.105", 16, "IP: 192.168.1.##"),
        ("fw 1.2.10", 6, "fw 1.#"),
        ("211.8", 4, "211"),
        ("211.85", 5, "211.8"),
        ("-0.25", 3, "-0"),
        ("12k", 2, "##"),
        ("0x1F", 3, "0x#"),
        ("5 ms", 3, "5 #"),
        ("5 kWh", 4, "5 k#"),
        ("230V", 3, "230"),
        ("12.5V", 4, "12.5"),
        ("3V3", 1, "#"),
        ("Room 2B", 6, "Room #"),
        ("12\u{a0}500", 2, "##"),
        ("Temp ２５", 6, "Temp #"),
        ("Zone ½", 5, "Zone#"),
        ("1250\n7", 4, "1250"),
        ("1250\n7", 6, "1250 #"),
        ("3 pumps", 4, "3 pu"),
        ("Room 2 is warm", 8, "Room 2 i"),
        ("Channel 12", 7, "Channe#"),
        ("Overheating", 8, "Overheat"),
        ("3 pumps running", 9, "3 pumps r"),
    ] {
        let whole = rig.shown(|screen| screen.field(corner(width, 1), Align::Left).write_str(text));
        let typed = rig.shown(|screen| {
            let mut field = screen.field(corner(width, 1), Align::Left);
            text.chars()
                .for_each(|character| write!(field, "{character}"));
        });
        assert_eq!(whole, [shown], "{text}");
        assert_eq!(typed, [shown], "{text}");
    }
}

fn big_digits_are_whole_or_marked(rig: &mut impl Rig) {
    let mut dots = |text: &str, width| {
        let rows = rig.shown(|screen| BigDigits::new(screen, corner(width, 2)).write_str(text));
        (rows, rig.panel().dots())
    };
    for text in ["101°C", "-10", "10:1", "1 1"] {
        assert_eq!(dots(text, 10).0, ["##########"; 2], "{text}");
    }
    assert_eq!(dots("21.5", 10), dots("21", 10));
    assert_eq!(dots("230V", 11), dots("230", 11));
    assert_eq!(dots("101", 11), dots("101", 16));
}

fn a_big_comma_sits_on_the_baseline(rig: &mut impl Rig) {
    for height in [2, 4] {
        let rows = rig.shown(|screen| BigDigits::new(screen, corner(16, height)).write_str("21,5"));
        let commas = Vec::from_iter(rows.iter().map(|row| row.contains(',')));
        assert_eq!(
            commas,
            Vec::from_iter((1..=height).map(|row| row == height))
        );
    }
}

/// `text` as a logger with lines of `BYTES` hands it on.
pub(crate) fn logged<const BYTES: usize>(text: &str) -> String {
    log::set_max_level(LevelFilter::Warn);
    let (logger, mut line) = (Logger::<8, BYTES>::new(), String::new());
    logger.log(
        &Record::builder()
            .level(Level::Warn)
            .args(format_args!("{text}"))
            .build(),
    );
    logger.drain(&mut line).unwrap();
    line
}

fn a_logged_line_is_marked_where_it_is_cut(rig: &mut impl Rig) {
    for (text, shown) in [
        ("boiler temp 1250", "W boiler temp ##"),
        ("boiler temp 12", "W boiler temp 12"),
        ("boiler temp 1.25", "W boiler temp 1"),
        ("boiler temperature 90", "W boiler temper#"),
        ("boiler temperature high", "W boiler tempera"),
    ] {
        assert_eq!(
            rig.shown(|screen| screen.write_str(&logged::<16>(text))),
            [shown]
        );
    }
}

fn a_value_is_marked_where_it_goes_on_to_the_next_page(rig: &mut impl Rig) {
    let mut pager = Pager::new();
    for shown in ["IP", "192.168#", "#.178.23", "is up"] {
        let text = "IP 192.168.178.23 is up";
        assert_eq!(
            rig.shown(|screen| pager.draw(screen, corner(8, 1), text)),
            [shown]
        );
        pager.handle(Key::Down);
    }
}

fn a_log_marks_a_value_whose_start_has_gone(rig: &mut impl Rig) {
    let mut short = LogView::<6>::new();
    short.write_str("T=1234567");
    assert_eq!(
        rig.shown(|screen| short.draw(screen, corner(8, 2))),
        ["#34567"]
    );

    let mut log = LogView::<64>::new();
    log.write_str("1234567890");
    assert_eq!(rig.shown(|screen| log.draw(screen, corner(6, 1))), ["#890"]);
    log.handle(Key::Up);
    assert_eq!(
        rig.shown(|screen| log.draw(screen, corner(6, 1))),
        ["12345#"]
    );
}

#[test]
fn every_rom_has_the_mark() {
    for rom in [&A00, &A02, &KS0073, &CYRILLIC, &ST7032, &ASCII] {
        assert_eq!(rom.code('#'), Some(b'#'), "{}", rom.name());
    }
}
