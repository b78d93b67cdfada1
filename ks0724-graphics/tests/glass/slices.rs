//! Flushes and recoveries on a budget.

use std::time::Duration;

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use fastrand::Rng;
use ks0724_graphics::module::{self, Module};
use ks0724_graphics::terminal::Terminal;
use ks0724_graphics::{Buffer, ExactBuffer, LeanBuffer, Progress, Rotation, Switch};
use lcd_panel_sim::{Dots, Model, Panel};

use crate::common::{
    Wired, block_on, call::Call, expected::Expected, finish, flush_cost, rectangle, sample,
    started, wire,
};

trait Policy: Buffer<Module = Module<100, 9>> + Default {}
impl<B: Buffer<Module = Module<100, 9>> + Default> Policy for B {}

/// One call, which must keep to its budget and not wait, and then the wait that it asks for.
fn slice<B: Buffer>(panel: &Panel, display: &mut Wired<B>, budget: u16) -> Progress {
    panel.reset_counters();
    let progress = display.flush_within(budget).unwrap();
    let spent = panel.counters();
    assert!(spent.bus_bytes <= budget.max(16).into(), "{spent:?}");
    assert!(spent.elapsed <= Duration::from_micros(3 * spent.bus_bytes));
    if let Progress::More { wait_us } = progress {
        panel.wait(Duration::from_micros(wait_us.into()));
    }
    progress
}

#[test]
fn the_glass_is_right_whenever_a_slice_says_done() {
    fn check<const W: usize, const P: usize>(
        (module, model): (Module<W, P>, Model),
        buffer: impl Buffer<Module = Module<W, P>>,
        seed: u64,
    ) {
        let mut rng = Rng::with_seed(seed);
        let panel = Panel::new(model.variant(seed));
        let mut display = wire(&panel, module, buffer);
        let mut expected = Expected::new(W, panel.dots().height(), (P == 9).then_some(64));
        let (mut ends, mut pauses) = (0, 0);
        for _ in 0..sample::count(1500, 4000) {
            match rng.u8(..) {
                0 => display.begin_recovery(),
                1 => {
                    panel.scramble_ram(rng.u64(..));
                    display.begin_recovery();
                }
                2 => {
                    display.flush().unwrap();
                    expected.assert_on(&panel);
                }
                3..60 => {
                    let call = Call::random(&mut rng);
                    call.apply(&mut display);
                    expected.apply(&call);
                }
                _ if slice(&panel, &mut display, rng.u16(..80)).is_done() => {
                    ends += 1;
                    expected.assert_on(&panel);
                    assert_eq!(flush_cost(&panel, &mut display), 0, "seed {seed}");
                }
                _ => pauses += 1,
            }
        }
        assert!(ends > 100 && pauses > 100, "{ends} and {pauses}");
    }
    let sheets = (module::MI10065A_G, Model::MI10065A_G);
    // The lean buffer's groups are wider on this one.
    let widest = (module::DOGM132, Model::DOGM132);
    for seed in 0..sample::count(1, 4) {
        check(sheets, ExactBuffer::new(), seed);
        check(sheets, LeanBuffer::new(), seed);
        check(widest, ExactBuffer::new(), seed);
        check(widest, LeanBuffer::new(), seed);
    }
}

#[test]
fn a_page_that_never_rests_starves_neither_the_others_nor_the_settings() {
    fn check<B: Policy>(restless: i32) {
        let (panel, mut display) = started(B::default());
        display.clear(On).unwrap();
        display.set_contrast(7).unwrap();
        let mut rng = Rng::with_seed(3);
        // Nine pages of 100 columns, at 12 a call, and a few calls to spare.
        for _ in 0..85 {
            let noise = std::iter::repeat_with(|| rng.bool().into());
            display
                .fill_contiguous(&rectangle(0, restless, 100, 1), noise)
                .unwrap();
            assert!(!slice(&panel, &mut display, 0).is_done());
        }
        let dots = panel.dots();
        let rests = |y: &usize| *y != restless as usize;
        assert!(
            (0..65)
                .filter(rests)
                .all(|y| dots.crop(0, y, 100, 1).count_lit() == 100)
        );
        assert_eq!(panel.glass().graphic_registers().contrast, 7);
    }
    for restless in [0, 30, 64] {
        check::<ExactBuffer>(restless);
        check::<LeanBuffer>(restless);
    }
}

#[test]
fn a_dot_that_changes_back_behind_a_slice_is_sent_again() {
    fn check<B: Policy>() {
        let (panel, mut display) = started(B::default());
        let row = rectangle(0, 0, 100, 1);
        display.fill_solid(&row, On).unwrap();
        assert!(!slice(&panel, &mut display, 16).is_done());
        assert_ne!(panel.dots().count_lit(), 0);
        display.fill_solid(&row, Off).unwrap();
        finish(&panel, || display.flush_within(16)).unwrap();
        assert_eq!(panel.dots().count_lit(), 0);
    }
    check::<ExactBuffer>();
    check::<LeanBuffer>();
}

#[test]
fn a_large_budget_sends_what_a_flush_does() {
    fn check<B: Policy>() {
        let (whole_panel, mut whole) = started(B::default());
        let (panel, mut sliced) = started(B::default());
        let mut rng = Rng::with_seed(7);
        for call in (0..100).map(|_| Call::random(&mut rng)) {
            call.apply(&mut whole);
            call.apply(&mut sliced);
            assert!(slice(&panel, &mut sliced, u16::MAX).is_done());
            let bytes = flush_cost(&whole_panel, &mut whole);
            assert_eq!(panel.counters().bus_bytes, bytes);
        }
    }
    check::<ExactBuffer>();
    check::<LeanBuffer>();
}

#[test]
fn a_power_up_hands_its_waits_back_and_shows_no_noise() {
    for model in Model::MI10065A_G.variants() {
        let panel = Panel::new(model);
        let mut display = wire(&panel, module::MI10065A_G, LeanBuffer::new());
        display.draw_test_pattern();
        let history = panel.glass_during(|| while !slice(&panel, &mut display, 16).is_done() {});
        let started = history
            .iter()
            .find(|glass| glass.time() > Duration::from_millis(14));
        assert_eq!(started.unwrap().graphic_registers().power, 0b111);
        let picture = panel.dots();
        assert!(picture.count_lit() > 300);
        for glass in history.iter().skip_while(|glass| glass.is_visible()) {
            assert!(!glass.is_visible() || glass.dots() == picture);
        }
        assert!(panel.now() > Duration::from_millis(64));
        panel.assert_no_violations();
    }
}

#[test]
fn a_turn_during_a_power_up_or_a_recovery_still_comes_out_right() {
    for calls in sample::one_in(7, 0..200) {
        let panel = Panel::new(Model::MI10065A_G);
        let mut display = wire(&panel, module::MI10065A_G, ExactBuffer::new());
        for _ in 0..calls {
            if slice(&panel, &mut display, 30).is_done() {
                display.begin_recovery();
            }
        }
        display.set_rotation(Rotation::Deg180);
        Pixel(Point::zero(), On).draw(&mut display).unwrap();
        finish(&panel, || display.flush_within(30)).unwrap();
        panel.assert_dots(Dots::from_fn(100, 65, |x, y| (x, y) == (99, 64)));
        panel.assert_no_violations();
    }
}

#[test]
fn a_recovery_in_slices_never_blanks_and_ends_however_often_it_is_begun() {
    let (panel, mut display) = started(LeanBuffer::new());
    display.draw_test_pattern();
    display.flush().unwrap();
    let picture = panel.dots();

    display.begin_recovery();
    for glass in panel.glass_during(|| while !slice(&panel, &mut display, 16).is_done() {}) {
        glass.assert_dots(&picture);
    }

    panel.scramble_ram(1);
    panel.scramble_registers(1);
    for _ in 0..90 {
        display.begin_recovery();
        let _ = slice(&panel, &mut display, 16);
    }
    panel.assert_dots(picture);
    panel.assert_no_violations();
}

#[test]
fn a_terminal_recovers_in_slices_with_its_cursor() {
    let (panel, display) = started(LeanBuffer::new());
    let mut terminal = Terminal::new(display);
    terminal.screen().set_cursor(Switch::On);
    terminal.screen().write_str("█████");
    finish(&panel, || terminal.flush_within(16)).unwrap();
    assert_eq!(panel.dots().count_lit(), 5 * 48 + 6);

    let mut terminal = terminal.into_async();
    panel.scramble_ram(2);
    terminal.begin_recovery();
    finish(&panel, || block_on(terminal.flush_within(16))).unwrap();
    assert_eq!(panel.dots().count_lit(), 5 * 48 + 6);
}
