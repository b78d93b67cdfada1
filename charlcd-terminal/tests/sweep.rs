//! An error at every operation, a restart at every operation and a dropped future at every await.
//!
//! Each fault point replays the session, so the whole sweep takes minutes. It runs with
//! `FULL_SWEEP=1`; otherwise a prime stride picks about fifty points of each kind.

#[macro_use]
mod rig;

use charlcd_terminal::{AnyModule, Error};
use lcd_panel_sim::{BusError, Failure, Panel};
use rig::script::{self, FRAMES, Scripted};
use rig::{Link, Look, Pair, block_on, look, poll};

/// `init`, the script's frames, then a recovery.
const STEPS: usize = FRAMES + 2;

/// One step of the session, on a blocking or an async terminal.
macro_rules! step {
    ($lcd:ident, $step:expr, $reads:expr $(, $wait:tt)?) => {
        match $step {
            0 => $lcd.init()$(.$wait)?,
            // A read moves the address counter, and on a backpack it turns the pins round.
            3 if $reads => {
                script::draw(2, &mut $lcd.screen());
                let location = charlcd_terminal::Location::Cgram(1);
                $lcd.read(charlcd_terminal::bus::Chip::First, location)$(.$wait)?.map(drop)
            }
            frame @ 1..=FRAMES => $lcd.frame(|screen| script::draw(frame - 1, screen))$(.$wait)?,
            _ => $lcd.recover()$(.$wait)?,
        }
    };
}

struct Sweep<M: AnyModule> {
    pair: Pair<M>,
    link: Link,
    reads: bool,
}

impl<M: AnyModule<Controller: Scripted>> Sweep<M> {
    /// The glass after each step without faults, and the operations and awaits that they took.
    fn reference(&self) -> (Vec<Look>, u64, u64) {
        let panel = Panel::new(self.pair.model);
        let mut lcd = (self.pair.driver)(&panel, self.link).into_async();
        let mut polls = u64::MAX;
        let looks = (0..STEPS).map(|step| {
            poll(&mut polls, async { step!(lcd, step, self.reads, await) })
                .unwrap()
                .unwrap();
            look(&panel)
        });
        let looks = looks.collect();
        panel.assert_no_violations();
        (looks, panel.counters().operations, u64::MAX - polls)
    }

    fn error(&self, looks: &[Look], operation: u64, failure: Failure) -> Panel {
        let panel = Panel::new(self.pair.model);
        let mut lcd = (self.pair.driver)(&panel, self.link);
        panel.fail_operation(operation, failure);
        let mut outcomes = (0..STEPS).map(|step| (step, step!(lcd, step, self.reads)));
        let (failed, outcome) = outcomes.find(|(_, outcome)| outcome.is_err()).unwrap();
        assert_eq!(outcome, Err(Error::Bus(BusError::Injected)));
        lcd.flush().unwrap();
        assert_eq!(
            look(&panel),
            looks[failed],
            "error at {operation}, {failure:?}"
        );
        if failed < FRAMES {
            step!(lcd, failed + 1, self.reads).unwrap();
            assert_eq!(
                look(&panel),
                looks[failed + 1],
                "the step after an error at {operation}"
            );
        }
        panel
    }

    fn restart(&self, looks: &[Look], operation: u64, failure: Failure) -> Panel {
        let panel = Panel::new(self.pair.model);
        let mut lcd = (self.pair.driver)(&panel, self.link);
        panel.fail_from_operation(operation, failure);
        assert!((0..STEPS).any(|step| step!(lcd, step, self.reads).is_err()));
        panel.heal();
        lcd = (self.pair.driver)(&panel, self.link);
        for (step, expected) in looks.iter().enumerate().take(2) {
            step!(lcd, step, self.reads).unwrap();
            assert_eq!(
                look(&panel),
                *expected,
                "restart at {operation}, {failure:?}"
            );
        }
        panel
    }

    fn dropped(&self, looks: &[Look], awaits: u64) -> Panel {
        let panel = Panel::new(self.pair.model);
        let mut lcd = (self.pair.driver)(&panel, self.link).into_async();
        let mut polls = awaits + 1;
        let dropped = (0..STEPS).find(|&step| {
            poll(&mut polls, async { step!(lcd, step, self.reads, await) }).is_none()
        });
        block_on(lcd.flush()).unwrap();
        assert_eq!(look(&panel), looks[dropped.unwrap()], "dropped at {awaits}");
        panel
    }

    fn run(&self) -> u64 {
        let (looks, operations, awaits) = self.reference();
        let full = std::env::var_os("FULL_SWEEP").is_some();
        let points = |count: u64| {
            let is_prime = |number: &u64| (2..*number).all(|divisor| number % divisor != 0);
            let stride = if full {
                1
            } else {
                (count / 50 + 1..).find(is_prime).unwrap()
            };
            (0..count).step_by(stride as usize)
        };
        // A pin has no middle to fail in.
        let failures: &[Failure] = match self.link {
            Link::Pcf8574 | Link::Pca8574 | Link::Mcp23008 | Link::Serial => &Failure::SWEEP,
            _ => &[Failure::Before, Failure::After],
        };
        let mut count = 0;
        let mut judge = |panel: Panel| {
            panel.assert_no_violations();
            count += 1;
        };
        for (operation, &failure) in points(operations)
            .flat_map(|point| failures.iter().map(move |failure| (point, failure)))
        {
            judge(self.error(&looks, operation, failure));
            judge(self.restart(&looks, operation, failure));
        }
        points(awaits).for_each(|point| judge(self.dropped(&looks, point)));
        count
    }
}

fn sweep<M: AnyModule<Controller: Scripted>>(pair: Pair<M>) -> u64 {
    let points = pair.links().into_iter().zip(0..).map(|(link, seed)| {
        let mut pair = pair.variant(seed);
        if matches!(link, Link::Polled4 | Link::Polled8) {
            // Thousands of identical polls would add nothing but time.
            pair.model = pair
                .model
                .with_oscillator_hz(5_000_000)
                .with_clear_time(std::time::Duration::from_micros(5));
        }
        let points = Sweep {
            reads: link.reads(pair.model),
            pair,
            link,
        }
        .run();
        eprintln!("  {link:?}: {points}");
        points
    });
    let points = points.sum();
    println!("{}: {points} fault points", pair.model.name());
    points
}

#[test]
fn the_named_modules_converge_after_every_fault() {
    println!(
        "named modules: {} fault points",
        named_modules!(sweep).iter().sum::<u64>()
    );
}

#[test]
fn the_generic_modules_converge_after_every_fault() {
    println!(
        "generic modules: {} fault points",
        generic_modules!(sweep).iter().sum::<u64>()
    );
}
