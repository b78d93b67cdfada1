//! The compact terminal's sweep. It shares the display's plan, so one module and a short script do.

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use ks0724_graphics::terminal::{CompactTerminal, Controls};
use ks0724_graphics::{Blocking, Switch, module};
use lcd_panel_sim::{Delay, Line, Model, Panel, Pin};

use crate::common::{Bus, block_on, run_for, sample, wire_compact};
use crate::{Outcome, STRIDE, fault_points, outcome};

type Wired<M = Blocking> = CompactTerminal<Bus, Delay, Pin, 100, 9, M>;

const STEPS: usize = 5;

/// What a step changes in RAM. A flush follows, which is a power-up in the first step and a recovery
/// in the last.
fn edit<R: OutputPin, M>(step: usize, terminal: &mut CompactTerminal<Bus, Delay, R, 100, 9, M>) {
    match step {
        0 => write!(terminal.screen(), "boot\n\x1B[7mok"),
        1 => write!(terminal.screen(), "\x1B[8H\x1B[?25hup\nup"),
        2 => terminal.set_contrast(0x11).unwrap(),
        3 => write!(terminal.screen(), "\x1B[2J\x1B[3;15Hend"),
        _ => terminal.set_upside_down(Switch::On),
    }
}

fn bench(point: u64) -> (Panel, Wired) {
    let panel = Panel::new(Model::MI10065A_G.variant(point));
    let terminal = wire_compact(&panel, module::MI10065A_G).with_controls(Controls::ESCAPES);
    let terminal = terminal.with_reset(panel.pin(Line::Reset));
    (panel, terminal)
}

/// The outcome of each step with no fault, and the number of operations in all.
fn rehearse() -> ([Outcome; STEPS], u64) {
    let (panel, mut terminal) = bench(0);
    let outcomes = std::array::from_fn(|step| {
        edit(step, &mut terminal);
        terminal.flush().unwrap();
        outcome(&panel)
    });
    assert!(outcomes.windows(2).all(|pair| pair[0] != pair[1]));
    (outcomes, panel.counters().operations)
}

/// Plays the script up to the first step whose flush does not finish.
fn play_until_fault<M>(
    terminal: &mut Wired<M>,
    mut finishes: impl FnMut(&mut Wired<M>) -> bool,
) -> Option<usize> {
    (0..STEPS).find(|&step| {
        edit(step, terminal);
        !finishes(terminal)
    })
}

fn report(points: usize) {
    println!("the compact terminal: {points} fault points");
    assert!(points > sample::count(300 / STRIDE, 300));
}

#[test]
fn an_error_at_every_operation() {
    let (outcomes, operations) = rehearse();
    for (point, failure) in fault_points(operations) {
        let (panel, mut terminal) = bench(point);
        panel.fail_operation(point, failure);
        let step = play_until_fault(&mut terminal, |terminal| terminal.flush().is_ok());
        let step = step.expect("the error was lost");
        terminal.flush().unwrap();
        assert_eq!(outcome(&panel), outcomes[step], "{failure:?} at {point}");
        if let Some(next) = outcomes.get(step + 1) {
            edit(step + 1, &mut terminal);
            terminal.flush().unwrap();
            assert_eq!(outcome(&panel), *next, "after {point}");
        }
    }
    report(fault_points(operations).count());
}

#[test]
fn a_restart_at_every_operation() {
    let (outcomes, operations) = rehearse();
    for (point, failure) in fault_points(operations) {
        let (panel, mut terminal) = bench(point);
        panel.fail_from_operation(point, failure);
        play_until_fault(&mut terminal, |terminal| terminal.flush().is_ok())
            .expect("the error was lost");
        panel.heal();

        // Without a pulse on the reset pin, which would hide whatever state was left.
        panel.wait(Duration::from_millis(1));
        panel.pin(Line::Reset).set_high().unwrap();
        let mut restarted =
            wire_compact(&panel, module::MI10065A_G).with_controls(Controls::ESCAPES);
        edit(0, &mut restarted);
        restarted.init().unwrap();
        assert_eq!(outcome(&panel), outcomes[0], "{failure:?} at {point}");
    }
    report(fault_points(operations).count());
}

#[test]
fn a_dropped_future_at_every_await() {
    let (outcomes, _) = rehearse();
    let tried = sample::one_in(STRIDE, 0..).map_while(|point| {
        let (panel, terminal) = bench(point);
        let (mut terminal, mut awaits) = (terminal.into_async(), point);
        let step = play_until_fault(&mut terminal, |terminal| {
            run_for(&mut awaits, terminal.flush()).is_some()
        })?;
        block_on(terminal.flush()).unwrap();
        assert_eq!(outcome(&panel), outcomes[step], "await {point}");
        Some(())
    });
    report(tried.count());
}
