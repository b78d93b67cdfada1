//! A delay on the virtual clock.

use embedded_hal::delay::DelayNs;

use crate::bench::SharedBench;

/// A delay that moves the panel's virtual clock on by exactly what was asked, and returns at once.
#[derive(Clone, Debug)]
pub struct Delay(pub(crate) SharedBench);

impl Delay {
    fn wait(&self, count: u32, unit_ns: u64) {
        self.0.with(|bench| bench.wait(u64::from(count) * unit_ns));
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
