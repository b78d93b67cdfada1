//! Widgets, dot by dot.

use charlcd_terminal::ui::*;
use charlcd_terminal::{AnyModule, GlyphError};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use lcd_panel_sim::Dots;

use crate::rig::Pair;

#[test]
fn two_bars_and_a_label_share_a_row() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        if rig.columns < 16 {
            return;
        }
        rig.frame(|screen| {
            write!(screen, "\x1b[11G46%");
            Bar::new(46, 0..=100).draw(screen, Region::row(0).with_columns(0..10));
            Bar::new(50, 0..=100)
                .with_origin(Origin::Bottom)
                .draw(screen, Region::cell(15, 0));
        });
        let height = rig.dot_rows();
        rig.panel
            .assert_dots_at(0, 0, Dots::from_fn(50, height, |x, _| x < 23));
        rig.panel.assert_dots_at(
            75,
            0,
            Dots::from_fn(5, height, |_, y| y >= height - height / 2),
        );
        assert_eq!(
            rig.panel.lines()[0]
                .chars()
                .skip(10)
                .take(3)
                .collect::<String>(),
            "46%"
        );
    }
    every_module!(case);
}

#[test]
fn a_bar_lights_one_more_line_of_dots_for_each_step() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        let (width, height) = (15, 2 * rig.dot_rows() as i32);
        for origin in [
            Origin::Left,
            Origin::Right,
            Origin::Centre,
            Origin::Bottom,
            Origin::Top,
        ] {
            let length = if matches!(origin, Origin::Bottom | Origin::Top) {
                height
            } else {
                width
            };
            for value in -2..length + 3 {
                rig.frame(|screen| {
                    Bar::new(value, 0..=length)
                        .with_origin(origin)
                        .draw(screen, Region::new(2..5, 0..2))
                });
                let dots = rig.panel.dots();
                rig.panel
                    .assert_dots(Dots::from_fn(dots.width(), dots.height(), |x, y| {
                        let (x, y) = (x as i32 - 10, y as i32);
                        (0..width).contains(&x)
                            && y < height
                            && match origin {
                                Origin::Left => x < value,
                                Origin::Right => x >= width - value,
                                Origin::Top => y < value,
                                Origin::Bottom => y >= height - value,
                                _ => (value.min(7)..value.max(7)).contains(&x),
                            }
                    }));
            }
        }
    }
    named_modules!(case);
}

#[test]
fn a_bar_scales_any_range_exactly() {
    let mut rig = pair!(MI4002G).rig();
    let mut rng = fastrand::Rng::with_seed(2);
    let mut cases = vec![
        [i32::MIN, i32::MAX, i32::MAX],
        [i32::MIN, i32::MAX - 1, i32::MAX],
        [i32::MIN, 0, i32::MAX],
    ];
    cases.extend(
        (0..200)
            .map(|_| [rng.i32(..), rng.i32(..), rng.i32(..)].map(|value| value >> rng.u8(..24))),
    );
    for mut case in cases {
        case.sort_unstable();
        let [low, value, high] = case;
        rig.frame(|screen| Bar::new(value, low..=high).draw(screen, Region::row(0)));
        let expected =
            (i64::from(value) - i64::from(low)) * 200 / (i64::from(high) - i64::from(low));
        assert_eq!(
            rig.panel.dots().count_lit() as i64,
            expected * 8,
            "{case:?}"
        );
    }
}

#[test]
#[allow(clippy::reversed_empty_ranges)]
fn an_empty_region_draws_nothing() {
    let mut rig = pair!(MS_10_2004F).rig();
    rig.write("untouched");
    rig.frame(|screen| {
        for region in [
            Region::new(3..3, 0..2),
            Region::new(9..2, 3..1),
            Region::row(255),
            Region::cell(255, 0),
        ] {
            Bar::new(1, 0..=1).draw(screen, region);
            Sparkline::new(&[1_u8], 0..=1).draw(screen, region);
            write!(Field::new(screen, region, Align::Right), "te\u{301}xt");
            write!(BigDigits::new(screen, region), "1:2.x");
            Spinner::new().draw(screen, region);
            Marquee::new().draw(screen, region, "text");
            Marquee::new().draw_by_dots(screen, region, "text");
            Canvas::<1, 1>::new(screen.cell_dots())
                .draw(screen, region)
                .unwrap();
            screen.blink(region).unwrap();
        }
    });
    assert_eq!(rig.writes(), 0);
}

#[test]
fn a_sparkline_shows_the_newest_values_on_the_right() {
    let mut rig = pair!(MI1602M).rig();
    rig.frame(|screen| {
        Sparkline::new(&[9_i16, 9, 1, 4, 8, 11, 99, -5], 0..=16)
            .draw(screen, Region::ALL.with_columns(0..6));
        Sparkline::new(&[2_u8], 0..=8).draw(screen, Region::row(1).with_columns(7..10));
    });
    rig.shows(&["   ▃█", "▁▄███    ▂"]);
}

#[test]
fn fields_align_each_row() {
    let mut rig = pair!(HD44780_20X4).rig();
    rig.frame(|screen| {
        write!(
            Field::new(screen, Region::row(0), Align::Right),
            "{:.1}°C",
            21.55
        );
        write!(
            Field::new(screen, Region::new(2..9, 1..4), Align::Centre),
            "cafe\u{301}\r\nabcdefghi"
        );
    });
    rig.shows(&["              21.6°C", "   café", "  abcdefg", "    hi"]);
}

#[test]
fn big_digits_are_two_rows_high() {
    let mut rig = pair!(MI1602M).rig();
    rig.frame(|screen| write!(BigDigits::new(screen, Region::ALL), "2:7.-C"));
    rig.panel.assert_dots_at(
        0,
        0,
        [
            "###############.....###############.....................###.",
            "###############.....###############....................#...#",
            "..........#####.###...........#####....................#....",
            "..........#####.###...........#####....................#....",
            "..........#####.###...........#####....................#....",
            "..........#####...............#####....................#...#",
            "###############...............#####.....###############.###.",
            "###############...............#####.....###############.....",
            "#####.........................#####.........................",
            "#####.........................#####.........................",
            "#####...........###...........#####.........................",
            "#####...........###...........#####.........................",
            "#####...........###...........#####.........................",
            "#####.........................#####.###.....................",
            "###############...............#####.###.....................",
            "###############...............#####.###.....................",
        ],
    );
}

#[test]
fn big_digits_are_four_rows_high_where_there_is_room() {
    let mut rig = pair!(MI4004D).rig();
    rig.frame(|screen| write!(BigDigits::new(screen, Region::ALL), "0123456789"));
    rig.shows(&[
        "█▀█   █ ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█",
        "█ █   █ ▄▄█ ▄▄█ █▄█ █▄▄ █▄▄   █ █▄█ █▄█",
        "█ █   █ █     █   █   █ █ █   █ █ █   █",
        "█▄█   █ █▄▄ ▄▄█   █ ▄▄█ █▄█   █ █▄█ ▄▄█",
    ]);
}

#[test]
fn a_spinner_turns_through_twelve_shapes_in_one_slot() {
    let mut rig = pair!(MI1602M).rig();
    let mut spinner = Spinner::new();
    let mut shapes = Vec::new();
    for step in 0..13 {
        rig.frame(|screen| spinner.draw(screen, Region::cell(3, 1)));
        assert_eq!(rig.panel.counters().data, u64::from(step == 0));
        shapes.push(rig.cell(3, 1));
        spinner.tick();
    }
    assert_eq!(shapes[0], shapes[12]);
    shapes.sort_unstable();
    shapes.dedup();
    assert_eq!(shapes.len(), 12);
}

#[test]
fn a_canvas_shows_what_embedded_graphics_drew() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        let circle = Circle::new(Point::new(2, -1), 16)
            .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1));
        let mut canvas = Canvas::<4, 2>::new(rig.lcd.screen().cell_dots());
        circle.draw(&mut canvas).unwrap();
        rig.frame(|screen| canvas.draw(screen, Region::ALL.with_columns(1..5)))
            .unwrap();
        let lit = |x, y| {
            circle
                .pixels()
                .any(|pixel| pixel.0 == Point::new(x as i32, y as i32))
        };
        rig.panel
            .assert_dots_at(5, 0, Dots::from_fn(20, 2 * rig.dot_rows(), lit));

        Pixel(Point::new(7, 4), BinaryColor::On)
            .draw(&mut canvas)
            .unwrap();
        rig.frame(|screen| canvas.draw(screen, Region::ALL.with_columns(1..5)))
            .unwrap();
        assert_eq!(
            rig.panel.counters().cgram_data,
            8,
            "only the tile that changed is sent"
        );
    }
    named_modules!(case);
}

#[test]
fn repeated_tiles_are_free_and_overflow_is_reported() {
    let mut rig = pair!(MI1602M).rig();
    let mut canvas = Canvas::<16, 2>::new(rig.lcd.screen().cell_dots());
    canvas
        .draw_iter((0..80).map(|x| Pixel(Point::new(x, 12), BinaryColor::On)))
        .unwrap();
    assert_eq!(rig.frame(|screen| canvas.draw(screen, Region::ALL)), Ok(()));
    assert_eq!(
        (
            rig.panel.dots().count_lit(),
            rig.panel.counters().cgram_data
        ),
        (80, 8)
    );

    canvas
        .draw_iter((0..8).map(|cell| Pixel(Point::new(5 * cell, cell), BinaryColor::On)))
        .unwrap();
    assert_eq!(
        rig.frame(|screen| canvas.draw(screen, Region::ALL)),
        Err(GlyphError::OutOfSlots)
    );
    assert_eq!(rig.panel.dots().count_lit(), 87);
}

#[test]
fn widgets_that_overflow_fall_back_to_the_nearest_shape() {
    let mut rig = pair!(MI1602M).rig();
    rig.frame(|screen| {
        Bar::new(1, 0..=5).draw(screen, Region::cell(0, 0));
        Bar::new(2, 0..=5).draw(screen, Region::cell(1, 0));
        Sparkline::new(&[1_u8, 2, 3, 5, 6, 7, 4], 0..=8)
            .draw(screen, Region::row(1).with_columns(0..7));
    });
    assert_eq!(rig.lcd.fallbacks().count(), 1);
    assert_eq!(rig.panel.lines()[1].trim_end(), "▁▂▃▅▆▇▃");
}

#[test]
fn all_widgets_fit_one_screen() {
    let mut rig = pair!(MI4004D).rig();
    let mut canvas = Canvas::<1, 1>::new(rig.lcd.screen().cell_dots());
    Pixel(Point::new(2, 2), BinaryColor::On)
        .draw(&mut canvas)
        .unwrap();
    rig.frame(|screen| {
        write!(BigDigits::new(screen, Region::new(0..16, 0..2)), "23:59");
        Bar::new(33, 0..=100).draw(screen, Region::row(0).with_columns(20..30));
        Spinner::new().draw(screen, Region::cell(39, 0));
        canvas.draw(screen, Region::cell(39, 1)).unwrap();
        write!(
            Field::new(screen, Region::row(1).with_columns(20..30), Align::Right),
            "Łukasz"
        );
        Sparkline::new(&[1_u8, 2, 3, 4, 5, 6, 7], 0..=8)
            .draw(screen, Region::row(3).with_columns(0..7));
    });
    assert_eq!(rig.lcd.fallbacks().count(), 0);
    assert!(rig.panel.lines()[1].contains("Łukasz") && rig.panel.lines()[3].starts_with("▁▂▃▄▅▆▇"));
}

#[test]
#[allow(clippy::reversed_empty_ranges)]
fn a_gauge_with_an_empty_range_wipes_the_last_reading() {
    for range in [0..=0, 5..=5, 5..=0] {
        let mut rig = pair!(MI1602M).rig();
        rig.frame(|screen| {
            Bar::new(7, 0..=9).draw(screen, Region::row(0));
            Sparkline::new(&[3_u8; 16], 0..=9).draw(screen, Region::row(1));
        });
        rig.frame(|screen| {
            Bar::new(7, range.clone()).draw(screen, Region::row(0));
            Sparkline::new(&[3; 16], range).draw(screen, Region::row(1));
        });
        rig.shows(&[""]);
    }
}

#[test]
fn a_canvas_clips_a_fill_before_it_visits_the_dots() {
    let mut rig = pair!(MI1602M).rig();
    let mut canvas = Canvas::<2, 1>::new(rig.lcd.screen().cell_dots());
    // Dot by dot, this would never end.
    let vast = Rectangle::new(Point::new(3, i32::MIN), Size::new(u32::MAX, u32::MAX));
    canvas.fill_solid(&vast, BinaryColor::On).unwrap();
    rig.frame(|screen| canvas.draw(screen, Region::ALL))
        .unwrap();
    assert_eq!([rig.cell(0, 0), rig.cell(1, 0)], [[0b11; 8], [0x1F; 8]]);

    let stripes = [BinaryColor::On, BinaryColor::Off].into_iter().cycle();
    let wide = Rectangle::new(Point::new(-3, -1), Size::new(1_000, 10_000));
    canvas.fill_contiguous(&wide, stripes).unwrap();
    rig.frame(|screen| canvas.draw(screen, Region::ALL))
        .unwrap();
    assert_eq!([rig.cell(0, 0), rig.cell(1, 0)], [[0x0A; 8], [0x15; 8]]);
}
