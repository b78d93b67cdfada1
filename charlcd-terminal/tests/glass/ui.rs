//! Gauges of any reading, numbers, marquees and the log view.

use charlcd_terminal::AnyModule;
use charlcd_terminal::ui::{
    Bar, Key, LogView, Marquee, Number, Origin, Region, Sparkline, Spinner,
};

use crate::rig::Pair;

#[test]
fn a_bar_takes_any_kind_of_reading() {
    let mut rig = pair!(HD44780_20X4).rig();
    for (bar, dots) in [
        (Bar::new(30_000_u16, 0..=60_000), 50),
        (Bar::new(u32::MAX - 1, 0..=u32::MAX), 99),
        (Bar::new(0_i64, i64::MIN..=i64::MAX), 50),
        (Bar::new(0.3_f32, 0.0..=1.0), 30),
        (Bar::new(0.999_999_9, 0.0..=1.0), 99),
        (Bar::new(0.0, f32::MIN..=f32::MAX), 50),
        (Bar::new(f32::INFINITY, 0.0..=1.0), 100),
        (Bar::new(-5.0, 0.0..=1.0), 0),
        (
            Bar::new(f32::NAN, -1.0..=1.0).with_origin(Origin::Center),
            0,
        ),
        (Bar::new(0.5, f32::NAN..=1.0), 0),
    ] {
        rig.frame(|screen| bar.draw(screen, Region::row(0)));
        assert_eq!(rig.panel.dots().count_lit(), 8 * dots, "{bar:?}");
    }
    rig.frame(|screen| {
        Sparkline::new(&[0.5, f32::NAN, 1.0], 0.0..=1.0).draw(screen, Region::of(..3, ..1))
    });
    rig.shows(&["▄ █"]);
}

#[test]
fn a_number_is_drawn_at_the_right_or_voided() {
    let mut rig = pair!(MI1602M).rig();
    rig.frame(|screen| {
        Number::new(1250).draw(screen, Region::of(..3, ..1));
        Number::new(-5)
            .with_decimals(2)
            .draw(screen, Region::of(10.., ..1));
        screen.set_position(0, 1);
        let _ = ufmt::uwrite!(screen, "{}", Number::new(7_u8).with_width(3).with_zeros());
    });
    rig.shows(&["###        -0.05", "007"]);
}

const TEXT: &str = "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

#[test]
fn a_marquee_has_one_speed_on_every_module() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let (mut rig, mut marquee) = (pair.rig(), Marquee::new());
        for tick in 0..=30 {
            rig.frame(|screen| marquee.draw(screen, Region::row(0), TEXT));
            if tick % 6 == 0 {
                rig.shows(&[&TEXT[tick / 6..][..rig.columns]]);
            }
            marquee.tick();
        }
    }
    every_module!(case);
}

#[test]
fn a_marquee_stands_if_it_fits_pauses_at_its_ends_and_keeps_its_place() {
    let mut rig = pair!(HD44780_8X2).rig();
    let mut marquee = Marquee::new()
        .with_ticks_a_cell(1)
        .with_pause(2)
        .with_gap(1);
    let mut step = |marquee: &mut Marquee, text| {
        rig.frame(|screen| marquee.draw(screen, Region::row(0), text));
        marquee.tick();
        rig.panel.lines().remove(0)
    };
    assert!((0..9).all(|_| step(&mut marquee, "12345678") == "12345678"));
    let firsts: String = (0..17)
        .map(|_| step(&mut marquee, "abcdefghij").remove(0))
        .collect();
    assert_eq!(firsts, "aaabcccdefghij aa");
    (0..2).for_each(|_| _ = step(&mut marquee, "abcdefghij"));
    assert_eq!(step(&mut marquee, "ABCDEFGHIJKLM"), "CDEFGHIJ");
    marquee.restart();
    assert_eq!(step(&mut marquee, "ABCDEFGHIJKLM"), "ABCDEFGH");
}

#[test]
fn a_marquee_by_dots_does_not_depend_on_the_order_of_drawing() {
    for (width, is_smooth) in [(4, true), (5, false), (8, false)] {
        let (mut rigs, mut marquee) =
            ([pair!(MI1602M).rig(), pair!(MI1602M).rig()], Marquee::new());
        for tick in 0..14 {
            for (rig, order) in rigs.iter_mut().zip([[0, 1, 2], [2, 1, 0]]) {
                rig.frame(|screen| {
                    screen.clear();
                    for widget in order {
                        match widget {
                            0 => marquee.draw_by_dots(screen, Region::of(..width, ..1), TEXT),
                            1 => {
                                Sparkline::new(&[1, 2, 3], 0..=8).draw(screen, Region::of(..3, 1..))
                            }
                            _ => Spinner::new().draw(screen, Region::cell(9, 1)),
                        }
                    }
                });
                assert_eq!(rig.lcd.fallbacks().count(), 0);
            }
            rigs[0].panel.assert_dots(rigs[1].panel.dots());
            let by_cells = rigs[0].panel.lines()[0].trim_end() == &TEXT[tick / 6..][..width.into()];
            assert_eq!(by_cells, !is_smooth);
            marquee.tick();
        }
    }
}

#[test]
fn a_log_view_collects_unseen_and_stays_put_while_scrolled_back() {
    let (mut rig, mut log) = (pair!(HD44780_20X4).rig(), LogView::<64>::new());
    rig.write("########\n########\n########");
    let mut show = |log: &mut LogView<64>, rows: [&str; 2]| {
        rig.frame(|screen| log.draw(screen, Region::of(1..7, 1..3)));
        rig.shows(&[
            "########".into(),
            format!("#{:6}#", rows[0]),
            format!("#{:6}#", rows[1]),
        ]);
    };
    (0..100).for_each(|line| writeln!(log, "\x1b[31mź\t{line}\x1b[0m\r"));
    show(&mut log, ["ź 98", "ź 99"]);
    log.handle(Key::Up);
    writeln!(log, "wraps here");
    show(&mut log, ["ź 97", "ź 98"]);
    assert!((0..50).any(|_| !log.handle(Key::Up)));
    show(&mut log, ["ź 92", "ź 93"]);
    log.follow();
    show(&mut log, ["wraps", "here"]);
    write!(log, "{}end", "ź".repeat(99));
    show(&mut log, ["źźźźźź", "end"]);
    log.clear();
    show(&mut log, ["", ""]);
}
