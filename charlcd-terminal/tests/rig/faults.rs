//! A session, replayed with a fault at each of its points.

use charlcd_terminal::bus::{Chip, ReadBus};
use charlcd_terminal::{
    AnyModule, Async, Direct, Error, Glyph, Location, Progress, Shift, Switch, UserGlyph,
};
use embedded_hal::delay::DelayNs;
use lcd_panel_sim::{BusError, Delay, Failure, Panel, ViolationKind};

use super::script::{self, FRAMES, Scripted};
use super::{AnyBus, Link, Look, Pair, Unbatched, block_on, look, poll, sample};

/// `init`, the script's frames, then a recovery.
const STEPS: usize = FRAMES + 2;

/// One step of the session, on a blocking or an async terminal.
macro_rules! step {
    ($lcd:ident, $step:expr, $sweep:expr $(, $wait:tt)?) => {
        match $step {
            step if $sweep.pace == Pace::Sliced => {
                match step {
                    0 => {}
                    frame @ 1..=FRAMES => script::draw(frame - 1, &mut $lcd.screen()),
                    _ => $lcd.begin_recovery(),
                }
                let mut is_checked = step != 3 || !$sweep.reads;
                loop {
                    match $lcd.flush_within(3)$(.$wait)? {
                        Ok(Progress::More { wait_us }) => $lcd.delay_mut().delay_us(wait_us),
                        Ok(_) if !std::mem::replace(&mut is_checked, true) => {
                            if let Err(error) = $lcd.check_within(2)$(.$wait)? {
                                break Err(error);
                            }
                        }
                        outcome => break outcome.map(drop),
                    }
                }
            }
            0 => $lcd.init()$(.$wait)?,
            // A read moves the address counter, and on a backpack it turns the pins round.
            3 if $sweep.reads => {
                script::draw(2, &mut $lcd.screen());
                $lcd.read(Chip::First, Location::Cgram(1))$(.$wait)?.map(drop)
            }
            frame @ 1..=FRAMES => $lcd.frame(|screen| script::draw(frame - 1, screen))$(.$wait)?,
            _ => $lcd.recover()$(.$wait)?,
        }
    };
}

/// The direct driver's session. It sets all that it relies on, so it can be run again after a fault.
macro_rules! direct_session {
    ($lcd:ident, $sweep:expr $(, $wait:tt)?) => {{
        $lcd.clear()$(.$wait)??;
        $lcd.set_cursor(Switch::On)$(.$wait)??;
        $lcd.write_str("a\n\n\nb")$(.$wait)??;
        $lcd.define_glyph(UserGlyph::G0, Glyph::from_rows([1, 2, 3, 4, 5, 6, 7, 8]))$(.$wait)??;
        if $sweep.reads {
            assert_eq!($lcd.read(Chip::First, Location::Cgram(1))$(.$wait)??, 2);
        }
        $lcd.write_codes(&[0, b'c'])$(.$wait)??;
        $lcd.shift_display(Shift::Right)$(.$wait)??;
        $lcd.set_backlight(Switch::Off)$(.$wait)?
    }};
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pace {
    Whole,
    Sliced,
}

pub(crate) struct Sweep<M: AnyModule> {
    pub(crate) pair: Pair<M>,
    pub(crate) link: Link,
    pub(crate) reads: bool,
    pub(crate) pace: Pace,
}

impl<M: AnyModule<Controller: Scripted>> Sweep<M> {
    /// The glass after each step without faults, and the operations and awaits that they took.
    fn reference(&self) -> (Vec<Look>, u64, u64) {
        let panel = Panel::new(self.pair.model);
        let mut lcd = (self.pair.driver)(&panel, self.link).into_async();
        let mut polls = u64::MAX;
        let looks = (0..STEPS).map(|step| {
            poll(&mut polls, async { step!(lcd, step, self, await) })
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
        let mut outcomes = (0..STEPS).map(|step| (step, step!(lcd, step, self)));
        let (failed, outcome) = outcomes.find(|(_, outcome)| outcome.is_err()).unwrap();
        assert_eq!(outcome, Err(Error::Bus(BusError::Injected)));
        lcd.flush().unwrap();
        assert_eq!(
            look(&panel),
            looks[failed],
            "error at {operation}, {failure:?}"
        );
        if failed < FRAMES {
            step!(lcd, failed + 1, self).unwrap();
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
        assert!((0..STEPS).any(|step| step!(lcd, step, self).is_err()));
        panel.heal();
        lcd = (self.pair.driver)(&panel, self.link);
        for (step, expected) in looks.iter().enumerate().take(2) {
            step!(lcd, step, self).unwrap();
            assert_eq!(
                look(&panel),
                *expected,
                "restart at {operation}, {failure:?}"
            );
        }
        self.excuse_blind_restart(&panel);
        panel
    }

    /// A shift register cannot be read. If a restart left enable high, the first byte lowers it
    /// without knowing the other lines, and may move them at that one instant.
    pub(super) fn excuse_blind_restart(&self, panel: &Panel) {
        use ViolationKind::{AddressHold, DataHold};
        let violations = panel.violations();
        let is_that_edge = violations.iter().all(|violation| {
            matches!(violation.kind(), AddressHold | DataHold)
                && violation.at() == violations[0].at()
        });
        if self.link == Link::Hc595 && is_that_edge {
            panel.clear_violations();
        }
    }

    fn dropped(&self, looks: &[Look], awaits: u64) -> Panel {
        let panel = Panel::new(self.pair.model);
        let mut lcd = (self.pair.driver)(&panel, self.link).into_async();
        let mut polls = awaits + 1;
        let dropped = (0..STEPS)
            .find(|&step| poll(&mut polls, async { step!(lcd, step, self, await) }).is_none());
        block_on(lcd.flush()).unwrap();
        assert_eq!(look(&panel), looks[dropped.unwrap()], "dropped at {awaits}");
        panel
    }

    /// Judges the panel that each fault leaves, and counts them.
    pub(super) fn each_fault(
        &self,
        (operations, awaits): (u64, u64),
        failing: impl Fn(u64, Failure) -> [Panel; 2],
        dropped: impl Fn(u64) -> Panel,
    ) -> usize {
        // A pin, or a shift register's one byte, has no middle to fail in.
        let failures: &[Failure] = match self.link {
            Link::Pcf8574 | Link::Pca8574 | Link::Mcp23008 | Link::Serial => &Failure::SWEEP,
            Link::Mcp23017 | Link::Native(_) => &Failure::SWEEP,
            _ => &[Failure::Before, Failure::After],
        };
        let points = |end| sample::spread(12, self.pair.turn(), end);
        let faults = points(operations)
            .flat_map(|point| failures.iter().map(move |&failure| (point, failure)));
        let panels = faults.flat_map(|(point, failure)| failing(point, failure));
        let panels = panels.chain(points(awaits).map(dropped));
        panels.inspect(Panel::assert_no_violations).count()
    }

    pub(crate) fn terminal(&self) -> usize {
        let (looks, operations, awaits) = self.reference();
        self.each_fault(
            (operations, awaits),
            |point, failure| {
                [
                    self.error(&looks, point, failure),
                    self.restart(&looks, point, failure),
                ]
            },
            |point| self.dropped(&looks, point),
        )
    }

    pub(crate) fn direct(&self) -> usize {
        if self.link.is_pins() {
            self.direct_on::<Unbatched>()
        } else {
            self.direct_on::<AnyBus>()
        }
    }

    fn direct_on<B: From<AnyBus> + ReadBus<Error = BusError>>(&self) -> usize {
        let powered = || {
            let panel = Panel::new(self.pair.model);
            (self.pair.direct::<B>(&panel, self.link), panel)
        };
        let blocking = |lcd: &mut Direct<M, B, Delay>| -> Result<_, Error<BusError>> {
            direct_session!(lcd, self)
        };
        let awaited =
            async |lcd: &mut Direct<M, AnyBus, Delay, Async>| -> Result<_, Error<BusError>> {
                direct_session!(lcd, self, await)
            };
        let (mut lcd, healthy) = powered();
        blocking(&mut lcd).unwrap();
        let (panel, lcd) = self.pair.direct_on(self.link);
        let mut polls = u64::MAX;
        poll(&mut polls, awaited(&mut lcd.into_async()))
            .unwrap()
            .unwrap();
        assert_eq!(look(&panel), look(&healthy));
        let failing = |point, failure| {
            let (mut lcd, panel) = powered();
            panel.fail_operation(point, failure);
            assert_eq!(blocking(&mut lcd), Err(Error::Bus(BusError::Injected)));
            blocking(&mut lcd).unwrap();

            let (mut lcd, restarted) = powered();
            restarted.fail_from_operation(point, failure);
            assert!(blocking(&mut lcd).is_err());
            restarted.heal();
            blocking(&mut self.pair.direct(&restarted, self.link)).unwrap();
            self.excuse_blind_restart(&restarted);
            [panel, restarted].map(|panel| {
                assert_eq!(
                    look(&panel),
                    look(&healthy),
                    "error at {point}, {failure:?}"
                );
                panel
            })
        };
        let dropped = |point| {
            let (panel, lcd) = self.pair.direct_on(self.link);
            let mut lcd = lcd.into_async();
            assert_eq!(poll(&mut (point + 1), awaited(&mut lcd)), None);
            block_on(awaited(&mut lcd)).unwrap();
            assert_eq!(look(&panel), look(&healthy), "dropped at {point}");
            panel
        };
        self.each_fault(
            (healthy.counters().operations, u64::MAX - polls),
            failing,
            dropped,
        )
    }
}
