//! Geometry on the glass, and what it costs on the bus.

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::{prelude::*, primitives::PrimitiveStyle};
use fastrand::Rng;
use ks0724_graphics::module::{self, Edge, Module};
use ks0724_graphics::{Bitmap, Buffer, ExactBuffer, LeanBuffer, Switch, ValueError};
use lcd_panel_sim::{self as sim, Dots, Model, Panel};

use crate::common::{
    self, ROTATIONS, call::Call, expected::Expected, flush_cost, rectangle, started, wire,
};

fn border(x: usize, y: usize) -> bool {
    x == 0 || x == 99 || y == 0 || y == 64
}

#[test]
fn init_blanks_random_ram_and_the_last_dot_is_in_the_icon_page() {
    for model in Model::MI10065A_G.variants() {
        let panel = Panel::new(model);
        let mut display = wire(&panel, module::MI10065A_G, ExactBuffer::new());
        display.init().unwrap();
        assert!(panel.glass().is_visible());
        panel.assert_dots(Dots::from_fn(100, 65, |_, _| false));

        display
            .frame(|f| Pixel(Point::new(99, 64), On).draw(f))
            .unwrap();
        panel.assert_dots(Dots::from_fn(100, 65, |x, y| (x, y) == (99, 64)));
        assert_eq!(panel.glass().graphic_registers().page, 8);
        panel.assert_no_violations();
    }
}

#[test]
fn nothing_off_the_screen_is_drawn_or_dirty() {
    fn check(buffer: impl Buffer<Module = Module<100, 9>>) {
        let (panel, mut display) = started(buffer);
        let near = [
            (-1, 0),
            (0, -1),
            (100, 0),
            (0, 65),
            (0, 71),
            (256, 0),
            (0, 256),
        ];
        let far = [i32::MIN, i32::MAX, 1 << 16].map(|far| [(far, 0), (0, far), (far, far)]);
        let dot = Bitmap::new(&[1], Size::new(1, 1)).unwrap();
        for (x, y) in near.into_iter().chain(far.into_iter().flatten()) {
            let area = rectangle(x, y, 1, 1);
            Pixel(area.top_left, On).draw(&mut display).unwrap();
            display.fill_solid(&area, On).unwrap();
            display.fill_contiguous(&area, [On]).unwrap();
            display.invert(&area);
            display.blit(&dot, area.top_left);
            assert_eq!(display.pixel(area.top_left), None);
        }
        display.set_icon_dots(100..u32::MAX, On);
        display.scroll_band_up(65..u32::MAX, u32::MAX);
        assert_eq!(flush_cost(&panel, &mut display), 0);
    }
    check(ExactBuffer::new());
    check(LeanBuffer::new());
}

#[test]
fn the_largest_rectangle_is_clipped() {
    let (panel, mut display) = started(ExactBuffer::new());
    let everything = rectangle(i32::MIN, i32::MIN, u32::MAX, u32::MAX);
    let mut lit_after = |draw: fn(&mut common::Wired, &_)| {
        draw(&mut display, &everything);
        display.flush().unwrap();
        panel.dots().count_lit()
    };
    assert_eq!(lit_after(|d, area| d.fill_solid(area, On).unwrap()), 6500);
    assert_eq!(lit_after(|d, area| d.invert(area)), 0);
    assert_eq!(
        lit_after(|d, area| d.fill_contiguous(area, [On; 9]).unwrap()),
        0
    );
    assert_eq!(
        lit_after(|d, area| d.fill_contiguous(area, std::iter::repeat(On)).unwrap()),
        6500
    );
    assert_eq!(lit_after(|d, _| d.scroll_down(u32::MAX)), 0);
}

#[test]
fn a_huge_fill_reads_no_colour_past_the_last_dot_that_shows() {
    let (panel, mut display) = started(LeanBuffer::new());
    let mut read = 0;
    let colors = std::iter::repeat(On).inspect(|_| read += 1);
    let huge = rectangle(0, 0, 10_000, 10_000);
    display.frame(|f| f.fill_contiguous(&huge, colors)).unwrap();
    assert_eq!(read, 64 * 10_000 + 100);
    assert_eq!(panel.dots().count_lit(), 6500);
}

#[test]
fn a_bitmap_of_the_wrong_length_is_refused() {
    for size in [(3, 9), (2, 8), (4, 8), (u32::MAX, u32::MAX), (0, 0)] {
        let bitmap = Bitmap::new(&[0; 3], size.into());
        assert_eq!(bitmap, Err(ValueError::BitmapLength));
    }
}

#[test]
fn a_border_is_whole_in_every_rotation_and_mirror() {
    let (panel, mut display) = started(ExactBuffer::new());
    for rotation in ROTATIONS {
        for mirrored in [Switch::Off, Switch::On] {
            display.set_rotation(rotation);
            display.set_mirrored(mirrored);
            let outline = display
                .bounding_box()
                .into_styled(PrimitiveStyle::with_stroke(On, 1));
            display.frame(|f| outline.draw(f)).unwrap();
            panel.assert_dots(Dots::from_fn(100, 65, border));
        }
    }
    panel.assert_no_violations();
}

#[test]
fn the_icon_row_stays_on_its_edge_of_the_glass() {
    for (edge, glass_edge, row) in [
        (Edge::Top, sim::Edge::Top, 0),
        (Edge::Bottom, sim::Edge::Bottom, 64),
    ] {
        let panel = Panel::new(Model::MI10065A_G.with_icon_edge(glass_edge));
        let module = module::MI10065A_G.with_icon_edge(edge);
        let mut display = wire(&panel, module, ExactBuffer::new());
        for (rotation, dots) in ROTATIONS.into_iter().zip([10..30, 70..90, 70..90, 10..30]) {
            display.set_rotation(rotation);
            display.set_icon_dots(10..30, On);
            display.scroll_band_up(0..u32::MAX, 5);
            display.flush().unwrap();
            panel.assert_dots(Dots::from_fn(100, 65, |x, y| y == row && dots.contains(&x)));

            display.fill_solid(&display.icon_area(), Off).unwrap();
            display.invert(&display.main_area());
            display.flush().unwrap();
            panel.assert_dots(Dots::from_fn(100, 65, |_, y| y != row));
        }
    }
}

#[test]
fn a_first_line_of_32_keeps_the_origin_top_left() {
    let panel = Panel::new(Model::LM6059);
    let mut display = wire(&panel, module::LM6059, ExactBuffer::new());
    for _ in 0..30 {
        display.frame(|f| Pixel(Point::zero(), On).draw(f)).unwrap();
        panel.assert_dots(Dots::from_fn(128, 64, |x, y| (x, y) == (0, 0)));
        display.scroll_up(5);
    }
}

#[test]
fn scrolling_sends_only_the_uncovered_rows() {
    fn check(buffer: impl Buffer<Module = Module<100, 9>>) {
        let (panel, mut display) = started(buffer);
        let mut rng = Rng::with_seed(3);
        let noise = Call::Blit(display.main_area(), (0..800).map(|_| rng.u8(1..)).collect());
        for scroll in [
            Call::Scroll(8),
            Call::Scroll(-8),
            Call::ScrollBand(0..64, 8),
        ] {
            noise.apply(&mut display);
            display.set_icon_dots(0..100, Off);
            display.flush().unwrap();
            scroll.apply(&mut display);
            // A page with its address, and the start line. Scrolling down also fills the icon row.
            let pages = if matches!(scroll, Call::Scroll(..0)) {
                2
            } else {
                1
            };
            assert!(flush_cost(&panel, &mut display) <= pages * 103 + 1);
        }
    }
    check(ExactBuffer::new());
    check(LeanBuffer::new());
}

/// The changed bytes, 1 for each page, and 2 for each jump or the gap where that is shorter.
fn fewest_bytes(before: &Dots, after: &Dots) -> usize {
    let page_cost = |page: usize| {
        let rows = page * 8..65.min(page * 8 + 8);
        let differs = |x: &usize| rows.clone().any(|y| before.get(*x, y) != after.get(*x, y));
        let changed: Vec<_> = (0..100).filter(differs).collect();
        let gaps: usize = changed.windows(2).map(|at| 2.min(at[1] - at[0] - 1)).sum();
        changed.len() + gaps + if changed.is_empty() { 0 } else { 3 }
    };
    (0..9).map(page_cost).sum()
}

#[test]
fn the_exact_policy_sends_the_fewest_bytes() {
    let (panel, mut display) = started(ExactBuffer::new());
    let mut rng = Rng::with_seed(4);
    for _ in 0..300 {
        let call = Call::random_drawing(&mut rng);
        if !matches!(call, Call::Scroll(..) | Call::ScrollBand(..)) {
            let before = panel.dots();
            call.apply(&mut display);
            let cost = flush_cost(&panel, &mut display);
            assert_eq!(cost as usize, fewest_bytes(&before, &panel.dots()));
        }
    }
}

#[test]
fn clearing_and_redrawing_the_same_picture_sends_nothing() {
    let (panel, mut display) = started(ExactBuffer::new());
    display.draw_test_pattern();
    assert!(flush_cost(&panel, &mut display) > 0);
    display.clear(On).unwrap();
    display.draw_test_pattern();
    assert_eq!(flush_cost(&panel, &mut display), 0);
}

#[test]
fn the_lean_policy_skips_unchanged_dots_and_the_gap_between_changes() {
    let (panel, mut display) = started(LeanBuffer::new());
    let mut expected = Expected::mi10065a_g();
    display.clear(Off).unwrap();
    for x in [0, 96] {
        let call = Call::FillSolid(rectangle(x, 0, 4, 4), true);
        call.apply(&mut display);
        expected.apply(&call);
    }
    assert_eq!(flush_cost(&panel, &mut display), 1 + 2 * (2 + 4));
    expected.assert_on(&panel);
}

/// The test pattern, sent by the preset to glass that may be wired otherwise.
fn pattern_on(model: Model) -> Dots {
    let panel = Panel::new(model);
    let mut display = wire(&panel, module::MI10065A_G, ExactBuffer::new());
    display.draw_test_pattern();
    display.flush().unwrap();
    panel.dots()
}

#[test]
fn the_test_pattern_shows_each_wrong_setting_as_documented() {
    let model = Model::MI10065A_G;
    let right = pattern_on(model);
    assert!((0..100).all(|x| (0..65).all(|y| !border(x, y) || right.get(x, y))));
    for other in [|x, y| (99 - x, y), |x, y| (x, 64 - y)] {
        let flipped = Dots::from_fn(100, 65, |x, y| {
            let (x, y) = other(x, y);
            right.get(x, y)
        });
        assert_ne!(right.crop(10, 10, 80, 45), flipped.crop(10, 10, 80, 45));
    }

    let shifted = pattern_on(model.with_first_segment(16));
    assert_eq!(shifted.crop(84, 0, 16, 65).count_lit(), 0);
    assert_eq!(shifted.crop(0, 0, 84, 65), right.crop(16, 0, 84, 65));

    let icons_on_top = pattern_on(model.with_icon_edge(sim::Edge::Top));
    assert_eq!(icons_on_top.crop(0, 0, 100, 2).count_lit(), 200);
    assert_eq!(icons_on_top.crop(1, 64, 98, 1).count_lit(), 0);
}
