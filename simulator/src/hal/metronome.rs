//! A bus clock on the virtual clock.

use crate::bench::Bench;

/// Steps through fractions of a clock period, carrying what is left of a nanosecond.
pub(super) struct Metronome {
    ticks_per_second: u64,
    whole_ns: u64,
    fraction: u64,
    carried: u64,
}

impl Metronome {
    pub(super) const fn new(hz: u32, ticks_per_clock: u64) -> Self {
        let ticks_per_second = hz as u64 * ticks_per_clock;
        Self {
            ticks_per_second,
            whole_ns: 1_000_000_000 / ticks_per_second,
            fraction: 1_000_000_000 % ticks_per_second,
            carried: 0,
        }
    }

    #[inline]
    pub(super) fn wait(&mut self, bench: &mut Bench, ticks: u64) {
        bench.wait(ticks * self.whole_ns);
        self.carried += ticks * self.fraction;
        if self.carried >= self.ticks_per_second {
            bench.wait(self.carried / self.ticks_per_second);
            self.carried %= self.ticks_per_second;
        }
    }
}
