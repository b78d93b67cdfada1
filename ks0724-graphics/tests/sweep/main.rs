//! A fault at every point of a script that uses every feature: the glass must converge each time.
//!
//! `FULL_SWEEP=1 cargo test -p ks0724-graphics --test sweep -- --nocapture` tries every fault point
//! and prints their number. Without `FULL_SWEEP` a prime stride picks among them.

#[path = "../common/mod.rs"]
mod common;
mod compact;

use std::time::Duration;

use common::{Bus, Wired, block_on, rectangle, run_for, sample, wire_without_reset};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use ks0724_graphics::module::{self, Bias};
use ks0724_graphics::terminal::Terminal;
use ks0724_graphics::{
    Async, Bitmap, Buffer, Display, ExactBuffer, Indicator, LeanBuffer, NoPin, Progress, Rotation,
    Switch,
};
use lcd_panel_sim::{Delay, Dots, Failure, GraphicRegisters, Line, Model, Panel, Pin};

/// A simulated module, and the driver for it without its reset pin.
struct Case<B> {
    name: &'static str,
    model: Model,
    connect: fn(&Panel) -> Display<Bus, Delay, NoPin, B>,
}

macro_rules! case {
    ($preset:ident, $buffer:ident) => {
        Case {
            name: concat!(stringify!($preset), " with ", stringify!($buffer)),
            model: Model::$preset,
            connect: |panel| wire_without_reset(panel, module::$preset, $buffer::new()),
        }
    };
}

macro_rules! on_every_case {
    ($sweep:ident) => {
        report(case!(MI10065A_G, ExactBuffer), $sweep);
        report(case!(MI10065A_G, LeanBuffer), $sweep);
        report(case!(MINI12864, ExactBuffer), $sweep);
        report(case!(JLX12864_ST7567, ExactBuffer), $sweep);
    };
}

#[derive(Clone, Copy, PartialEq)]
enum Transfer {
    Init,
    Flush,
    Recover,
    PowerOff,
    /// A flush on a budget, to its end.
    Slices,
    Raw,
}

/// The transfer that ends each step of the script.
const SCRIPT: [Transfer; 16] = {
    let mut script = [Transfer::Flush; 16];
    script[0] = Transfer::Init;
    script[8] = Transfer::Recover;
    script[11] = Transfer::PowerOff;
    script[12] = Transfer::Slices;
    script[13] = Transfer::Slices;
    script[14] = Transfer::Raw;
    script[15] = Transfer::Slices;
    script
};

const STRIDE: usize = 23;
const BUDGET: u16 = 60;
/// Enough for two transfers. They set the contrast and the ratio that the script has set by then.
const RAW: [u8; 9] = [0xE0, 0xE3, 0xE3, 0xE3, 0xE3, 0x22, 0x81, 0x11, 0xE3];

/// What a step changes in RAM.
fn edit<R: OutputPin, B: Buffer, M>(step: usize, terminal: &mut Terminal<Bus, Delay, R, B, M>) {
    let display = terminal.display();
    match step {
        0 => display.draw_test_pattern(),
        1 => {
            let arrow = Bitmap::new(&[0x7F, 0x3E, 0x1C, 0x08], Size::new(4, 7)).unwrap();
            display.blit(&arrow, Point::new(9, 21));
            display.invert(&rectangle(70, 30, 9, 9));
            let stripes = (0..).map(|dot| BinaryColor::from(dot % 3 == 0));
            let Ok(()) = display.fill_contiguous(&rectangle(80, 50, 7, 5), stripes);
            // The icon row, where there is one.
            let Ok(()) = display.fill_solid(&rectangle(20, 64, 20, 1), BinaryColor::Off);
        }
        2 => display.set_contrast(0x11).unwrap(),
        3 => {
            display.scroll_down(3);
            display.set_indicator(Indicator::FastBlink);
            display.set_inverted(Switch::On);
        }
        4 => {
            terminal.screen().set_cursor(Switch::On);
            terminal.screen().set_scroll_region(1..8);
            terminal
                .screen()
                .write_bytes("\x1B[8HŁódź\n\x1B[7m21°C".as_bytes());
        }
        5 => display.set_all_on(Switch::On),
        6 => display.set_display(Switch::Off),
        7 => display.standby(),
        8 => {
            display.wake();
            display.set_display(Switch::On);
            display.set_all_on(Switch::Off);
        }
        9 => display.sleep(),
        10 => {
            display.wake();
            display.set_rotation(Rotation::Deg90);
            display.set_mirrored(Switch::On);
            display.draw_test_pattern();
        }
        13 => {
            display.set_bias(Bias::Seventh);
            display.set_ratio(2).unwrap();
            display.invert(&rectangle(0, 0, 20, 100));
        }
        // The display's own calls do not draw the cursor.
        14 => terminal.screen().set_cursor(Switch::Off),
        15 => {
            display.set_contrast(0x12).unwrap();
            display.begin_recovery();
        }
        _ => display.invert(&rectangle(step as i32, 5, 3, 3)),
    }
}

fn transfer<B: Buffer>(what: Transfer, terminal: &mut Terminal<Bus, Delay, Pin, B>) -> bool {
    match what {
        Transfer::Init => terminal.init(),
        Transfer::Flush => terminal.flush(),
        Transfer::Recover => terminal.recover(),
        Transfer::PowerOff => terminal.display().power_off(),
        Transfer::Slices => loop {
            match terminal.flush_within(BUDGET) {
                Ok(Progress::More { wait_us }) => terminal.delay_mut().delay_us(wait_us),
                last => break last.map(drop),
            }
        },
        Transfer::Raw => terminal.display().send_raw(&RAW),
    }
    .is_ok()
}

async fn transfer_async<B: Buffer>(
    what: Transfer,
    terminal: &mut Terminal<Bus, Delay, Pin, B, Async>,
) {
    match what {
        Transfer::Init => terminal.init().await,
        Transfer::Flush => terminal.flush().await,
        Transfer::Recover => terminal.recover().await,
        Transfer::PowerOff => terminal.display().power_off().await,
        Transfer::Slices => loop {
            match terminal.flush_within(BUDGET).await {
                Ok(Progress::More { wait_us }) => terminal.delay_mut().delay_us(wait_us),
                last => break last.map(drop),
            }
        },
        Transfer::Raw => terminal.display().send_raw(&RAW).await,
    }
    .unwrap();
}

/// What makes up for a transfer that did not finish.
fn repair(failed: Transfer) -> Transfer {
    match failed {
        Transfer::PowerOff | Transfer::Slices => failed,
        _ => Transfer::Flush,
    }
}

/// Each fault point gets other noise, and another answer to the data sheet's open questions.
fn bench<B: Buffer>(case: &Case<B>, point: u64) -> (Panel, Wired<B>) {
    let panel = Panel::new(case.model.variant(point));
    let display = (case.connect)(&panel).with_reset(panel.pin(Line::Reset));
    (panel, display)
}

/// The glass, and every register but the address.
type Outcome = (Dots, GraphicRegisters);

fn outcome(panel: &Panel) -> Outcome {
    panel.assert_no_violations();
    let glass = panel.glass();
    let mut registers = glass.graphic_registers();
    (registers.page, registers.column) = (0, 0);
    (glass.dots(), registers)
}

/// The outcome of each step with no fault, and the number of operations in all.
fn rehearse<B: Buffer>(case: &Case<B>) -> (Vec<Outcome>, u64) {
    let (panel, display) = bench(case, 0);
    let mut terminal = Terminal::new(display);
    let outcomes: Vec<_> = (0..SCRIPT.len())
        .map(|step| {
            edit(step, &mut terminal);
            assert!(transfer(SCRIPT[step], &mut terminal));
            outcome(&panel)
        })
        .collect();
    assert!(outcomes.windows(2).all(|pair| pair[0] != pair[1]));
    (outcomes, panel.counters().operations)
}

/// Plays the script up to the first step whose transfer does not finish.
fn play_until_fault<B: Buffer, M>(
    terminal: &mut Terminal<Bus, Delay, Pin, B, M>,
    mut finishes: impl FnMut(Transfer, &mut Terminal<Bus, Delay, Pin, B, M>) -> bool,
) -> Option<usize> {
    (0..SCRIPT.len()).find(|&step| {
        edit(step, terminal);
        !finishes(SCRIPT[step], terminal)
    })
}

fn fault_points(operations: u64) -> impl Iterator<Item = (u64, Failure)> {
    sample::one_in(STRIDE, 0..operations)
        .flat_map(|point| Failure::SWEEP.map(|failure| (point, failure)))
}

fn sweep_errors<B: Buffer>(case: &Case<B>) -> usize {
    let (outcomes, operations) = rehearse(case);
    for (point, failure) in fault_points(operations) {
        let (panel, display) = bench(case, point);
        let mut terminal = Terminal::new(display);
        panel.fail_operation(point, failure);
        let step = play_until_fault(&mut terminal, transfer).expect("the error was lost");
        assert!(transfer(repair(SCRIPT[step]), &mut terminal));
        assert_eq!(outcome(&panel), outcomes[step], "{failure:?} at {point}");
        if SCRIPT.get(step + 1) == Some(&Transfer::Flush) {
            edit(step + 1, &mut terminal);
            terminal.flush().unwrap();
            assert_eq!(outcome(&panel), outcomes[step + 1], "after {point}");
        }
    }
    fault_points(operations).count()
}

fn sweep_restarts<B: Buffer>(case: &Case<B>) -> usize {
    let (outcomes, operations) = rehearse(case);
    for (point, failure) in fault_points(operations) {
        let (panel, display) = bench(case, point);
        panel.fail_from_operation(point, failure);
        play_until_fault(&mut Terminal::new(display), transfer).expect("the error was lost");
        panel.heal();

        // Without a pulse on the reset pin, which would hide whatever state was left.
        panel.wait(Duration::from_millis(1));
        panel.pin(Line::Reset).set_high().unwrap();
        let mut restarted = Terminal::new((case.connect)(&panel));
        edit(0, &mut restarted);
        restarted.init().unwrap();
        assert_eq!(outcome(&panel), outcomes[0], "{failure:?} at {point}");
    }
    fault_points(operations).count()
}

fn sweep_dropped_futures<B: Buffer>(case: &Case<B>) -> usize {
    let (outcomes, _) = rehearse(case);
    let mut tried = 0;
    for point in sample::one_in(STRIDE, 0..) {
        let (panel, display) = bench(case, point);
        let mut terminal = Terminal::new(display).into_async();
        let mut awaits = point;
        let Some(step) = play_until_fault(&mut terminal, |what, terminal| {
            run_for(&mut awaits, transfer_async(what, terminal)).is_some()
        }) else {
            break;
        };
        block_on(transfer_async(repair(SCRIPT[step]), &mut terminal));
        assert_eq!(outcome(&panel), outcomes[step], "await {point}");
        tried += 1;
    }
    tried
}

fn report<B>(case: Case<B>, sweep: fn(&Case<B>) -> usize) {
    let points = sweep(&case);
    println!("{}: {points} fault points", case.name);
    assert!(points > sample::count(500 / STRIDE, 500));
}

#[test]
fn an_error_at_every_operation() {
    on_every_case!(sweep_errors);
}

#[test]
fn a_restart_at_every_operation() {
    on_every_case!(sweep_restarts);
}

#[test]
fn a_dropped_future_at_every_await() {
    on_every_case!(sweep_dropped_futures);
}
