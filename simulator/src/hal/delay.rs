//! Delays on the virtual clock.

use embedded_hal::delay::DelayNs;

use crate::bench::SharedBench;

const NS_PER_SECOND: u128 = 1_000_000_000;

/// A delay that moves the panel's virtual clock on, and returns at once.
///
/// [`Panel::delay`](crate::Panel::delay) makes an exact one, and
/// [`Panel::ticking_delay`](crate::Panel::ticking_delay) one that counts a timer's ticks.
#[derive(Clone, Debug)]
pub struct Delay {
    pub(crate) bench: SharedBench,
    pub(crate) timer: Option<Timer>,
}

/// A counter that runs freely.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Timer {
    pub(crate) hz: u32,
    /// How long it had been running when the panel was made.
    pub(crate) phase_ns: u64,
}

impl Timer {
    /// The time from `now` until the counter has gone up by as many ticks as `ns` needs.
    fn wait(self, now: u64, ns: u64) -> u64 {
        let (hz, running) = (
            u128::from(self.hz),
            u128::from(now) + u128::from(self.phase_ns),
        );
        let count = running * hz / NS_PER_SECOND;
        let ticks = (u128::from(ns) * hz).div_ceil(NS_PER_SECOND);
        let end = ((count + ticks) * NS_PER_SECOND).div_ceil(hz);
        u64::try_from(end.saturating_sub(running)).unwrap_or(u64::MAX)
    }
}

impl Delay {
    fn wait(&self, count: u32, unit_ns: u64) {
        let ns = u64::from(count) * unit_ns;
        self.bench.with(|bench| {
            let now = bench.judge.now;
            bench.wait(self.timer.map_or(ns, |timer| timer.wait(now, ns)));
        });
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.wait(ns, 1);
    }

    fn delay_us(&mut self, us: u32) {
        self.wait(us, 1000);
    }

    fn delay_ms(&mut self, ms: u32) {
        self.wait(ms, 1_000_000);
    }
}
