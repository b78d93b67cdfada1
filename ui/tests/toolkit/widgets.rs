//! Widgets in whole cells.

use lcd_fonts::FULL;
use lcd_ui::layout::Page;
use lcd_ui::*;

const TEXT: &str = "Pump 12 ran dry at 1250 rpm, so it stopped";

#[test]
fn no_widget_leaves_its_region_or_moves_the_cursor() {
    type Screen = MemoryScreen<12, 5>;
    let widgets: [fn(&mut Screen, Region); 10] = [
        |screen, region| screen.field(region, Align::Right).write_str(TEXT),
        |screen, region| Number::new(-1250).draw(screen, region),
        |screen, region| Bar::new(2, 0..=3).draw(screen, region),
        |screen, region| Sparkline::new(&[1, 3], 0..=3).draw(screen, region),
        |screen, region| BigDigits::new(screen, region).write_str("12:50"),
        |screen, region| Spinner::new().draw(screen, region),
        |screen, region| Marquee::new().draw(screen, region, TEXT),
        |screen, region| Pager::new().draw(screen, region, TEXT),
        |screen, region| LogView::<8>::new().draw(screen, region),
        |screen, region| Menu::new().draw(screen, region, |items| items.info(TEXT, TEXT)),
    ];
    let mut full = Screen::new();
    full.write_str(&"~".repeat(60));
    let regions =
        (0..14).flat_map(|right| (0..7).map(move |bottom| Region::new(1..right, 1..bottom)));
    for region in regions {
        let mut blanked = full.clone();
        blanked.erase(region);
        for (index, draw) in widgets.iter().enumerate() {
            let mut screen = full.clone();
            draw(&mut screen, region);
            let drawn = screen
                .to_string()
                .replace(|cell| !"~\n".contains(cell), " ");
            assert_eq!(drawn, blanked.to_string(), "widget {index} in {region:?}");
            assert_eq!(screen.save_cursor(), full.save_cursor());
        }
    }
}

#[test]
fn numbers_are_as_the_standard_library_formats_them() {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..50_000 {
        let value = i64::from(rng.u32(..) >> rng.u32(..32)) * rng.i64(-1..=1);
        let (decimals, width) = (rng.usize(..12), rng.usize(..16));
        let exact = value as f64 / 10_f64.powi(decimals as i32);
        let number = Number::new(value).with_decimals(decimals as u8);
        let fitted = |text: String| {
            if text.len() > width {
                "#".repeat(width)
            } else {
                text
            }
        };
        assert_eq!(number.to_string(), format!("{exact:.decimals$}"));
        let number = number.with_width(width as u8);
        assert_eq!(
            number.to_string(),
            fitted(format!("{exact:width$.decimals$}"))
        );
        assert_eq!(
            number.with_sign().with_zeros().to_string(),
            fitted(format!("{exact:+0width$.decimals$}"))
        );
    }
    assert_eq!(
        format!("{0:4}|{0:<4}|{0:*^4}", Number::new(12)),
        "  12|12  |*12*"
    );
    assert_eq!(Number::new(i64::MIN).to_string(), "###");
}

#[test]
fn a_pager_turns_pages_and_stops_at_both_ends() {
    let (mut screen, mut pager) = (MemoryScreen::<8, 2>::new(), Pager::new());
    let mut turn = |key, shown: [&str; 2]| {
        let has_turned = pager.handle(key);
        pager.draw(&mut screen, Region::ALL, "Check the pump,\n\nthen press OK");
        screen.assert_lines(shown);
        (has_turned, pager.page(), pager.pages())
    };
    assert_eq!(turn(Key::Up, ["Check", "the"]), (false, 0, 3));
    assert_eq!(turn(Key::Down, ["pump,", ""]), (true, 1, 3));
    assert_eq!(turn(Key::Clockwise, ["then", "press OK"]), (true, 2, 3));
    assert_eq!(turn(Key::Down, ["then", "press OK"]), (false, 2, 3));
}

#[test]
fn a_page_stays_within_a_smaller_screen_than_it_was_made_for() {
    let (large, mut small) = (MemoryScreen::<8, 2>::new(), MemoryScreen::<4, 1>::new());
    let page = Page::first("Checking pump", large.parts().1, Region::ALL);
    page.draw(small.parts_mut().1);
    small.assert_lines(["Chec"]);
}

#[test]
fn a_marquee_s_text_comes_round_after_its_gap() {
    let mut screen = MemoryScreen::<8, 1>::new().with_font(&FULL);
    let mut marquee = Marquee::new().with_gap(2).with_ticks_a_cell(1);
    (0..7).for_each(|_| marquee.tick());
    marquee.draw(&mut screen, Region::ALL, "ガスカcafe\u{301}!");
    screen.assert_lines(["é!  ｶﾞｽｶ"]);
}
