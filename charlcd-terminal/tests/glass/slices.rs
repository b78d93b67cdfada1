//! Flushes, recoveries and checks in slices.

use std::time::Duration;

use charlcd_terminal::ui::{Bar, Marquee};
use charlcd_terminal::{AnyModule, Health, Progress, Region, Switch};
use lcd_panel_sim::{Panel, Register};

use crate::rig::script::{self, Scripted};
use crate::rig::{Lcd, Link, Pair, block_on, look, sample};

const LONG: &str = "A marquee that is longer than the longest row";

/// Makes the wait that is handed back, and gives the result once there is one.
fn wait_out<T>(panel: &Panel, progress: Progress<T>) -> Option<T> {
    match progress {
        Progress::Done(result) => return Some(result),
        Progress::More { wait_us } => panel.wait(Duration::from_micros(wait_us.into())),
    }
    None
}

/// Flushes in slices that keep to `budget`, and gives the longest time that one took.
fn finish<M: AnyModule>(panel: &Panel, lcd: &mut Lcd<M>, budget: u16) -> Duration {
    let mut longest = Duration::ZERO;
    for _ in 0..2_000 {
        let (start, writes) = (panel.now(), panel.counters().writes());
        let progress = lcd.flush_within(budget).unwrap();
        longest = longest.max(panel.now() - start);
        let controllers = panel.glass().character_registers().len() as u64;
        assert!(panel.counters().writes() - writes <= 2 * controllers * u64::from(budget.max(1)));
        if wait_out(panel, progress).is_some() {
            return longest;
        }
    }
    panic!("the slices never end on {:?}", panel.glass());
}

#[test]
fn slices_come_to_the_same_glass_as_a_whole_flush() {
    fn case<M: AnyModule<Controller: Scripted>>(pair: Pair<M>) {
        for (link, seed) in pair.sampled_links() {
            for budget in sample::one_in(2, pair.turn(), [0, 1, 4, 1_000]) {
                let pair = pair.variant(seed + u64::from(budget));
                let (mut whole, panel) = (pair.on(link), Panel::new(pair.model));
                let mut lcd = (pair.driver)(&panel, link);
                for frame in 0..script::FRAMES {
                    whole.frame(|screen| script::draw(frame, screen));
                    script::draw(frame, &mut lcd.screen());
                    finish(&panel, &mut lcd, budget);
                    assert_eq!(look(&panel), look(&whole.panel), "{link:?}, frame {frame}");
                    assert_eq!(lcd.flush_within(1), Ok(Progress::Done(())));
                }
                panel.assert_no_violations();
            }
        }
    }
    every_module!(case);
}

#[test]
fn slices_keep_to_the_budget_and_cost_no_more_writes() {
    let (mut whole, mut sliced) = (pair!(HD44780_20X4).rig(), pair!(HD44780_20X4).rig());
    let text = "The quick brown fox jumps over the lazy dog, and then some more.";
    whole.write(text);
    sliced.lcd.screen().write_str(text);
    let mut calls = 1;
    while !sliced.lcd.flush_within(4).unwrap().is_done() {
        assert_eq!(sliced.writes(), 4 * calls);
        calls += 1;
    }
    assert_eq!(
        (sliced.writes(), calls),
        (whole.writes(), whole.writes() / 4 + 1)
    );
}

#[test]
fn no_row_starves_while_the_first_keeps_changing() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        let (columns, last) = (rig.columns, rig.rows - 1);
        rig.lcd.screen().set_position(0, last as u8);
        rig.lcd.screen().write_str("Łast");
        for letter in ('a'..='z').cycle().take(columns + 12) {
            let mut screen = rig.lcd.screen();
            screen.set_position(0, 0);
            screen.write_str(&letter.to_string().repeat(columns));
            assert!(!rig.lcd.flush_within(4).unwrap().is_done());
        }
        assert_eq!(rig.panel.lines()[last].trim_end(), "Łast");
    }
    named_modules!(case);
}

#[test]
fn the_screen_may_change_between_any_two_slices() {
    fn case<M: AnyModule<Controller: Scripted>>(pair: Pair<M>) {
        for seed in sample::one_in(29, pair.turn(), 0..150) {
            let mut rng = fastrand::Rng::with_seed(seed);
            let pair = pair.variant(seed);
            let (mut whole, mut sliced) = (pair.rig(), pair.on(Link::Polled4));
            let mut marquee = Marquee::new().with_ticks_a_cell(1);
            for _ in 0..30 {
                let (kind, number) = (rng.u8(..7), rng.u8(..40));
                let text = rng
                    .choice(["ab", "Łó", "ź~", "\n", "\x0c", "\x1b[H", "0123456789"])
                    .unwrap();
                marquee.tick();
                for mut screen in [whole.lcd.screen(), sliced.lcd.screen()] {
                    match kind {
                        0 => Bar::new(number.into(), 0..=40).draw(&mut screen, Region::cell(3, 1)),
                        1 => marquee.draw(&mut screen, Region::ALL, LONG),
                        2 => screen.set_cursor(Switch::from(number % 2 == 0)),
                        _ => screen.write_str(text),
                    }
                }
                let progress = match rng.u8(..20) {
                    0 => {
                        sliced.lcd.begin_recovery();
                        continue;
                    }
                    1 | 2 => match sliced.lcd.check_within(rng.u16(1..200)).unwrap() {
                        Progress::Done(health) => {
                            assert_eq!(health, Health::Intact, "seed {seed}");
                            continue;
                        }
                        Progress::More { wait_us } => Progress::More { wait_us },
                    },
                    _ => sliced.lcd.flush_within(rng.u16(1..12)).unwrap(),
                };
                if wait_out(&sliced.panel, progress).is_some() {
                    whole.lcd.flush().unwrap();
                    assert_eq!(look(&sliced.panel), look(&whole.panel), "seed {seed}");
                }
            }
            whole.lcd.flush().unwrap();
            finish(&sliced.panel, &mut sliced.lcd, 5);
            assert_eq!(look(&sliced.panel), look(&whole.panel), "seed {seed}");
        }
    }
    named_modules!(case);
}

#[test]
fn a_sliced_recovery_mends_the_glass_and_hands_back_its_long_waits() {
    fn case<M: AnyModule<Controller: Scripted>>(pair: Pair<M>) {
        for link in pair.links() {
            let mut rig = pair.on(link);
            (0..4).for_each(|frame| rig.frame(|screen| script::draw(frame, screen)));
            let healthy = look(&rig.panel);
            rig.panel.power_cycle();
            rig.lcd.begin_recovery();
            let longest = finish(&rig.panel, &mut rig.lcd, 4);
            assert_eq!(look(&rig.panel), healthy);
            let most_us = if link == Link::Pcf8574 { 3_000 } else { 1_000 };
            assert!(
                longest < Duration::from_micros(most_us),
                "{link:?}: {longest:?}"
            );
        }
    }
    named_modules!(case);
}

#[test]
fn a_whole_flush_may_follow_a_wait_that_was_not_made() {
    for slices in 1..20 {
        let pair = pair!(MI1602M);
        let panel = Panel::new(pair.model);
        let mut lcd = (pair.driver)(&panel, Link::Gpio4);
        lcd.screen().write_str("Łódź");
        for _ in 1..slices {
            wait_out(&panel, lcd.flush_within(1).unwrap());
        }
        assert!(!lcd.flush_within(1).unwrap().is_done());
        lcd.flush().unwrap();
        panel.assert_lines(["Łódź", ""]);
        panel.assert_no_violations();
    }
}

#[test]
fn a_sliced_check_finds_damage_while_drawing_goes_on() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        for link in pair.readable_links() {
            let mut rig = pair.on(link);
            rig.write("Łódź");
            let verdict = |rig: &mut crate::rig::Rig<M>| {
                (0..200).find_map(|count| {
                    rig.write(&format!("\x1b[2;1H{count:3}"));
                    let start = rig.panel.now();
                    let progress = rig.lcd.check_within(2).unwrap();
                    assert!(
                        rig.panel.now() - start < Duration::from_millis(6),
                        "{link:?}"
                    );
                    wait_out(&rig.panel, progress)
                })
            };
            assert_eq!(verdict(&mut rig), Some(Health::Intact));
            let counter = rig.panel.glass().character_registers()[0].address;
            rig.panel.inject(Register::Instruction, &[0x88]);
            rig.panel.inject(Register::Data, b"!");
            rig.panel.inject(Register::Instruction, &[0x80 | counter]);
            assert_eq!(verdict(&mut rig), Some(Health::Damaged));
            finish(&rig.panel, &mut rig.lcd, 4);
            assert_eq!(rig.panel.lines()[0].trim_end(), "Łódź");
        }
    }
    named_modules!(case);
}

#[test]
fn async_slices_put_the_same_edges_on_the_wires() {
    let pair = pair!(MS_10_2004F);
    for link in pair.links() {
        let panels = [Panel::new(pair.model), Panel::new(pair.model)];
        let mut blocking = (pair.driver)(&panels[0], link);
        let mut awaited = (pair.driver)(&panels[1], link).into_async();
        panels.iter().for_each(Panel::start_recording);
        script::draw(0, &mut blocking.screen());
        script::draw(0, &mut awaited.screen());
        for _ in 0..40 {
            let progress = blocking.flush_within(3).unwrap();
            assert_eq!(block_on(awaited.flush_within(3)), Ok(progress));
            panels
                .iter()
                .for_each(|panel| _ = wait_out(panel, progress));
        }
        assert_eq!(blocking.check_within(9), block_on(awaited.check_within(9)));
        let [first, second] = panels.each_ref().map(Panel::take_recording);
        assert!(first.len() > 100 && first == second, "{link:?}");
    }
}
